package diag

import "strings"

// longestName keeps the search cheap; nobody types a longer name.
const longestName = 64

// Closest finds the candidate that name is most likely a misspelling of. Letter case is nearly
// free, and about one letter in three may be wrong, missing, extra or swapped with the next.
// Ties go to the earlier candidate.
func Closest(name string, candidates []string) (string, bool) {
	if name == "" || len(name) > longestName {
		return "", false
	}
	folded := strings.ToLower(name)
	best, bestDistance := "", min(len(name)/3, 3)+1
	for _, candidate := range candidates {
		gap := max(len(candidate)-len(name), len(name)-len(candidate))
		if candidate == name || gap >= bestDistance {
			continue
		}
		if distance := editDistance(folded, strings.ToLower(candidate), bestDistance); distance < bestDistance {
			best, bestDistance = candidate, distance
		}
	}
	return best, best != ""
}

// editDistance counts the edits from a to b, where a swap of neighbours is one. It gives up at limit.
func editDistance(a, b string, limit int) int {
	for a != "" && b != "" && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	if a == "" || b == "" {
		return min(len(a)+len(b), limit)
	}
	if limit <= 1 {
		return limit
	}
	rest := editDistance(a[1:], b[1:], limit-1)
	rest = editDistance(a[1:], b, rest)
	rest = editDistance(a, b[1:], rest)
	if len(a) > 1 && len(b) > 1 && a[0] == b[1] && a[1] == b[0] {
		rest = editDistance(a[2:], b[2:], rest)
	}
	return rest + 1
}
