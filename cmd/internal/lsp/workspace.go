package lsp

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/tliron/glsp"
	protocol "github.com/tliron/glsp/protocol_3_16"

	"vgm/frontend/source"
)

// workspace is the files as the editor sees them: its open documents, and else what is on disk.
type workspace struct {
	folders   []string
	documents map[protocol.DocumentUri]*document
}

// document is a file that is open in the editor.
type document struct {
	uri      protocol.DocumentUri
	version  protocol.Integer
	text     string // exactly as the editor has it
	file     *source.File
	realPath string
	analysis *analysis // or nil, if a file has changed since
}

func newWorkspace() workspace {
	return workspace{documents: map[protocol.DocumentUri]*document{}}
}

// setText hides a byte-order mark and lone carriage returns, in a way that moves no position.
func (d *document) setText(text string) {
	d.text = text
	if rest, isMarked := strings.CutPrefix(text, "\ufeff"); isMarked {
		text = " " + rest
	}
	d.file = source.NewFile(pathOf(d.uri), strings.NewReplacer("\r\n", "\r\n", "\r", "\n").Replace(text))
}

func (d *document) edit(where protocol.Range, text string) {
	shift := int32(len(d.text) - len(d.file.Text)) // what a byte-order mark takes more than its stand-in
	offset := func(position protocol.Position) int32 {
		if offset := offsetOf(d.file, position); offset > 0 {
			return offset + shift
		}
		return 0
	}
	start := offset(where.Start)
	d.setText(d.text[:start] + text + d.text[max(offset(where.End), start):])
}

func (s *server) didOpen(call *glsp.Context, params *protocol.DidOpenTextDocumentParams) error {
	item := params.TextDocument
	d := &document{uri: item.URI, version: item.Version, realPath: realPath(pathOf(item.URI))}
	d.setText(item.Text)
	s.documents[d.uri] = d
	s.changed(call)
	return nil
}

func (s *server) didChange(call *glsp.Context, params *protocol.DidChangeTextDocumentParams) error {
	d, err := s.document(params.TextDocument.URI)
	if err != nil {
		return err
	}
	d.version = params.TextDocument.Version
	for _, change := range params.ContentChanges {
		switch change := change.(type) {
		case protocol.TextDocumentContentChangeEvent:
			d.edit(*change.Range, change.Text)
		case protocol.TextDocumentContentChangeEventWhole:
			d.setText(change.Text)
		}
	}
	s.changed(call)
	return nil
}

func (s *server) didSave(call *glsp.Context, _ *protocol.DidSaveTextDocumentParams) error {
	s.changed(call)
	return nil
}

func (s *server) didChangeFiles(call *glsp.Context, _ *protocol.DidChangeWatchedFilesParams) error {
	s.changed(call)
	return nil
}

func (s *server) didClose(call *glsp.Context, params *protocol.DidCloseTextDocumentParams) error {
	delete(s.documents, params.TextDocument.URI)
	call.Notify(protocol.ServerTextDocumentPublishDiagnostics,
		protocol.PublishDiagnosticsParams{URI: params.TextDocument.URI, Diagnostics: []protocol.Diagnostic{}})
	s.changed(call)
	return nil
}

// changed forgets every analysis, since any document may import the file that changed.
func (s *server) changed(call *glsp.Context) {
	for _, d := range s.documents {
		d.analysis = nil
	}
	s.publishSoon(call.Notify)
}

func (w *workspace) document(uri protocol.DocumentUri) (*document, error) {
	if d := w.documents[uri]; d != nil {
		return d, nil
	}
	return nil, fmt.Errorf("%s is not open", uri)
}

// documentAt finds the open document for a path, through whatever links lead there. It may be nil.
func (w *workspace) documentAt(path string) *document {
	path = realPath(path)
	for _, d := range w.documents {
		if d.realPath == path {
			return d
		}
	}
	return nil
}

func (w *workspace) load(path string) (*source.File, error) {
	if d := w.documentAt(path); d != nil {
		return d.file, nil
	}
	// Reading a pipe or a terminal could block for ever.
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() {
		return nil, fmt.Errorf("%s is not a regular file", path)
	}
	return source.Load(path)
}

// sourcePaths lists the open documents and the source files in the editor's folders. If it has no
// folder, the files beside the given document stand in.
func (w *workspace) sourcePaths(near *document) []string {
	var paths []string
	for _, d := range w.documents {
		paths = append(paths, d.realPath)
	}
	for _, folder := range w.folders {
		paths = append(paths, sourcesBelow(folder, true)...)
	}
	if len(w.folders) == 0 && filepath.IsAbs(near.realPath) {
		paths = append(paths, sourcesBelow(filepath.Dir(near.realPath), false)...)
	}
	slices.Sort(paths)
	return slices.Compact(paths)
}

func sourcesBelow(folder string, descend bool) (paths []string) {
	budget := 100_000 // of entries, for an editor that was started in a home folder
	folder = realPath(folder)
	_ = filepath.WalkDir(folder, func(path string, entry fs.DirEntry, err error) error {
		switch budget--; {
		case budget < 0:
			return filepath.SkipAll
		case err != nil, entry.IsDir() && path != folder && (!descend || strings.HasPrefix(entry.Name(), ".")):
			return filepath.SkipDir
		case !entry.IsDir() && filepath.Ext(path) == ".vgm":
			paths = append(paths, realPath(path))
		}
		return nil
	})
	return paths
}

// realPath resolves links, also those above a file that has not been saved yet.
func realPath(path string) string {
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		return resolved
	}
	if folder, err := filepath.EvalSymlinks(filepath.Dir(path)); err == nil {
		return filepath.Join(folder, filepath.Base(path))
	}
	return path
}
