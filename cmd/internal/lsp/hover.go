package lsp

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tliron/glsp"
	protocol "github.com/tliron/glsp/protocol_3_16"

	"vgm/cmd/internal/doc"
	"vgm/sema/typed"
	"vgm/sema/types"
)

func (s *server) hover(_ *glsp.Context, params *protocol.HoverParams) (*protocol.Hover, error) {
	c, err := s.cursorAt(params.TextDocumentPositionParams)
	if err != nil {
		return nil, err
	}
	reference := s.referenceAt(c)
	if reference == nil {
		return nil, nil
	}
	a := s.analysisOf(c.document)
	parts := []string{
		"```vgm\n" + doc.Signature(reference.Symbol, a.Index.Receivers[reference.Span]) + "\n```",
		a.describeShape(reference),
		doc.Comments{}.Of(reference.Symbol),
	}
	parts = slices.DeleteFunc(parts, func(part string) bool { return part == "" })
	return &protocol.Hover{Contents: markdown(strings.Join(parts, "\n\n")), Range: new(rangeOf(reference.Span))}, nil
}

func markdown(text string) protocol.MarkupContent {
	return protocol.MarkupContent{Kind: protocol.MarkupKindMarkdown, Value: text}
}

// describeShape tells what is known of the size of a variable, or of the result of a built-in.
func (a *analysis) describeShape(reference *typed.Reference) string {
	e := a.shapedExpr(reference)
	switch shape := a.Shapes[e]; {
	case e == nil:
		return ""
	case e.Type() == types.Graph:
		return fmt.Sprintf("Nodes: %d", shape.Rows)
	default:
		return "Shape: " + shape.String()
	}
}

// shapedExpr is the expression with a known shape that a name stands for, or nil.
func (a *analysis) shapedExpr(reference *typed.Reference) (found typed.Expr) {
	wanted := reference.Span
	if call := a.nodeFor(reference); call != nil {
		wanted = call.Where()
	}
	for e := range a.Shapes {
		if e.Where() == wanted {
			found = e
		}
	}
	return found
}

// nodeFor is the first value of a variable that is being declared, or the call of a built-in.
func (a *analysis) nodeFor(reference *typed.Reference) (found typed.Node) {
	for _, f := range a.Funcs {
		typed.Inspect(f.Body, func(n typed.Node) {
			switch n := n.(type) {
			case *typed.Declare:
				if reference.Declares && n.Var == reference.Symbol && n.Value != nil {
					found = n.Value
				}
			case *typed.BuiltinCall: // inner calls come later, and win
				if n.Builtin == reference.Symbol && touches(n.Span, reference.Span.File, reference.Span.Start) {
					found = n
				}
			}
		})
	}
	return found
}
