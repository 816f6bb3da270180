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
	for _, unit := range sources.Units() {
		t.Run(unit, func(t *testing.T) {
			t.Parallel()
			symbols, err := lib.provide(t.Context(), unit)
			if err != nil {
				t.Fatal(err)
			}
			for _, symbol := range symbols.defined {
				if !slices.Contains(lib.definers[symbol], unit) {
					t.Errorf("no line that starts in the first column defines %s", symbol)
				}
			}
		})
	}
}
