package typedptr

import "strings"

// instruction is a line of a function: head, which ends with the opcode, and then rest.
type instruction struct {
	head, rest     string
	result, opcode string
	location       string // the part of rest that attaches it, if any
}

func parseInstruction(line string) (in instruction) {
	text := strings.TrimLeft(line, " ")
	if strings.HasPrefix(text, "%") {
		in.result, text, _ = strings.Cut(text, " = ")
	}
	in.opcode, in.rest, _ = strings.Cut(text, " ")
	in.head = line[:len(line)-len(in.rest)]
	if at := strings.LastIndex(line, ", !dbg "); at >= 0 {
		in.location = line[at:]
	}
	return in
}

// call is `result name(params)`, as in a call or in the heading of a function.
type call struct {
	result, name string
	params       []string // one empty string if there are none
}

func parseCall(text string) call {
	open := strings.IndexByte(text, '(')
	name := strings.LastIndexByte(text[:open], ' ') + 1
	params := text[open+1 : strings.LastIndexByte(text, ')')]
	return call{strings.TrimPrefix(text[:name-1], "zeroext "), text[name:open], strings.Split(params, ", ")}
}

func (c call) functionType() string {
	types := make([]string, len(c.params))
	for i, param := range c.params {
		types[i] = leadingType(param)
	}
	return c.result + " (" + strings.Join(types, ", ") + ")"
}

// leadingType is the type that a text starts with.
func leadingType(text string) string {
	depth := 0
	for i, char := range text {
		switch {
		case char == '[', char == '<':
			depth++
		case char == ']', char == '>':
			depth--
		case depth == 0 && (char == ' ' || char == ','):
			return text[:i]
		}
	}
	return text
}

// mapWords replaces each keyword and name outside quotes. Of a called one, a parenthesis follows.
func mapWords(text string, replace func(word string, isCalled bool) string) string {
	var out strings.Builder
	for text != "" {
		length := strings.IndexFunc(text, endsWord)
		if length < 0 {
			length = len(text)
		}
		switch {
		case length > 0:
			out.WriteString(replace(text[:length], strings.HasPrefix(text[length:], "(")))
		case text[0] == '"':
			length = strings.IndexByte(text[1:], '"') + 2
			out.WriteString(text[:length])
		default:
			length = 1
			out.WriteByte(text[0])
		}
		text = text[length:]
	}
	return out.String()
}

func endsWord(char rune) bool { return strings.ContainsRune(` ,()[]{}<>"`, char) }
