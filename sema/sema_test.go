package sema_test

import (
	"fmt"
	"io/fs"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"vgm/frontend/diag"
	"vgm/frontend/diag/diagtest"
	"vgm/frontend/source"
	"vgm/sema"
	"vgm/sema/typed"
)

// eachFile runs a subtest for each program in a folder of testdata.
func eachFile(t *testing.T, folder string, test func(t *testing.T, file *source.File)) {
	paths, err := filepath.Glob(filepath.Join("testdata", folder, "*.vgm"))
	if err != nil || len(paths) == 0 {
		t.Fatalf("no programs in %s: %v", folder, err)
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			file, err := source.Load(path)
			if err != nil {
				t.Fatal(err)
			}
			test(t, file)
		})
	}
}

func analyzeValid(t *testing.T, file *source.File, options sema.Options) *typed.Program {
	t.Helper()
	var diags diag.List
	program := sema.Analyze(file, options, &diags)
	if diags.ErrorCount() > 0 {
		var report strings.Builder
		diag.Render(&report, &diags, false)
		t.Fatal(report.String())
	}
	return program
}

func TestDiagnostics(t *testing.T) {
	eachFile(t, "diagnostics", func(t *testing.T, file *source.File) {
		var diags diag.List
		sema.Analyze(file, sema.Options{}, &diags)
		diagtest.Check(t, file, &diags)
	})
}

// The programs mark each copy as a warning; every other use must be a borrow or a move.
func TestCopies(t *testing.T) {
	eachFile(t, "copies", func(t *testing.T, file *source.File) {
		var copies diag.List
		for _, remark := range analyzeValid(t, file, sema.Options{}).Remarks {
			copies.Warnf(remark.Span, "%s", remark.Text)
		}
		diagtest.Check(t, file, &copies)
	})
}

func TestOnlyEndangeredReferencesBecomePaths(t *testing.T) {
	program := analyzeValid(t, source.NewFile("paths.vgm", `
		class Node {
			int n;
			func void count() { n += 1; total += 1; }
			func void grow() { nodes.resize(100); bump(n); refill(n); }
		}
		vect<Node> nodes;
		int total;
		func void bump(ref int safe) { safe += 1; }
		func void refill(ref int endangered) { nodes.resize(200); endangered += 1; }
		func void swap(ref vect<int> a, ref vect<int> b) { (a, b) = (b, a); }
		func void push(ref vect<int> whole, ref int part) { whole.append(part); }
		func void main() {
			nodes[0].count();
			nodes[0].grow();
			vect<vect<int>> rows;
			swap(rows[0], rows[1]);
			push(rows[0], rows[0][0]);
		}`), sema.Options{})
	var got []string
	for _, f := range program.Funcs {
		for _, param := range f.Params {
			if param.Holding == typed.ByPath {
				got = append(got, f.Name+" "+param.Name)
			}
		}
	}
	if diff := cmp.Diff([]string{"grow this", "refill endangered", "push part"}, got); diff != "" {
		t.Error(diff)
	}
}

func TestGuardsCoverLinearIndices(t *testing.T) {
	program := analyzeValid(t, source.NewFile("guards.vgm", `
		func void f(ref vect<int> a, vect<vect<int>> grid, ref matrix m, int k) {
			loop for (int i = 1; i < a.length(); i += 1) { a[i] = a[i - 1] + a[i * 2] + a[a[0]]; }
			loop for (j in range(0, k)) { m[k][j] = grid[k][k - j]; }
			loop for (j in range(0, k)) { a.append(a[j]); }
			loop for (j in range(0, k)) { a[j] = 0; j += 1; }
		}`), sema.Options{Optimize: true, Library: true})
	var got []string
	var guard *typed.Guard
	typed.Inspect(program.Funcs[0].Body, func(n typed.Node) {
		switch n := n.(type) {
		case *typed.Loop:
			guard = n.Guard
		case *typed.ForRange:
			guard = n.Guard
		case typed.Expr:
			if guard != nil && guard.InRange[n] {
				got = append(got, n.Where().Text())
			}
		}
	})
	if diff := cmp.Diff([]string{"a[i]", "a[i - 1]", "a[0]", "m[k][j]", "grid[k][k - j]", "grid[k]"}, got); diff != "" {
		t.Error(diff)
	}
}

func TestImports(t *testing.T) {
	files := map[string]string{
		"app/lib/a.vgm": `import "b.vgm"; func int a() { return b(); }`,
		"app/lib/b.vgm": `func int b() { return 1; }`,
	}
	loads := map[string]int{}
	load := func(path string) (*source.File, error) {
		loads[path]++
		if text, exists := files[path]; exists {
			return source.NewFile(path, text), nil
		}
		return nil, fs.ErrNotExist
	}
	root := source.NewFile("app/main.vgm", `
		import "lib/a.vgm";
		import "./lib/../lib/b.vgm";
		import "lib/c.vgm";     !! error "cannot import .lib/c.vgm.: file does not exist" !!
		import "std/polly";     !! error "did you mean the standard module .std/poly" !!
		import "std/poly.vgm";  !! error "std/poly" !!
		import "geometry";      !! error "write .import .std/geometry.;" !!
		func int main() { return a() + b() + c(); }`)
	var diags diag.List
	sema.Analyze(root, sema.Options{Load: load}, &diags)
	diagtest.Check(t, root, &diags)
	if loads["app/lib/b.vgm"] != 1 {
		t.Errorf("b.vgm was loaded %d times", loads["app/lib/b.vgm"])
	}
}

func TestLimitsOnTypes(t *testing.T) {
	doubling := "struct S0 { int a; }\n"
	for i := range 70 {
		doubling += fmt.Sprintf("struct S%d { S%d a, b; }\n", i+1, i)
	}
	for want, text := range map[string]string{
		"above the limit":          doubling,
		"nested more than 64":      strings.Repeat("vect<", 500) + "int" + strings.Repeat(">", 500) + " v;",
		"more than 64 levels deep": "func void f() { print(" + strings.Repeat("{", 500) + "1" + strings.Repeat("}", 500) + "); }",
	} {
		var diags diag.List
		sema.Analyze(source.NewFile("big.vgm", text), sema.Options{Library: true}, &diags)
		if diags.ErrorCount() == 0 || !strings.Contains(diags.Items[0].Message, want) {
			t.Errorf("no error that says %q among %d", want, diags.ErrorCount())
		}
	}
}
