package differential

import (
	"slices"
	"strings"
	"testing"
)

// shrink removes lines and blocks from a program for as long as it still goes wrong. Rapid could
// shrink too, but by thousands of attempts, one at a time; here a batch of them shares one build.
func (c compiler) shrink(t *testing.T, s subject, fault string) (subject, string) {
	const attempts = 6
	lines := slices.DeleteFunc(strings.Split(s.text, "\n"), func(line string) bool { return line == "" })
	for next := len(lines) - 1; next >= 0; {
		// Each attempt goes on from the one before, so the last that fails has gained the most.
		var smaller []subject
		var starts []int
		for rest := lines; next >= 0 && len(smaller) < attempts; next-- {
			shorter := withoutStatement(rest, next)
			if candidate, ok := newSubject(strings.Join(shorter, "\n")); ok {
				smaller, starts, rest = append(smaller, candidate), append(starts, next), shorter
			}
		}
		if len(smaller) == 0 {
			break
		}
		faults := c.compare(t, smaller)
		kept := len(faults)
		for kept > 0 && faults[kept-1] == "" {
			kept--
		}
		if kept > 0 {
			s, fault = smaller[kept-1], faults[kept-1]
			lines = strings.Split(s.text, "\n")
		}
		if kept < len(smaller) {
			next = starts[kept] - 1
		}
	}
	return s, fault
}

// withoutStatement leaves out a line, with the block that it opens.
func withoutStatement(lines []string, start int) []string {
	end := start
	for open := 0; end < len(lines) && (end == start || open > 0); end++ {
		open += strings.Count(lines[end], "{") - strings.Count(lines[end], "}")
	}
	return slices.Concat(lines[:start], lines[end:])
}
