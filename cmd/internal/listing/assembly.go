package listing

import (
	"regexp"
	"strings"
)

var (
	functionStart = regexp.MustCompile(`-- Begin function ([\w.]+)$`)
	fileDirective = regexp.MustCompile(`^\s*\.file\s+(\d+)\s.*["/](\d+)"`)
	locDirective  = regexp.MustCompile(`^\s*\.loc\s+(\d+) (\d+)`)
	// bookkeeping is what only the assembler needs, and lines that are all comment.
	bookkeeping = regexp.MustCompile(`^\s*(\.(cfi_\w+|file|globl|local|p2align|prefalign|section|size|text|type)\b|\.?L(tmp|func_begin|func_end)\d+:|#|//|;|$)`)
)

// ParseAssembly lists the functions in clang's assembly, each with its constants.
func ParseAssembly(text string) (funcs []Func) {
	files := map[string]string{} // the assembler's numbers for them, to ours
	var current *Func
	var origin Origin
	for line := range strings.Lines(text) {
		line = strings.TrimSuffix(line, "\n")
		if match := fileDirective.FindStringSubmatch(line); match != nil {
			files[match[1]] = match[2]
		}
		if match := functionStart.FindStringSubmatch(line); match != nil {
			current, origin = &Func{Symbol: match[1]}, Origin{}
		}
		switch loc := locDirective.FindStringSubmatch(line); {
		case current == nil:
		case strings.HasSuffix(line, "-- End function"):
			funcs, current = append(funcs, *current), nil
		case loc != nil:
			origin = ParseOrigin(files[loc[1]], loc[2])
			if !current.IsValid() {
				current.Origin = origin
			}
		case bookkeeping.MatchString(line):
		case strings.HasPrefix(line, "\t") && !strings.HasPrefix(line, "\t."):
			current.Lines = append(current.Lines, Line{line, origin})
		default: // a label, or data
			current.Lines = append(current.Lines, Line{Text: line})
		}
	}
	return funcs
}
