package diag

import (
	"fmt"
	"io"
	"strconv"
	"strings"

	"vgm/frontend/source"
)

// MaxShown is the most diagnostics that Render shows.
const MaxShown = 20

// style is the parameter of an ANSI colour sequence.
type style string

const (
	bold   style = "1"
	red    style = "1;31"
	green  style = "1;32"
	yellow style = "1;33"
	blue   style = "1;34"
	cyan   style = "1;36"
)

// Render writes the diagnostics for people, in order of position. If there are too many to show,
// warnings make way for errors.
func Render(w io.Writer, list *List, color bool) {
	r := renderer{color: color}
	room := [...]int{Error: MaxShown, Warning: max(MaxShown-list.ErrorCount(), 0)}
	var hidden [len(room)]int
	for _, d := range list.Sorted() {
		if room[d.Severity] == 0 {
			hidden[d.Severity]++
			continue
		}
		room[d.Severity]--
		r.diagnostic(d)
	}
	r.summary(hidden[Error], hidden[Warning])
	_, _ = io.WriteString(w, r.String()) // there is nowhere left to report a failure
}

type renderer struct {
	strings.Builder
	color  bool
	gutter int // the width of the line numbers
}

func (r *renderer) diagnostic(d *Diagnostic) {
	if r.Len() > 0 {
		r.WriteByte('\n')
	}
	r.gutter = gutterWidth(d)
	tint := red
	if d.Severity == Warning {
		tint = yellow
	}
	r.message(d.Span, d.Severity.String(), tint, d.Message)
	if d.Help != "" {
		fmt.Fprintf(r, "%*s %s %s %s\n", r.gutter, "", r.paint(blue, "="), r.paint(green, "help:"), Printable(d.Help))
	}
	for _, note := range d.Notes {
		r.message(note.Span, "note", cyan, note.Message)
	}
}

func (r *renderer) message(span source.Span, label string, tint style, text string) {
	if span.File != nil {
		r.WriteString(r.paint(bold, Printable(span.Position().String())+":") + " ")
	}
	fmt.Fprintf(r, "%s %s\n", r.paint(tint, label+":"), r.paint(bold, Printable(text)))
	if span.File == nil {
		return
	}
	line := span.File.LineAt(span.Start)
	shown := excerptOf(span)
	fmt.Fprintf(r, "%s\n", strings.TrimRight(r.paint(blue, fmt.Sprintf("%*d |", r.gutter, line))+" "+shown.text, " "))
	fmt.Fprintf(r, "%s %*s%s\n", r.paint(blue, fmt.Sprintf("%*s |", r.gutter, "")),
		shown.markStart, "", r.paint(tint, strings.Repeat("^", shown.markWidth)))
}

func (r *renderer) summary(errors, warnings int) {
	var parts []string
	if errors > 0 {
		parts = append(parts, countOf(errors, "error"))
	}
	if warnings > 0 {
		parts = append(parts, countOf(warnings, "warning"))
	}
	if len(parts) > 0 {
		fmt.Fprintf(r, "\n%s not shown\n", strings.Join(parts, " and "))
	}
}

func countOf(n int, noun string) string {
	if n == 1 {
		return "1 more " + noun
	}
	return fmt.Sprintf("%d more %ss", n, noun)
}

func (r *renderer) paint(s style, text string) string {
	if !r.color {
		return text
	}
	return "\x1b[" + string(s) + "m" + text + "\x1b[0m"
}

func gutterWidth(d *Diagnostic) int {
	const narrowest = 4
	width := narrowest
	for _, note := range append([]Note{{Span: d.Span}}, d.Notes...) {
		if file := note.Span.File; file != nil {
			width = max(width, len(strconv.Itoa(file.LineAt(note.Span.Start))))
		}
	}
	return width
}
