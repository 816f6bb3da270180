package lsp_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/sourcegraph/jsonrpc2"
	protocol "github.com/tliron/glsp/protocol_3_16"
)

const library = `!! A place on the map. !!
struct Town {
    string name; !! As on the signs. !!
    vect<int> roads;
}

class Atlas {
    vect<Town> towns;

    func Town first() {
        return towns[0];
    }
}

!! Counts the ways out. !!
func int exits(Town town) {
    return town.roads.length();
}
`

const program = `import "towns.vgm";
const int SIDE = 2;

func int main() {
    Atlas atlas;
    matrix M[SIDE][3];
    graph G[5];
    print("😀é", exits(atlas->first()), G);
    M = M.transpose();
    again: print(M, sqrt(2.0));
    if (false) {
        goto again;
    }
    return 0;
}
`

func startWithProgram(t *testing.T) *editor {
	e := start(t)
	e.save("towns.vgm", library)
	e.open("main.vgm", program)
	return e
}

func check[T any](t *testing.T, got, want T) {
	t.Helper()
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

// awaitDiagnostics reads what is published until a file has the given version.
func (e *editor) awaitDiagnostics(name string, version protocol.Integer) (shown []string) {
	for request := range e.published {
		var params protocol.PublishDiagnosticsParams
		e.must(json.Unmarshal(*request.Params, &params))
		if params.URI != e.uri(name) || params.Version != nil && *params.Version != uint32(version) {
			continue
		}
		for _, d := range params.Diagnostics {
			shown = append(shown, fmt.Sprintf("%s, severity %d", e.show(params.URI, d.Range), *d.Severity))
		}
		break
	}
	slices.Sort(shown)
	return shown
}

func TestDiagnosticsFollowTheTyping(t *testing.T) {
	e := start(t)
	e.open("a.vgm", "\ufeff!! 😀 !! func void f() { int idle; }\r\nfunc void g() {\r\n    print(\"😀é\", nope);\r\n    f() f();\r\n}")
	check(t, e.awaitDiagnostics("a.vgm", 1), []string{"a.vgm:1:idle, severity 2", "a.vgm:3:nope, severity 1", "a.vgm:4:f, severity 1"})
	e.replace("a.vgm", "nope", "1")
	e.replace("a.vgm", "int idle;", "")
	check(t, e.awaitDiagnostics("a.vgm", 3), []string{"a.vgm:4:f, severity 1"})
	e.notify("textDocument/didClose", protocol.DidCloseTextDocumentParams{TextDocument: e.id("a.vgm")})
	check(t, e.awaitDiagnostics("a.vgm", 0), nil)
}

func TestUnsavedImportsCount(t *testing.T) {
	e := startWithProgram(t)
	check(t, e.awaitDiagnostics("main.vgm", 1), nil)
	e.open("towns.vgm", strings.Replace(library, "towns[0]", "towns[zero]", 1))
	check(t, e.awaitDiagnostics("main.vgm", 1), []string{`main.vgm:1:"towns.vgm", severity 1`})
}

func hoverText(e *editor, at protocol.TextDocumentPositionParams) string {
	return ask[struct{ Contents protocol.MarkupContent }](e, "hover", at).Contents.Value
}

func TestHover(t *testing.T) {
	e := startWithProgram(t)
	e.open("towns.vgm", library)
	for _, test := range []struct{ file, at, signature, rest string }{
		{"main.vgm", "[S|IDE]", "const int SIDE = 2", ""},
		{"main.vgm", "matrix |M", "matrix M", "Shape: 2x3"},
		{"main.vgm", "= |M", "matrix M", "Shape: 2x3"},
		{"main.vgm", "print(|M", "matrix M", "Shape: 3x2"},
		{"main.vgm", "trans|pose", "matrix matrix.transpose()", "Shape: 3x2"},
		{"main.vgm", ", |G)", "graph G", "Nodes: 5"},
		{"main.vgm", "|exits", "func int exits(Town town)", "Counts the ways out."},
		{"main.vgm", "first|()", "func Town Atlas.first()", ""},
		{"main.vgm", "sq|rt", "float sqrt(float x)", "square root"},
		{"towns.vgm", "len|gth", "int vect<int>.length()", "number of"},
		{"towns.vgm", "na|me", "string name", "As on the signs."},
		{"towns.vgm", "(To|wn", "struct Town {\n    string name;\n    vect<int> roads;\n}", "A place on the map."},
	} {
		got := hoverText(e, e.at(test.file, test.at))
		if !strings.HasPrefix(got, "```vgm\n"+test.signature+"\n```") || !strings.Contains(got, test.rest) {
			t.Errorf("%s: got %q, want %q and %q", test.at, got, test.signature, test.rest)
		}
	}
	check(t, hoverText(e, e.at("main.vgm", "ret|urn")), "")
}

func TestDefinition(t *testing.T) {
	e := startWithProgram(t)
	for at, want := range map[string]string{
		"(at|las": "main.vgm:5:atlas", "ex|its": "towns.vgm:16:exits", "->|first": "towns.vgm:10:first",
		"At|las": "towns.vgm:7:Atlas", "goto a|gain": "main.vgm:10:again", "tow|ns.vgm": "towns.vgm:1:",
	} {
		location := ask[protocol.Location](e, "definition", e.at("main.vgm", at))
		check(t, e.show(location.URI, location.Range), want)
	}
	check(t, ask[*protocol.Location](e, "definition", e.at("main.vgm", "sq|rt")), nil)
}

func TestReferencesReachFilesThatAreNotOpen(t *testing.T) {
	e := start(t)
	e.save("main.vgm", program)
	e.save("unrelated.vgm", "func int exits() { return exits(); }")
	e.open("towns.vgm", library)
	for declaration, want := range map[bool][]string{true: {"towns.vgm:16:exits", "main.vgm:8:exits"}, false: {"main.vgm:8:exits"}} {
		var got []string
		for _, location := range ask[[]protocol.Location](e, "references", protocol.ReferenceParams{
			TextDocumentPositionParams: e.at("towns.vgm", "int |exits"),
			Context:                    protocol.ReferenceContext{IncludeDeclaration: declaration},
		}) {
			got = append(got, e.show(location.URI, location.Range))
		}
		check(t, got, want)
	}
}

func TestRename(t *testing.T) {
	e := startWithProgram(t)
	for at, old := range map[string]string{"ex|its": "exits", "At|las": "Atlas", "fir|st": "first", "|M =": "M", "aga|in": "again"} {
		if shown := e.show(e.uri("main.vgm"), ask[protocol.Range](e, "prepareRename", e.at("main.vgm", at))); !strings.HasSuffix(shown, ":"+old) {
			t.Errorf("%s: offered to rename %s", at, shown)
		}
		edit := ask[protocol.WorkspaceEdit](e, "rename", protocol.RenameParams{TextDocumentPositionParams: e.at("main.vgm", at), NewName: "fresh"})
		for name, text := range e.texts {
			check(t, apply(text, edit.Changes[e.uri(name)]), strings.ReplaceAll(text, old, "fresh"))
		}
	}
}

func TestRenameRefusesToChangeTheMeaning(t *testing.T) {
	e := start(t)
	e.open("a.vgm", "int total;\nfunc int main() {\n    int a = 1, b = 2;\n    return abs(a + b + total);\n}")
	refusal := func(at, name string) string {
		params := protocol.RenameParams{TextDocumentPositionParams: e.at("a.vgm", at), NewName: name}
		return fmt.Sprint(e.conn.Call(t.Context(), "textDocument/rename", params, nil))
	}
	for _, test := range [][3]string{
		{"int |a", "graph", "reserved word"}, {"int |a", "a b", "not a name"}, {"int |a", "", "not a name"},
		{"int |a", "b", "already declared"}, {"int |a", "total", "would hide"},
		{"a|bs", "x", "built in"}, {"ma|in", "x", "must keep"}, {"ret|urn", "x", "no name here"},
	} {
		if got := refusal(test[0], test[1]); !strings.Contains(got, test[2]) {
			t.Errorf("%s to %q: got %s, want %s", test[0], test[1], got, test[2])
		}
	}
	e.replace("a.vgm", "a + b", "a b")
	if got := refusal("int |a", "x"); !strings.Contains(got, "fix it first") {
		t.Errorf("in a broken file: %s", got)
	}
}

func completions(e *editor, at protocol.TextDocumentPositionParams) (labels []string) {
	for _, item := range ask[[]struct{ Label string }](e, "completion", at) {
		labels = append(labels, item.Label)
	}
	return labels
}

func TestCompletion(t *testing.T) {
	e := startWithProgram(t)
	for _, test := range []struct{ typed, has, lacks string }{
		{"atlas.|", "towns first", "atlas length"},
		{"atlas->fi|", "towns first", "atlas"},
		{"atlas->first()->|\n    M = M;", "name roads", "first"},
		{"if (exits(atlas.towns[SIDE - 1].|", "name roads", "towns"},
		{"loop for (int i = 0; i < atlas.first().roads.|) {}", "length append sort", "transpose"},
		{"print(\"😀\", 1 + (M * M.transpose()).|", "trace getVal", "bfs"},
		{"if (true) { print(string(1).|", "strcut split", "trace"},
		{"G.|", "bfs addEdge", "trace"},
		{"print(|", "atlas M SIDE exits Town sqrt return", "town towns bfs"},
		{"{ int gone; } |", "atlas", "gone"},
		{"!! atlas.| !!", "", "towns atlas"},
		{"print(\"atlas.|\");", "", "towns atlas"},
		{"unknown.|", "", "atlas"},
	} {
		e.open("main.vgm", strings.Replace(program, "    return 0;", "    "+strings.Replace(test.typed, "|", "", 1)+"\n    return 0;", 1))
		got := completions(e, e.at("main.vgm", "    "+test.typed+"\n    return"))
		for _, name := range strings.Fields(test.has + " " + test.lacks) {
			if want := slices.Contains(strings.Fields(test.has), name); slices.Contains(got, name) != want {
				t.Errorf("%s: proposing %s should be %t, in %v", test.typed, name, want, got)
			}
		}
	}
}

func TestStandardModules(t *testing.T) {
	t.Setenv("XDG_CACHE_HOME", t.TempDir())
	t.Setenv("HOME", t.TempDir())
	e := start(t)
	e.open("a.vgm", "import \"std/poly\";\nfunc void f() {\n    print(evaluate({1.0}, 2));\n}")
	location := ask[protocol.Location](e, "definition", e.at("a.vgm", "eval|uate"))
	uri, err := url.Parse(location.URI)
	e.must(err)
	module, err := os.ReadFile(uri.Path)
	e.must(err)
	text := string(module)
	check(t, text[offsetIn(text, location.Range.Start):offsetIn(text, location.Range.End)], "evaluate")

	_, doc, _ := strings.Cut(hoverText(e, e.at("a.vgm", "eval|uate")), "```\n\n")
	if firstLine, _, _ := strings.Cut(doc, "\n"); doc == "" || !strings.Contains(text, "!! "+firstLine) {
		t.Errorf("the hover's %q is not the module's comment", doc)
	}
	names := completions(e, e.at("a.vgm", "print(|"))
	if !slices.Contains(names, "evaluate") || slices.ContainsFunc(names, func(name string) bool { return name[0] == '_' }) {
		t.Errorf("completions: %v", names)
	}
	check(t, slices.Contains(completions(e, e.at("a.vgm", "std/|")), "std/poly"), true)
	if err := e.conn.Call(t.Context(), "textDocument/prepareRename", e.at("a.vgm", "eval|uate"), nil); err == nil {
		t.Error("a standard function can be renamed")
	}
}

func TestOpenedStandardModuleSeesPrivateNames(t *testing.T) {
	t.Setenv("XDG_CACHE_HOME", t.TempDir())
	t.Setenv("HOME", t.TempDir())
	e := start(t)
	e.open("a.vgm", `import "std/plot";`)
	uri, err := url.Parse(ask[protocol.Location](e, "definition", e.at("a.vgm", "pl|ot")).URI)
	e.must(err)
	module, err := os.ReadFile(uri.Path)
	e.must(err)

	e.folder = filepath.Dir(uri.Path)
	e.open("plot.vgm", string(module))
	check(t, e.awaitDiagnostics("plot.vgm", 2), nil)
	part := ask[protocol.Location](e, "definition", e.at("plot.vgm", `import "std/|_`))
	check(t, strings.HasPrefix(filepath.Base(part.URI), "_"), true)
}

func TestDocumentSymbols(t *testing.T) {
	e := start(t)
	e.open("a.vgm", "const int N = 1, M = ;\n"+library)
	var got []string
	for _, symbol := range ask[[]protocol.DocumentSymbol](e, "documentSymbol", protocol.DocumentSymbolParams{TextDocument: e.id("a.vgm")}) {
		got = append(got, e.show(e.uri("a.vgm"), symbol.SelectionRange))
		for _, child := range symbol.Children {
			got = append(got, child.Name+" "+*child.Detail)
		}
	}
	check(t, got, []string{
		"a.vgm:1:N", "a.vgm:1:M", "a.vgm:3:Town", "name string", "roads vect<int>",
		"a.vgm:8:Atlas", "towns vect<Town>", "first Town", "a.vgm:17:exits",
	})
}

func TestFormatting(t *testing.T) {
	e := start(t)
	for text, want := range map[string]string{
		"int a;\r\nstring s=\"😀\";": "int a;\r\nstring s = \"😀\";\r\n",
		"int   broken":              "int   broken",
	} {
		e.open("a.vgm", text)
		edits := ask[[]protocol.TextEdit](e, "formatting", protocol.DocumentFormattingParams{TextDocument: e.id("a.vgm")})
		check(t, apply(text, edits), want)
	}
}

// Any request may come at any moment of typing a program.
func TestEveryStageOfTyping(t *testing.T) {
	e := start(t)
	whole := []rune(library + strings.TrimPrefix(program, `import "towns.vgm";`))
	for i := range whole {
		typed := string(whole[:i])
		e.open("a.vgm", typed)
		at := protocol.TextDocumentPositionParams{TextDocument: e.id("a.vgm"), Position: endOf(typed)}
		for _, method := range []string{"hover", "definition", "references", "documentSymbol", "formatting"} {
			ask[json.RawMessage](e, method, at)
		}
		if i%8 == 0 || strings.HasSuffix(typed, ".") || strings.HasSuffix(typed, ">") {
			ask[json.RawMessage](e, "completion", at)
		}
	}
}

func TestProtocolErrors(t *testing.T) {
	e := connect(t)
	codeOf := func(method string, params any) int64 {
		if err, failed := errors.AsType[*jsonrpc2.Error](e.conn.Call(t.Context(), method, params, nil)); failed {
			return err.Code
		}
		return 0
	}
	farAway := protocol.TextDocumentPositionParams{TextDocument: e.id("a.vgm"), Position: protocol.Position{Line: 1 << 31, Character: 1 << 31}}
	check(t, codeOf("textDocument/hover", farAway), -32002)
	check(t, codeOf("initialize", protocol.InitializeParams{}), 0)
	check(t, codeOf("textDocument/hover", farAway), -32803)
	e.open("a.vgm", "")
	check(t, codeOf("textDocument/hover", farAway), 0)
	check(t, codeOf("textDocument/hover", "nonsense"), -32602)
	check(t, codeOf("vgm/unknown", nil), -32601)
	check(t, codeOf("shutdown", nil), 0)
	check(t, codeOf("textDocument/hover", farAway), -32600)
	e.notify("exit", nil)
	e.must(<-e.served)
}

func TestExitWithoutShutdownFails(t *testing.T) {
	e := start(t)
	e.notify("exit", nil)
	if <-e.served == nil {
		t.Error("no error")
	}
}
