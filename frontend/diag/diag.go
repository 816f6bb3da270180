// Package diag collects what the passes have to say about a program and renders it for people
// and for other programs.
package diag

import (
	"fmt"

	"vgm/frontend/source"
)

// Severity tells whether a diagnostic stops the build.
type Severity uint8

const (
	Error Severity = iota
	Warning
)

func (s Severity) String() string {
	if s == Warning {
		return "warning"
	}
	return "error"
}

// Diagnostic is one message about a span of the program.
type Diagnostic struct {
	Severity Severity
	Span     source.Span
	Message  string
	Help     string // how to fix it, if we know
	Notes    []Note
}

// Note points at a second place that explains a diagnostic.
type Note struct {
	Span    source.Span
	Message string
}

// Helpf suggests a fix.
func (d *Diagnostic) Helpf(format string, args ...any) *Diagnostic {
	d.Help = fmt.Sprintf(format, args...)
	return d
}

// Notef adds a note.
func (d *Diagnostic) Notef(span source.Span, format string, args ...any) *Diagnostic {
	d.Notes = append(d.Notes, Note{span, fmt.Sprintf(format, args...)})
	return d
}

// List gathers diagnostics. The zero List is ready to use.
type List struct {
	Items  []*Diagnostic
	errors int
}

// Errorf reports an error.
func (l *List) Errorf(span source.Span, format string, args ...any) *Diagnostic {
	l.errors++
	return l.add(Error, span, fmt.Sprintf(format, args...))
}

// Warnf reports a warning.
func (l *List) Warnf(span source.Span, format string, args ...any) *Diagnostic {
	return l.add(Warning, span, fmt.Sprintf(format, args...))
}

// ErrorCount is the number of errors so far.
func (l *List) ErrorCount() int { return l.errors }

func (l *List) add(severity Severity, span source.Span, message string) *Diagnostic {
	d := &Diagnostic{Severity: severity, Span: span, Message: message}
	l.Items = append(l.Items, d)
	return d
}
