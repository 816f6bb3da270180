package inspect

import (
	"context"
	"fmt"
	"html"
	"strings"

	"vgm/cmd/internal/listing"
)

const graphStart = `digraph program {
  graph [fontname="sans-serif", color="#b8bec8", style=rounded]
  node [shape=plain, fontname="monospace", fontsize=10]
  edge [fontname="sans-serif", fontsize=10, color="#555c66"]
`

// Graphviz draws the control flow of a stage of IR, with a frame around each function.
func (in *Inspector) Graphviz(ctx context.Context, stage Stage) (string, error) {
	funcs, err := in.functions(ctx, stage)
	var dot strings.Builder
	dot.WriteString(graphStart)
	for _, f := range funcs {
		in.drawFunction(&dot, f)
	}
	dot.WriteString("}\n")
	return dot.String(), err
}

// drawFunction can put symbols and labels between quotes as they are: they hold only letters,
// digits and a few harmless signs.
func (in *Inspector) drawFunction(dot *strings.Builder, f listing.Func) {
	fmt.Fprintf(dot, "  subgraph \"cluster %s\" {\n    label=%q\n", f.Symbol, f.Symbol)
	blocks, isDeadEnd := f.Blocks(), map[string]bool{}
	for _, block := range blocks {
		isDeadEnd[block.Label] = block.IsDeadEnd()
		fmt.Fprintf(dot, "    \"%s %s\" [label=<%s>]\n", f.Symbol, block.Label, in.table(block))
	}
	for _, block := range blocks {
		for _, edge := range block.Edges {
			style := "solid"
			if isDeadEnd[edge.To] {
				style = "dashed"
			}
			fmt.Fprintf(dot, "    \"%[1]s %[2]s\" -> \"%[1]s %[3]s\" [label=%[4]q, style=%[5]s]\n", f.Symbol, block.Label, edge.To, edge.When, style)
		}
	}
	dot.WriteString("  }\n")
}

// table is a block in the HTML of Graphviz's labels.
func (in *Inspector) table(block listing.Block) string {
	tint := "#dce6f7"
	if block.IsDeadEnd() {
		tint = "#f7dfdc"
	}
	var label strings.Builder
	fmt.Fprintf(&label, `<table border="0" cellborder="1" cellspacing="0" cellpadding="4" color="#555c66">`+
		`<tr><td bgcolor="%s">%s:</td></tr><tr><td align="left" balign="left">`, tint, labelText(block.Label))
	for quote, line := range in.quoted(block.Lines) {
		if quote != "" {
			fmt.Fprintf(&label, "\n"+`<font color="#1a7f37">; %s</font><br/>`, labelText(quote))
		}
		fmt.Fprintf(&label, "\n%s<br/>", labelText(strings.TrimPrefix(line.Text, "  ")))
	}
	return label.String() + "</td></tr></table>"
}

// labelText escapes text for a label. Graphviz reads backslashes there too, and trips over a
// closing bracket before a tag.
func labelText(text string) string {
	return strings.NewReplacer(`\`, `\\`, "]", "&#93;").Replace(html.EscapeString(text))
}
