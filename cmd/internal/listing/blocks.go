package listing

import (
	"regexp"
	"strings"
)

// Block is a basic block of IR.
type Block struct {
	Label string
	Lines []Line
	Edges []Edge
}

// Edge leads to the block with the label To.
type Edge struct {
	To   string
	When string // "true", "false", "default", the value of a case, or nothing for a plain jump
}

var (
	blockLabel = regexp.MustCompile(`^([\w.$-]+):$`)
	jumpTarget = regexp.MustCompile(`label %([\w.$-]+)`)
	switchCase = regexp.MustCompile(`^i\d+ (\S+), label `)
)

// Blocks splits a function of IR. The entry comes first.
func (f Func) Blocks() (blocks []Block) {
	for _, line := range f.Lines[1 : len(f.Lines)-1] {
		match := blockLabel.FindStringSubmatch(line.Text)
		if match != nil {
			blocks = append(blocks, Block{Label: match[1]})
			continue
		}
		if len(blocks) == 0 { // LLVM may leave the entry without a name
			blocks = append(blocks, Block{})
		}
		if last := &blocks[len(blocks)-1]; line.Text != "" {
			last.Lines, last.Edges = append(last.Lines, line), append(last.Edges, edgesOf(strings.TrimSpace(line.Text))...)
		}
	}
	return blocks
}

func edgesOf(instruction string) []Edge {
	targets := jumpTarget.FindAllStringSubmatch(instruction, -1)
	switch value := switchCase.FindStringSubmatch(instruction); {
	case len(targets) == 0:
		return nil
	case len(targets) == 2:
		return []Edge{{targets[0][1], "true"}, {targets[1][1], "false"}}
	case value != nil:
		return []Edge{{targets[0][1], value[1]}}
	case strings.HasPrefix(instruction, "switch "):
		return []Edge{{targets[0][1], "default"}}
	}
	return []Edge{{To: targets[0][1]}}
}

// IsDeadEnd tells that the program ends in the block, as it does after a failed check.
func (b Block) IsDeadEnd() bool {
	return strings.TrimSpace(b.Lines[len(b.Lines)-1].Text) == "unreachable"
}
