package lsp_test

import (
	"context"
	"fmt"
	"net"
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/sourcegraph/jsonrpc2"
	protocol "github.com/tliron/glsp/protocol_3_16"

	"vgm/cmd/internal/lsp"
)

// editor is the other end of the wire.
type editor struct {
	t         *testing.T
	conn      *jsonrpc2.Conn
	folder    string
	texts     map[string]string // by file name
	version   protocol.Integer
	published chan *jsonrpc2.Request
	served    chan error
}

// failOnWrite takes the server's log, which a correct server leaves empty.
type failOnWrite struct{ t *testing.T }

func (f failOnWrite) Write(text []byte) (int, error) {
	f.t.Errorf("%s", text)
	return len(text), nil
}

// connect starts a server in a folder whose name needs escaping in a URI.
func connect(t *testing.T) *editor {
	e := &editor{
		t: t, folder: filepath.Join(t.TempDir(), "mon café #1"), texts: map[string]string{},
		published: make(chan *jsonrpc2.Request, 10_000), served: make(chan error, 1),
	}
	e.must(os.Mkdir(e.folder, 0o755))
	ours, theirs := net.Pipe()
	go func() {
		e.served <- lsp.Serve(t.Context(), theirs, failOnWrite{t})
		close(e.served)
	}()
	e.conn = jsonrpc2.NewConn(t.Context(), jsonrpc2.NewBufferedStream(ours, jsonrpc2.VSCodeObjectCodec{}), e)
	t.Cleanup(func() {
		_ = e.conn.Close()
		if err := <-e.served; err != nil {
			t.Error(err)
		}
	})
	return e
}

func start(t *testing.T) *editor {
	e := connect(t)
	e.must(e.conn.Call(t.Context(), "initialize", protocol.InitializeParams{RootURI: new(e.uri(""))}, nil))
	e.notify("initialized", protocol.InitializedParams{})
	return e
}

func (e *editor) Handle(_ context.Context, _ *jsonrpc2.Conn, request *jsonrpc2.Request) {
	e.published <- request
}

func (e *editor) must(err error) {
	e.t.Helper()
	if err != nil {
		e.t.Fatal(err)
	}
}

func (e *editor) notify(method string, params any) {
	e.t.Helper()
	e.must(e.conn.Notify(e.t.Context(), method, params))
}

// ask sends a request about a document.
func ask[Result any](e *editor, method string, params any) Result {
	e.t.Helper()
	var result Result
	e.must(e.conn.Call(e.t.Context(), "textDocument/"+method, params, &result))
	return result
}

func (e *editor) uri(name string) string {
	return (&url.URL{Scheme: "file", Path: filepath.Join(e.folder, name)}).String()
}

func (e *editor) name(uri string) string { return strings.TrimPrefix(uri, e.uri("")+"/") }

func (e *editor) id(name string) protocol.TextDocumentIdentifier {
	return protocol.TextDocumentIdentifier{URI: e.uri(name)}
}

func (e *editor) save(name, text string) {
	e.texts[name] = text
	e.must(os.WriteFile(filepath.Join(e.folder, name), []byte(text), 0o600))
}

func (e *editor) open(name, text string) {
	e.texts[name] = text
	e.version++
	e.notify("textDocument/didOpen", protocol.DidOpenTextDocumentParams{
		TextDocument: protocol.TextDocumentItem{URI: e.uri(name), LanguageID: "vgm", Version: e.version, Text: text},
	})
}

// replace edits the first occurrence of old, and sends only that change.
func (e *editor) replace(name, old, text string) {
	before, after, _ := strings.Cut(e.texts[name], old)
	e.texts[name] = before + text + after
	e.version++
	e.notify("textDocument/didChange", protocol.DidChangeTextDocumentParams{
		TextDocument: protocol.VersionedTextDocumentIdentifier{TextDocumentIdentifier: e.id(name), Version: e.version},
		ContentChanges: []any{protocol.TextDocumentContentChangeEvent{
			Range: &protocol.Range{Start: endOf(before), End: endOf(before + old)}, Text: text,
		}},
	})
}

func endOf(text string) protocol.Position {
	lastLine := text[strings.LastIndex(text, "\n")+1:]
	return protocol.Position{Line: uint32(strings.Count(text, "\n")), Character: uint32(len(utf16.Encode([]rune(lastLine))))}
}

// at finds a piece of a file. The cursor is at the `|` in it.
func (e *editor) at(name, piece string) protocol.TextDocumentPositionParams {
	e.t.Helper()
	left, right, _ := strings.Cut(piece, "|")
	before, _, found := strings.Cut(e.texts[name], left+right)
	if !found {
		e.t.Fatalf("%s has no %q", name, piece)
	}
	return protocol.TextDocumentPositionParams{TextDocument: e.id(name), Position: endOf(before + left)}
}

func offsetIn(text string, position protocol.Position) int {
	lines := strings.SplitAfter(text, "\n")
	units := utf16.Encode([]rune(lines[position.Line]))
	return len(strings.Join(lines[:position.Line], "")) + len(string(utf16.Decode(units[:position.Character])))
}

// show is a location as "file:line:text".
func (e *editor) show(uri string, where protocol.Range) string {
	text := e.texts[e.name(uri)]
	return fmt.Sprintf("%s:%d:%s", e.name(uri), where.Start.Line+1, text[offsetIn(text, where.Start):offsetIn(text, where.End)])
}

func apply(text string, edits []protocol.TextEdit) string {
	for _, edit := range slices.Backward(edits) {
		text = text[:offsetIn(text, edit.Range.Start)] + edit.NewText + text[offsetIn(text, edit.Range.End):]
	}
	return text
}
