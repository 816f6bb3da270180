package inspect

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"vgm/frontend/diag"
	"vgm/frontend/scanner"
	"vgm/frontend/source"
	"vgm/frontend/token"
)

// class is a colour of text in page.css.
type class string

const (
	plain    class = ""
	comment  class = "comment"
	keyword  class = "keyword"
	literal  class = "literal"
	symbol   class = "symbol"
	typeName class = "type"
)

// piece is a run of text in one colour.
type piece struct {
	Class class
	Text  string
}

// highlightSource colours each line of a file.
func highlightSource(file *source.File) [][]piece {
	scanned := scanner.Scan(file, &diag.List{})
	tokens := slices.SortedFunc(slices.Values(slices.Concat(scanned.Tokens, scanned.Comments)), func(a, b token.Token) int {
		return cmp.Compare(a.Start, b.Start)
	})
	lines := [][]piece{nil}
	add := func(class class, text string) {
		for i, part := range strings.Split(text, "\n") {
			if i > 0 {
				lines = append(lines, nil)
			}
			if part = strings.TrimSuffix(part, "\r"); part != "" {
				lines[len(lines)-1] = append(lines[len(lines)-1], piece{class, diag.Printable(part)})
			}
		}
	}
	var done int32
	for _, tok := range tokens {
		if class := classOf(tok.Kind); class != plain {
			add(plain, file.Text[done:tok.Start])
			add(class, file.Text[tok.Start:tok.End])
			done = tok.End
		}
	}
	add(plain, strings.TrimRight(file.Text[done:], "\r\n"))
	return lines
}

func classOf(kind token.Kind) class {
	switch {
	case kind == token.Comment:
		return comment
	case kind.IsLiteral():
		return literal
	case kind.IsType():
		return typeName
	case kind.IsKeyword():
		return keyword
	}
	return plain
}

// Each group of these is named for its class. What they match outside a group stays plain.
var (
	irSyntax = regexp.MustCompile(`^\s+(?:%[\w.-]+ = )?(?P<keyword>(?:tail )?[a-z]+)\b|^(?P<keyword>define)|(?P<symbol>@[\w.]+|^[\w.-]+:)|%[\w.-]+` +
		`|\b(?P<type>i\d+|double|ptr|void|label)\b|(?P<literal>-?\b\d[\w.+-]*)`)
	assemblySyntax = regexp.MustCompile(`(?P<comment>(?:# |// |; ).*)|^\s+(?P<keyword>[\w.]+)|(?P<symbol>^[\w.]+:|\.L[\w.]+)|(?P<type>%\w+)|(?P<literal>[$#]?-?\b\d\w*)|[\w.]+`)
)

// highlightCode colours a line of IR or assembly.
func highlightCode(text string, stage Stage) (pieces []piece) {
	syntax := irSyntax
	if stage == Assembly {
		syntax = assemblySyntax
		if instruction, isIndented := strings.CutPrefix(text, "\t"); isIndented {
			text = " " + instruction // to save width
		}
	}
	done := 0
	for _, match := range syntax.FindAllStringSubmatchIndex(text, -1) {
		for group, name := range syntax.SubexpNames() {
			if start, end := match[2*group], match[2*group+1]; name != "" && start >= 0 {
				pieces, done = append(pieces, piece{plain, text[done:start]}, piece{class(name), text[start:end]}), end
			}
		}
	}
	return append(pieces, piece{plain, text[done:]})
}
