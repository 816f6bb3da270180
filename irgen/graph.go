package irgen

import (
	"vgm/irgen/llvm"
	"vgm/sema/typed"
)

const edgeSize = 24 // of a VgmEdge

// setEdges hands the runtime a table of the literal's edges. The parts that are not constant are
// written into a copy of it.
func (f *function) setEdges(s *typed.SetEdges) {
	type patch struct {
		edge, field int
		value       llvm.Value
	}
	var table []llvm.Value
	var patches []patch
	evaluate := func(e typed.Expr) (llvm.Value, bool) {
		if value, isConstant := constantOrZero(e, registerType(e.Type())); isConstant {
			return value, true
		}
		return f.scalar(e), false
	}

	target := f.locate(s.Target)
	layout := f.runtimeType("VgmEdge", llvm.I64, llvm.I64, llvm.Double)
	for _, line := range s.Lines {
		var fields [3]llvm.Value
		var isConstant [3]bool
		fields[0], isConstant[0] = evaluate(line.From)
		for _, edge := range line.Edges {
			fields[1], isConstant[1] = evaluate(edge.To)
			fields[2], isConstant[2] = evaluate(edge.Weight)
			row := fields
			for i, value := range fields {
				if !isConstant[i] {
					patches, row[i] = append(patches, patch{len(table), i, value}), llvm.Zero(value.Type)
				}
			}
			table = append(table, llvm.StructOf(layout, row[:]...))
		}
	}

	count := int64(len(table))
	edges := f.module.NewConstant("edges", llvm.ArrayOf(layout, table)).Value
	if len(patches) > 0 {
		copied := f.reserve("edges", llvm.Array{Len: len(table), Elem: layout}, count*edgeSize)
		f.CopyBytes(copied, edges, count*edgeSize)
		edges = copied
	}
	for _, patch := range patches {
		edge := f.Element("edge", layout, edges, i64(int64(patch.edge)))
		f.Store(patch.value, f.Field("edge.field", layout, edge, patch.field))
	}
	f.perform("vgm_graph_set_edges", f.follow(target, changing), edges, i64(count), llvm.Bool(s.Weighted), f.site(s.Span))
}
