package diag_test

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"vgm/frontend/diag"
	"vgm/frontend/source"
)

// spanOf finds the last place where part occurs.
func spanOf(file *source.File, part string) source.Span {
	start := strings.LastIndex(file.Text, part)
	return source.Span{File: file, Start: int32(start), End: int32(start + len(part))}
}

func render(list *diag.List, color bool) string {
	var out strings.Builder
	diag.Render(&out, list, color)
	return out.String()
}

func sample() *diag.List {
	file := source.NewFile("a.vgm", "int size;\n\tf(\"日本\x1b\", sise);\n")
	list := &diag.List{}
	list.Errorf(spanOf(file, "sise"), "undefined").Helpf("try size").Notef(spanOf(file, "size"), "declared here")
	list.Warnf(spanOf(file, "int size;\n\tf"), "two lines")
	return list
}

func TestRender(t *testing.T) {
	want := `a.vgm:1:1: warning: two lines
   1 | int size;
     | ^^^^^^^^^

a.vgm:2:11: error: undefined
   2 |     f("日本<U+001B>", sise);
     |                       ^^^^
     = help: try size
a.vgm:1:5: note: declared here
   1 | int size;
     |     ^^^^
`
	if diff := cmp.Diff(want, render(sample(), false)); diff != "" {
		t.Error(diff)
	}
	if got := render(sample(), true); !strings.Contains(got, "\x1b[1;31merror:\x1b[0m") {
		t.Errorf("no red in %q", got)
	}
}

func TestLongLineIsWindowed(t *testing.T) {
	padding := strings.Repeat("é", 5000)
	list := &diag.List{}
	list.Errorf(spanOf(source.NewFile("a.vgm", padding+"HERE"+padding), "HERE"), "wrong")
	lines := strings.Split(render(list, false), "\n")
	shown, mark := []rune(lines[1]), strings.Index(lines[2], "^^^^")
	if len(shown) > 170 || string(shown[mark:mark+4]) != "HERE" || strings.Count(lines[1], "...") != 2 {
		t.Errorf("got\n%s", strings.Join(lines, "\n"))
	}
}

func TestErrorsComeBeforeWarningsWhenSpaceIsShort(t *testing.T) {
	file := source.NewFile("a.vgm", "a b")
	for _, test := range []struct {
		errors, shownErrors, shownWarnings int
		summary                            string
	}{
		{15, 15, 5, "25 more warnings not shown\n"},
		{21, 20, 0, "1 more error and 30 more warnings not shown\n"},
	} {
		list := &diag.List{}
		for range 30 {
			list.Warnf(spanOf(file, "a"), "odd")
		}
		for range test.errors {
			list.Errorf(spanOf(file, "b"), "wrong")
		}
		got := render(list, false)
		if strings.Count(got, "error:") != test.shownErrors || strings.Count(got, "warning:") != test.shownWarnings ||
			!strings.HasSuffix(got, test.summary) {
			t.Errorf("with %d errors:\n%s", test.errors, got)
		}
	}
}

func TestRenderJSON(t *testing.T) {
	for want, list := range map[string]*diag.List{
		`[]`: {},
		`[{"file": "a.vgm", "line": 1, "column": 1, "endLine": 2, "endColumn": 3, "severity": "warning", "message": "two lines"},
		  {"file": "a.vgm", "line": 2, "column": 11, "endLine": 2, "endColumn": 15, "severity": "error", "message": "undefined",
		   "help": "try size",
		   "notes": [{"file": "a.vgm", "line": 1, "column": 5, "endLine": 1, "endColumn": 9, "message": "declared here"}]}]`: sample(),
	} {
		var out strings.Builder
		if err := diag.RenderJSON(&out, list); err != nil {
			t.Fatal(err)
		}
		if diff := cmp.Diff(decode(t, want), decode(t, out.String())); diff != "" {
			t.Error(diff)
		}
	}
}

func decode(t *testing.T, text string) (items []map[string]any) {
	t.Helper()
	if err := json.Unmarshal([]byte(text), &items); err != nil {
		t.Fatal(err)
	}
	return items
}

func TestClosest(t *testing.T) {
	candidates := []string{"add_matx", "sub_matx", "true", "length", "main", "x", "getRows", "getCols"}
	for name, want := range map[string]string{
		"add_matr": "add_matx", "True": "true", "legnth": "length", "MAIN": "main", "mian": "main", "X": "x",
		"get_rows": "getRows", "y": "", "width": "", "main": "", "": "", strings.Repeat("a", 1000): "",
	} {
		if got, found := diag.Closest(name, candidates); got != want || found != (want != "") {
			t.Errorf("Closest(%q) = %q, %t; want %q", name, got, found, want)
		}
	}
}
