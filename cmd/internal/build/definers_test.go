package build

import (
	"slices"
	"testing"

	"vgm/runtime"
)

// A symbol that Definers misses still links, but only after the whole library has been compiled.
func TestEverySymbolOfTheLibraryIsFoundFromItsText(t *testing.T) {
	toolchain, err := OpenToolchain(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	sources, err := runtime.CSources()
	if err != nil {
		t.Fatal(err)
	}
	lib := newLibrary(toolchain, sources, Options{}, t.TempDir())
	objects, err := lib.objectsOf(t.Context(), sources.Units())
	if err != nil {
		t.Fatal(err)
	}
	for unit, object := range objects {
		symbols, err := readSymbols(object)
		if err != nil {
			t.Fatal(err)
		}
		for _, symbol := range symbols.defined {
			if !slices.Contains(lib.definers[symbol], unit) {
				t.Errorf("%s: no line that starts in the first column defines %s", unit, symbol)
			}
		}
	}
}
