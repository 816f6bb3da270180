package diag

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/width"

	"vgm/frontend/source"
)

const (
	longestLine = 160 // in bytes; of a longer line only a window is shown
	lookBehind  = 60  // how much of that window lies before the mark
	tabSpaces   = "    "
	ellipsis    = "..."
)

// excerpt is a line of source made fit for a terminal, and the cells to mark beneath it.
type excerpt struct {
	text                 string
	markStart, markWidth int
}

// excerptOf shows the first line of a span.
func excerptOf(span source.Span) excerpt {
	number := span.File.LineAt(span.Start)
	line, lineStart := span.File.Line(number), span.File.LineStart(number)
	start := min(int(span.Start-lineStart), len(line))
	end := min(max(int(span.End-lineStart), start), len(line))

	from, to := 0, len(line)
	if len(line) > longestLine {
		from = runeStart(line, max(start-lookBehind, 0))
		to = runeStart(line, min(from+longestLine-lookBehind/2, len(line)))
		end = min(end, to)
	}
	before, marked, after := Printable(line[from:start]), Printable(line[start:end]), Printable(line[end:to])
	if from > 0 {
		before = ellipsis + before
	}
	if to < len(line) {
		after += ellipsis
	}
	return excerpt{text: before + marked + after, markStart: cells(before), markWidth: max(cells(marked), 1)}
}

func runeStart(text string, offset int) int {
	for back := 0; back < utf8.UTFMax-1 && offset > 0 && offset < len(text) && !utf8.RuneStart(text[offset]); back++ {
		offset--
	}
	return offset
}

// Printable spells out the characters that a terminal would hide or obey.
func Printable(text string) string {
	var out strings.Builder
	for _, r := range text {
		switch {
		case r == '\t':
			out.WriteString(tabSpaces)
		case unicode.IsGraphic(r):
			out.WriteRune(r)
		default:
			fmt.Fprintf(&out, "<%U>", r)
		}
	}
	return out.String()
}

// cells is the width of printable text on a terminal.
func cells(text string) int {
	count := 0
	for _, r := range text {
		switch kind := width.LookupRune(r).Kind(); {
		case unicode.In(r, unicode.Mn, unicode.Me):
		case kind == width.EastAsianWide || kind == width.EastAsianFullwidth:
			count += 2
		default:
			count++
		}
	}
	return count
}
