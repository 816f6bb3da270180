package lsp

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tliron/glsp"
	protocol "github.com/tliron/glsp/protocol_3_16"

	"vgm/frontend/scanner"
	"vgm/frontend/source"
	"vgm/sema/builtin"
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
		"```vgm\n" + signatureOf(reference.Symbol, a.Index.Receivers[reference.Span]) + "\n```",
		a.describeShape(reference),
		docs{}.of(reference.Symbol),
	}
	parts = slices.DeleteFunc(parts, func(part string) bool { return part == "" })
	return &protocol.Hover{Contents: markdown(strings.Join(parts, "\n\n")), Range: new(rangeOf(reference.Span))}, nil
}

func markdown(text string) protocol.MarkupContent {
	return protocol.MarkupContent{Kind: protocol.MarkupKindMarkdown, Value: text}
}

// signatureOf shows a symbol as it is declared. The receiver, if any, gives a method its types.
func signatureOf(symbol typed.Symbol, receiver types.Type) string {
	switch symbol := symbol.(type) {
	case *typed.Var:
		return symbol.Signature() + constantValue(symbol)
	case *typed.Func:
		return "func " + symbol.Signature()
	case *typed.Label:
		return symbol.Name + ":"
	case *types.Field:
		return (&typed.Var{Name: symbol.Name, Type: symbol.Type}).Signature()
	case *types.Record:
		return recordSignature(symbol)
	case *builtin.Builtin:
		return instantiated(symbol, receiver).Signature()
	}
	return symbol.SymbolName()
}

func constantValue(v *typed.Var) string {
	switch {
	case v.Value == nil:
	case v.Type == types.Int:
		return fmt.Sprint(" = ", v.Value.Int)
	case v.Type == types.Float:
		return fmt.Sprint(" = ", v.Value.Float)
	}
	return ""
}

func recordSignature(record *types.Record) string {
	lines := []string{"struct " + record.Name + " {"}
	if record.IsClass {
		lines[0] = "class " + record.Name + " {"
	}
	for _, field := range record.Fields {
		if !isHidden(field) {
			lines = append(lines, "    "+signatureOf(field, nil)+";")
		}
	}
	return strings.Join(lines, "\n") + "\n}"
}

func instantiated(generic *builtin.Builtin, receiver types.Type) *builtin.Builtin {
	if receiver == nil {
		return generic
	}
	b := *generic
	b.Result, b.Params = builtin.Instantiate(b.Result, receiver), slices.Clone(b.Params)
	for i := range b.Params {
		b.Params[i].Type = builtin.Instantiate(b.Params[i].Type, receiver)
	}
	return &b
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

// docs finds the documentation of symbols, scanning each file at most once.
type docs map[*source.File]scanner.Comments

func (d docs) of(symbol typed.Symbol) string {
	if b, isBuiltin := symbol.(*builtin.Builtin); isBuiltin {
		return b.Doc
	}
	decl := typed.DeclarationOf(symbol)
	if v, isVar := symbol.(*typed.Var); decl.File == nil || isVar && v.Kind == typed.Param {
		return ""
	}
	if _, scanned := d[decl.File]; !scanned {
		d[decl.File] = scanner.CommentsOf(decl.File)
	}
	return d[decl.File].About(decl.Start)
}
