package lsp

import (
	"fmt"
	"path/filepath"
	"slices"
	"time"

	"github.com/tliron/glsp"
	protocol "github.com/tliron/glsp/protocol_3_16"

	"vgm/frontend/diag"
	"vgm/frontend/source"
)

const (
	// typingPause is how long the keys must rest before the documents are checked.
	typingPause = 50 * time.Millisecond
	// mostDiagnostics keeps a file that is not VGM at all from flooding the editor.
	mostDiagnostics = 200
)

func (s *server) publishSoon(notify glsp.NotifyFunc) {
	s.cancelPublishing()
	var timer *time.Timer
	timer = time.AfterFunc(typingPause, func() {
		s.mutex.Lock()
		defer s.mutex.Unlock()
		if s.publisher != timer {
			return // cancelled while it waited for the lock
		}
		for _, d := range s.documents {
			s.publish(d, notify)
		}
	})
	s.publisher = timer
}

func (s *server) cancelPublishing() {
	if s.publisher != nil {
		s.publisher.Stop()
		s.publisher = nil
	}
}

func (s *server) publish(d *document, notify glsp.NotifyFunc) {
	defer s.survive(new(error))
	found := slices.Clone(s.analysisOf(d).diags.Items)
	slices.SortStableFunc(found, func(a, b *diag.Diagnostic) int { return int(a.Severity) - int(b.Severity) })

	diagnostics := []protocol.Diagnostic{}
	reported := map[*source.File]bool{}
	for _, item := range found[:min(len(found), mostDiagnostics)] {
		if file := item.Span.File; file != d.file {
			if reported[file] || item.Severity != diag.Error {
				continue
			}
			reported[file] = true
			item = s.atImport(d, item)
		}
		diagnostics = append(diagnostics, s.diagnostic(item))
	}
	notify(protocol.ServerTextDocumentPublishDiagnostics,
		protocol.PublishDiagnosticsParams{URI: d.uri, Version: new(protocol.UInteger(d.version)), Diagnostics: diagnostics})
}

// atImport restates an error of an imported file as one of the document, which may be all that is open.
func (w *workspace) atImport(d *document, item *diag.Diagnostic) *diag.Diagnostic {
	moved := &diag.Diagnostic{Span: source.Span{File: d.file}, Message: item.Message}
	if item.Span.File == nil {
		return moved
	}
	for i, path := range importsOf(d.file) {
		if i == 0 || realPath(importedPath(path)) == realPath(item.Span.File.Name) {
			moved.Span = path.Span
		}
	}
	moved.Message = fmt.Sprintf("%s:%d: %s", filepath.Base(item.Span.File.Name), item.Span.Position().Line, item.Message)
	return moved.Notef(item.Span, "the error is here")
}

func (w *workspace) diagnostic(item *diag.Diagnostic) protocol.Diagnostic {
	converted := protocol.Diagnostic{
		Range: rangeOf(item.Span), Severity: new(protocol.DiagnosticSeverityError), Source: new("vgm"), Message: item.Message,
	}
	if item.Severity == diag.Warning {
		converted.Severity = new(protocol.DiagnosticSeverityWarning)
	}
	if item.Help != "" {
		converted.Message += "\nhelp: " + item.Help
	}
	for _, note := range item.Notes {
		if note.Span.File == nil {
			continue
		}
		if location, err := w.locationOf(note.Span); err == nil {
			converted.RelatedInformation = append(converted.RelatedInformation,
				protocol.DiagnosticRelatedInformation{Location: location, Message: note.Message})
		}
	}
	return converted
}
