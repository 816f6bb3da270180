package diag

import (
	"encoding/json"
	"io"

	"vgm/frontend/source"
)

type jsonPlace struct {
	File      string `json:"file,omitempty"`
	Line      int    `json:"line,omitempty"`
	Column    int    `json:"column,omitempty"`
	EndLine   int    `json:"endLine,omitempty"`
	EndColumn int    `json:"endColumn,omitempty"`
}

type jsonNote struct {
	jsonPlace
	Message string `json:"message"`
}

type jsonDiagnostic struct {
	jsonPlace
	Severity string     `json:"severity"`
	Message  string     `json:"message"`
	Help     string     `json:"help,omitempty"`
	Notes    []jsonNote `json:"notes,omitempty"`
}

// RenderJSON writes all the diagnostics as one JSON array, in order of position. Lines and columns
// count characters from 1, and the end lies just past the span.
func RenderJSON(w io.Writer, list *List) error {
	items := make([]jsonDiagnostic, 0, len(list.Items))
	for _, d := range list.Sorted() {
		item := jsonDiagnostic{jsonPlace: placeOf(d.Span), Severity: d.Severity.String(), Message: d.Message, Help: d.Help}
		for _, note := range d.Notes {
			item.Notes = append(item.Notes, jsonNote{placeOf(note.Span), note.Message})
		}
		items = append(items, item)
	}
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder.Encode(items)
}

func placeOf(span source.Span) jsonPlace {
	if span.File == nil {
		return jsonPlace{}
	}
	start, end := span.Position(), span.File.Position(span.End)
	return jsonPlace{start.File, start.Line, start.Column, end.Line, end.Column}
}
