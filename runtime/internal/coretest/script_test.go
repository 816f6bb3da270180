package coretest

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"vgm/runtime/internal/ctest"
)

func build(t *testing.T, name string) ctest.Executable {
	t.Helper()
	return ctest.Build(t, ctest.Program{Source: "core/" + name + ".c"})
}

func newRandom() *rand.Rand {
	return rand.New(rand.NewPCG(1, 2))
}

// script collects commands for a test program, and the lines that it must answer.
type script struct {
	input         strings.Builder
	asked, wanted []string
}

func (s *script) do(format string, args ...any) {
	fmt.Fprintf(&s.input, format+"\n", args...)
}

func (s *script) expect(want any, format string, args ...any) {
	s.do(format, args...)
	s.asked = append(s.asked, fmt.Sprintf(format, args...))
	s.wanted = append(s.wanted, fmt.Sprint(want))
}

func (s *script) run(t *testing.T, program ctest.Executable, args ...string) {
	t.Helper()
	result := program.Run(t, s.input.String(), args...)
	got := strings.Split(strings.TrimSuffix(result.Stdout, "\n"), "\n")
	if result.Status != 0 || len(got) != len(s.wanted) {
		t.Fatalf("status %d after %d of %d answers\n%s", result.Status, len(got), len(s.wanted), result.Stderr)
	}
	for i, want := range s.wanted {
		if got[i] != want {
			t.Fatalf("answer %d, to %.300q:\n got %.300q\nwant %.300q", i, s.asked[i], got[i], want)
		}
	}
}

func braced[T any](items []T) string {
	texts := make([]string, len(items))
	for i, item := range items {
		texts[i] = fmt.Sprint(item)
	}
	return "{" + strings.Join(texts, ", ") + "}"
}

func bit(truth bool) int {
	if truth {
		return 1
	}
	return 0
}

func wantError(t *testing.T, result ctest.Result, message string) {
	t.Helper()
	if want := "t.vgm:1:2: runtime error: " + message + "\n"; result.Status != 70 || !strings.HasSuffix(result.Stderr, want) {
		t.Errorf("got status %d and %q, want 70 and %q", result.Status, result.Stderr, want)
	}
}
