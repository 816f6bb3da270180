// Package advice knows the names that people bring from other languages, and what to write in
// their place. The checker and `vgm doc` ask it before they guess by spelling, which would lead
// from `tanh` to `tan`.
package advice

import (
	"slices"

	"vgm/frontend/diag"
)

// Nearest finds the candidate that was meant by name: as the word that another language uses, or
// else by its spelling.
func Nearest(name string, candidates []string) (string, bool) {
	for _, ours := range Synonyms(name) {
		if slices.Contains(candidates, ours) {
			return ours, true
		}
	}
	return diag.Closest(name, candidates)
}

// Synonyms lists the names that may do here what the foreign one does elsewhere.
func Synonyms(foreign string) []string {
	switch foreign {
	case "double", "real":
		return []string{"float"}
	case "long", "short", "unsigned", "size_t", "integer":
		return []string{"int"}
	case "vector", "list":
		return []string{"vect"}
	case "dict", "unordered_map":
		return []string{"map"}
	case "pair":
		return []string{"tuple"}
	case "str", "to_string":
		return []string{"string"}
	case "boolean":
		return []string{"bool"}
	case "printf", "println", "puts", "cout":
		return []string{"print"}
	case "scanf", "input", "cin":
		return []string{"read"}
	case "pow":
		return []string{"exp"}
	case "self":
		return []string{"this"}
	case "push", "push_back", "add":
		return []string{"append", "addEdge"}
	case "size", "len", "count":
		return []string{"length", "nodeCount"}
	case "substr", "substring":
		return []string{"strcut"}
	case "rows":
		return []string{"getRows"}
	case "cols":
		return []string{"getCols"}
	case "setVal", "set":
		return []string{"addVal"}
	case "neighbors", "neighbours":
		return []string{"adjNodes"}
	case "fabs":
		return []string{"abs"}
	case "ln":
		return []string{"log"}
	case "eye":
		return []string{"identity"}
	case "T":
		return []string{"transpose"}
	}
	return nil
}
