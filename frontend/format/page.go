package format

import (
	"strings"
	"unicode/utf8"
)

const (
	indentation = "    "
	// deepestIndent keeps the output from growing with the square of the nesting.
	deepestIndent = 100
)

// page gathers the lines of the output, and lines up the comments at their ends.
type page struct{ lines []line }

type line struct {
	indent  int
	code    []byte
	comment []byte // what follows the last token
}

func (p *page) isEmpty() bool { return len(p.lines) == 0 }

func (p *page) last() *line { return &p.lines[len(p.lines)-1] }

func (p *page) indent() int { return p.last().indent }

func (p *page) newLine(indent int, afterBlank bool) {
	if afterBlank && !p.isEmpty() {
		p.lines = append(p.lines, line{})
	}
	p.lines = append(p.lines, line{indent: indent})
}

func (p *page) write(text string, spaced bool) {
	l := p.last()
	if len(l.comment) > 0 {
		l.code, l.comment = join(l.code, string(l.comment), true), nil
	}
	l.code = join(l.code, text, spaced)
}

func (p *page) writeComment(text string) {
	p.last().comment = join(p.last().comment, strings.ReplaceAll(text, "\r\n", "\n"), true)
}

func join(to []byte, text string, spaced bool) []byte {
	if spaced && len(to) > 0 {
		to = append(to, ' ')
	}
	return append(to, text...)
}

func (p *page) String() string {
	var out strings.Builder
	for rest := p.lines; len(rest) > 0; {
		count, width := alignedRun(rest)
		for _, l := range rest[:count] {
			out.WriteString(margin(l.indent))
			out.Write(l.code)
			if l.hasBoth() {
				out.WriteString(strings.Repeat(" ", width-utf8.RuneCount(l.code)+1))
			}
			out.Write(l.comment)
			out.WriteByte('\n')
		}
		rest = rest[count:]
	}
	return out.String()
}

// alignedRun counts the first lines whose comments start in one column, and measures their code.
func alignedRun(lines []line) (count, width int) {
	for _, l := range lines {
		if !l.canAlign() || l.indent != lines[0].indent {
			break
		}
		count, width = count+1, max(width, utf8.RuneCount(l.code))
	}
	if count == 0 {
		return 1, utf8.RuneCount(lines[0].code)
	}
	return count, width
}

func (l line) hasBoth() bool { return len(l.code) > 0 && len(l.comment) > 0 }

func (l line) canAlign() bool {
	const widest = 80 // a longer line would push its neighbours' comments out of sight
	return l.hasBoth() && len(l.code) <= widest && !strings.Contains(string(l.code)+string(l.comment), "\n")
}

func margin(indent int) string { return strings.Repeat(indentation, min(indent, deepestIndent)) }

// reindent moves the later lines of a comment along with its first, if they share its margin.
func reindent(comment, oldMargin string, indent int) string {
	lines := strings.Split(comment, "\n")
	for i := 1; i < len(lines); i++ {
		if strings.TrimSpace(lines[i]) == "" {
			continue
		}
		rest, shares := strings.CutPrefix(lines[i], oldMargin)
		if !shares {
			return comment
		}
		lines[i] = margin(indent) + rest
	}
	return strings.Join(lines, "\n")
}
