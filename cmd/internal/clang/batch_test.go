package clang

import (
	"bytes"
	"os"
	"path/filepath"
	"testing"

	"vgm/cmd/internal/cache"
)

func TestCompileCUsesOneProcessOrFallsBack(t *testing.T) {
	t.Setenv("XDG_CACHE_HOME", t.TempDir())
	store, err := cache.Open()
	if err != nil {
		t.Fatal(err)
	}
	found, err := Find(t.Context(), store)
	if err != nil {
		t.Fatal(err)
	}
	t.Setenv("REAL_CLANG", found.Path)
	var objects [][]byte
	for _, refused := range []string{"-c", "-Xclang"} {
		dir := t.TempDir()
		for name, text := range map[string]string{
			"a.c":   "static int own = 1;\nint *a(void) { return &own; }\n",
			"b.c":   "static char own = 2;\nchar *b(void) { return &own; }\n",
			"picky": "#!/bin/sh\ncase \" $* \" in *' " + refused + " '*) exit 1; esac\nexec \"$REAL_CLANG\" \"$@\"\n",
		} {
			if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o700); err != nil {
				t.Fatal(err)
			}
		}
		picky := Clang{Path: filepath.Join(dir, "picky")}
		if err := picky.CompileC(t.Context(), dir, []string{"-O2"}, []string{"a.c", "b.c"}); err != nil {
			t.Fatalf("without %s: %v", refused, err)
		}
		object, err := os.ReadFile(filepath.Join(dir, "b.o"))
		if err != nil {
			t.Fatal(err)
		}
		objects = append(objects, object)
	}
	if !bytes.Equal(objects[0], objects[1]) {
		t.Error("the object depends on the way it was compiled")
	}
}
