package differential

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"vgm/sema/typed"
)

// A comparison that cannot fail is worth nothing, so these compilers have a fault put in.
func TestPlantedFaultsAreCaught(t *testing.T) {
	t.Setenv("ASAN_OPTIONS", "detect_leaks=1:symbolize=0")
	batch := subjects(t, 1, batchSize)
	for name, planted := range map[string]struct {
		compiler
		symptom string
	}{
		"a missing copy":        {compiler{editTree: moveInsteadOfCopying}, "output (-want +got)"},
		"a copy of the pointer": {compiler{editIR: copyOnlyPointers}, "AddressSanitizer"},
		"a missing free":        {compiler{editIR: forgetLastFrees}, "LeakSanitizer"},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			faults := planted.compare(t, batch)
			if !slices.ContainsFunc(faults, func(fault string) bool { return strings.Contains(fault, planted.symptom) }) {
				t.Errorf("no program shows %q: %q", planted.symptom, faults)
			}
		})
	}
}

// moveInsteadOfCopying takes every use of a local variable for its last.
func moveInsteadOfCopying(program *typed.Program) {
	for _, f := range program.Funcs {
		typed.Inspect(f.Body, func(n typed.Node) {
			if take, isTake := n.(*typed.Take); isTake {
				if root := typed.Root(take.X); root != nil && root.Kind == typed.Local {
					take.Move = true
				}
			}
		})
	}
}

// copyOnlyPointers gives the storage of a string, vect or matrix a second owner.
func copyOnlyPointers(ir string) string {
	deepCopy := regexp.MustCompile(`@vgm_value_copy\((ptr \S+, ptr \S+), ptr @type\.(?:string|vect|matrix)[^)]*\)`)
	return deepCopy.ReplaceAllString(ir, "@llvm.memmove.p0.p0.i64($1, i64 24, i1 false)") +
		"declare void @llvm.memmove.p0.p0.i64(ptr, ptr, i64, i1)\n"
}

// forgetLastFrees takes one call of free out of each function.
func forgetLastFrees(ir string) string {
	functions := strings.SplitAfter(ir, "\n}\n")
	for i, text := range functions {
		if last := strings.LastIndex(text, "call void @free("); last >= 0 {
			functions[i] = text[:last] + "; " + text[last:]
		}
	}
	return strings.Join(functions, "")
}
