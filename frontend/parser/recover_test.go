package parser_test

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"vgm/frontend/diag"
	"vgm/frontend/diag/diagtest"
	"vgm/frontend/parser"
	"vgm/frontend/scanner"
)

func errorFiles(t testing.TB) []string {
	t.Helper()
	paths, err := filepath.Glob("testdata/errors/*.vgm")
	if err != nil || len(paths) == 0 {
		t.Fatalf("no test files: %v", err)
	}
	return paths
}

func TestErrors(t *testing.T) {
	for _, path := range errorFiles(t) {
		file := load(t, path)
		var diags diag.List
		parser.Parse(file, &diags)
		diagtest.Check(t, file, &diags)
	}
}

func TestOneMissingTokenGivesOneError(t *testing.T) {
	file := load(t, "testdata/everything.vgm")
	outlineOfValid(t, file.Text)
	for _, tok := range scanner.Scan(file, &diag.List{}).Tokens {
		tree, diags := parse(file.Text[:tok.Start] + strings.TrimPrefix(file.Text[tok.End:], " "))
		if err := checkTree(tree, diags); err != nil || diags.ErrorCount() > 1 {
			t.Errorf("without the `%s` at %s: %v\n%s", tok.Kind, file.Position(tok.Start), err, rendered(diags))
		}
	}
}

func TestUnclosedCommentPointsAtItsOpening(t *testing.T) {
	for text, want := range map[string][]int{
		"int a;\n!! to the end\nof the file":                          {2},
		inMain("!! first\n    f();\n    !! it's the second !!"):       {2},
		inMain("f(); !! first\n    g(); !! second thing\n    h();"):   {2, 3},
		inMain("!! on two\n    lines !!\n    f(); !! last\n    g();"): {4},
	} {
		_, diags := parse(text)
		var got []int
		for _, d := range diags.Sorted() {
			if d.Message != "this comment is never closed" {
				t.Errorf("%q: %s", text, d.Message)
			}
			got = append(got, d.Span.Position().Line)
		}
		if !cmp.Equal(got, want) {
			t.Errorf("%q: errors on lines %v, want %v", text, got, want)
		}
	}
}

func TestRecoveryKeepsDeclarations(t *testing.T) {
	tree, _ := parse(`func int f(int a, b) {
    int c = 1 +;
    int d[2 2], e;
    g = h i;
    c.;
}`)
	want := `Func
  Type int
  Ident f
  Param
    Type int
    Ident a
  Block
    BadStmt
      Ident a
      Ident b
    VarDecl
      Type int
      Declarator
        Ident c
        value: BadExpr
    BadStmt
      Ident c
    VarDecl
      Type ?
      Declarator
        Ident d
    BadStmt
      Ident d
      Ident e
    BadStmt
      Ident g
      Ident h
      Ident i
    ExprStmt
      Member
        Ident c
        Ident 
`
	if diff := cmp.Diff(want, outline(t, tree)); diff != "" {
		t.Error(diff)
	}
}

func TestGarbageStopsEarly(t *testing.T) {
	for _, line := range []string{"@ ", "a = ;\n", "}\n"} {
		tree, diags := parse(inMain(strings.Repeat(line, 20_000)))
		if count := diags.ErrorCount(); count == 0 || count > 1000 || !tree.Incomplete {
			t.Errorf("%q: %d errors, incomplete: %t", line, count, tree.Incomplete)
		}
	}
}

func TestTooManyTokens(t *testing.T) {
	tree, diags := parse(inMain(strings.Repeat("; ", scanner.MaxTokens)))
	if out := rendered(diags); len(diags.Items) != 1 || !strings.Contains(out, "the limit is 10000000 tokens") || len(tree.Decls) > 0 {
		t.Errorf("%d declarations, and:\n%s", len(tree.Decls), out)
	}
}
