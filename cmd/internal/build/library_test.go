package build

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"vgm/runtime"
)

// callOf is a module whose exit status is the result of one function of the library.
type callOf string

func (f callOf) Externals() []string { return []string{string(f), "llvm.memcpy.p0.p0.i64", "free"} }

func (f callOf) String() string {
	return strings.ReplaceAll("declare i32 @F()\ndefine i32 @main() {\n  %r = call i32 @F()\n  ret i32 %r\n}\n", "F", string(f))
}

func openPrivateToolchain(t *testing.T) *Toolchain {
	t.Setenv("XDG_CACHE_HOME", t.TempDir())
	toolchain, err := OpenToolchain(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return toolchain
}

func wantStatus(t *testing.T, toolchain *Toolchain, module Module, sources runtime.Sources, want int) {
	t.Helper()
	executable, err := toolchain.link(t.Context(), module, sources, Options{})
	if err != nil {
		t.Fatal(err)
	}
	path := filepath.Join(t.TempDir(), "program")
	if err := WriteOutput(path, executable, 0o777); err != nil {
		t.Fatal(err)
	}
	err = exec.Command(path).Run()
	if exit, ok := errors.AsType[*exec.ExitError](err); !ok || exit.ExitCode() != want {
		t.Errorf("got %v, want status %d", err, want)
	}
}

func TestOnlyNeededUnitsAreCompiled(t *testing.T) {
	toolchain := openPrivateToolchain(t)
	sources := runtime.Sources{
		"a/first.c":  "#include \"../b/second.h\"\nint vgm_first(void) { return vgm_second() + 1; }\n",
		"b/second.h": "int vgm_second(void);\n#define VALUE 40\n",
		"b/second.c": "#include \"second.h\"\nint vgm_second(void) { return VALUE; }\n",
		"b/unused.c": "#error nothing needs this\nint vgm_unused(void) { return 0; }\n",
	}
	wantStatus(t, toolchain, callOf("vgm_first"), sources, 41)

	sources["b/second.h"] = "int vgm_second(void);\n#define VALUE 50\n"
	wantStatus(t, toolchain, callOf("vgm_first"), sources, 51)

	_, err := toolchain.link(t.Context(), callOf("vgm_unused"), sources, Options{})
	if err == nil || !strings.Contains(err.Error(), "nothing needs this") {
		t.Errorf("got %v, want clang's message", err)
	}
}

func TestSymbolMadeByMacroIsFound(t *testing.T) {
	sources := runtime.Sources{"made.c": "#define MAKE(name) int vgm_##name(void) { return 7; }\nMAKE(seven)\n"}
	wantStatus(t, openPrivateToolchain(t), callOf("vgm_seven"), sources, 7)
}

func TestReadSymbols(t *testing.T) {
	toolchain, dir := openPrivateToolchain(t), t.TempDir()
	text := "int used(void);\nstatic int hidden(void) { return used(); }\nint offered(void) { return hidden(); }\n"
	if err := unpack(runtime.Sources{"unit.c": text}, dir); err != nil {
		t.Fatal(err)
	}
	for _, target := range []string{"x86_64-linux-gnu", "arm64-apple-macos11"} {
		if _, err := toolchain.Clang.Run(t.Context(), dir, "--target="+target, "-c", "unit.c"); err != nil {
			t.Fatal(err)
		}
		object, _ := os.ReadFile(filepath.Join(dir, "unit.o"))
		got, err := readSymbols(object)
		want := symbolTable{defined: []string{"offered"}, undefined: []string{"used"}}
		if diff := cmp.Diff(want, got, cmp.AllowUnexported(want)); diff != "" || err != nil {
			t.Errorf("%s: %v\n%s", target, err, diff)
		}
	}
}
