package format_test

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"vgm/frontend/diag"
	"vgm/frontend/format"
	"vgm/frontend/format/formattest"
	"vgm/frontend/scanner"
	"vgm/frontend/source"
)

const everyConstruct = "../parser/testdata/everything.vgm"

func load(t testing.TB, path string) *source.File {
	t.Helper()
	file, err := source.Load(path)
	if err != nil {
		t.Fatal(err)
	}
	return file
}

func TestLayout(t *testing.T) {
	for input, want := range map[string]string{"testdata/messy.in": "testdata/messy.want", everyConstruct: everyConstruct} {
		file := load(t, input)
		got, _ := format.File(file, &diag.List{})
		if diff := cmp.Diff(load(t, want).Text, got); diff != "" {
			t.Errorf("%s:\n%s", input, diff)
		}
		if err := formattest.Check(file.Text); err != nil {
			t.Error(err)
		}
	}
}

func TestSyntaxErrorsAreRefused(t *testing.T) {
	var diags diag.List
	if _, ok := format.File(source.NewFile("t.vgm", "int a"), &diags); ok || diags.ErrorCount() != 1 {
		t.Errorf("ok: %t, with %d errors", ok, diags.ErrorCount())
	}
}

func TestAnyBlanksAndComments(t *testing.T) {
	file := load(t, everyConstruct)
	rapid.Check(t, func(t *rapid.T) {
		if err := formattest.Check(formattest.Scramble(t, file.Text)); err != nil {
			t.Fatal(err)
		}
	})
}

// Line breaks and comments are the author's; all other blanks must not show in the result.
func TestOneLayout(t *testing.T) {
	file := load(t, everyConstruct)
	var words []string
	for _, tok := range scanner.Scan(file, &diag.List{}).Tokens {
		words = append(words, file.Text[tok.Start:tok.End])
	}
	narrow, ok := format.File(source.NewFile("t.vgm", strings.Join(words, " ")), &diag.List{})
	wide, _ := format.File(source.NewFile("t.vgm", strings.Join(words, " \t ")), &diag.List{})
	if diff := cmp.Diff(narrow, wide); diff != "" || !ok {
		t.Errorf("ok: %t\n%s", ok, diff)
	}
}

func FuzzFormat(f *testing.F) {
	f.Add(load(f, "testdata/messy.in").Text)
	f.Add("func int f() { x = 1 .a - -b[0]; L: ; switch (a) { case {1}: !! c !! {} } }")
	f.Fuzz(func(t *testing.T, text string) {
		file, err := source.Decode("fuzz.vgm", []byte(text))
		if err != nil {
			return
		}
		if _, ok := format.File(file, &diag.List{}); !ok {
			return
		}
		if err := formattest.Check(file.Text); err != nil {
			t.Fatal(err)
		}
	})
}
