// Package listing reads LLVM IR and assembly that were made of a traced module, and leaves behind
// their functions without bookkeeping, each line with the line of source that it came from.
package listing

import "strconv"

// Origin is a line of source. The zero Origin is none.
type Origin struct {
	File int // an index into the program's files
	Line int
}

// ParseOrigin reads the two numbers as LLVM repeats them.
func ParseOrigin(file, line string) Origin {
	index, fileErr := strconv.Atoi(file)
	number, lineErr := strconv.Atoi(line)
	if fileErr != nil || lineErr != nil || number == 0 {
		return Origin{}
	}
	return Origin{index, number}
}

// IsValid tells a line from the zero Origin.
func (o Origin) IsValid() bool { return o.Line > 0 }

// Line is an instruction, a label or a piece of data.
type Line struct {
	Text string
	Origin
}

// Func is the code of one function.
type Func struct {
	Symbol string
	Origin // of its heading
	Lines  []Line
}
