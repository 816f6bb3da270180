package shapes

import (
	"fmt"

	"vgm/sema/builtin"
	"vgm/sema/typed"
)

// apply gives the shape of a built-in's result, and notes a misfit among its arguments.
func (r *runner) apply(call *typed.BuiltinCall) typed.Shape {
	args := call.Args
	switch call.Builtin.Op {
	case builtin.Zeros, builtin.RandomMatrix, builtin.Identity:
		return typed.Shape{Rows: r.size(args[0]), Cols: r.size(args[len(args)-1])}
	case builtin.Slice:
		return typed.Shape{Rows: r.extent(args[1], args[2]), Cols: r.extent(args[3], args[4])}
	case builtin.MatrixNegate, builtin.MatrixScale, builtin.MatrixDivide, builtin.MatrixOfGraph:
		return r.shapeOf(args[0])
	case builtin.MatrixPrescale:
		return r.shapeOf(args[1])
	case builtin.Transpose:
		shape := r.shapeOf(args[0])
		return typed.Shape{Rows: shape.Cols, Cols: shape.Rows}
	case builtin.MatrixAdd:
		return r.entrywise(call, "cannot add a %s matrix and a %s matrix")
	case builtin.MatrixSubtract:
		return r.entrywise(call, "cannot subtract a %[2]s matrix from a %[1]s matrix")
	case builtin.Hadamard:
		return r.entrywise(call, "cannot multiply a %s matrix by a %s matrix entry by entry")
	case builtin.MatrixMultiply:
		return r.product(call)
	case builtin.Solve:
		return r.solve(call)
	case builtin.Trace, builtin.Det, builtin.Inverse, builtin.Power, builtin.GraphOfMatrix:
		return r.square(call)
	}
	return unknown()
}

func clash(a, b int64) bool { return a != b && a != typed.Unknown && b != typed.Unknown }

// agreed is the size that two which must be equal have, if either is known.
func agreed(a, b int64) int64 { return max(a, b) }

func (r *runner) extent(first, end typed.Expr) int64 {
	from, to := r.size(first), r.size(end)
	if from == typed.Unknown || to < from {
		return typed.Unknown
	}
	return to - from
}

func (r *runner) entrywise(call *typed.BuiltinCall, complaint string) typed.Shape {
	a, b := r.shapeOf(call.Args[0]), r.shapeOf(call.Args[1])
	if clash(a.Rows, b.Rows) || clash(a.Cols, b.Cols) {
		return r.misfit(call, fmt.Sprintf(complaint, a, b), "both must have the same shape")
	}
	return typed.Shape{Rows: agreed(a.Rows, b.Rows), Cols: agreed(a.Cols, b.Cols)}
}

func (r *runner) product(call *typed.BuiltinCall) typed.Shape {
	a, b := r.shapeOf(call.Args[0]), r.shapeOf(call.Args[1])
	if !clash(a.Cols, b.Rows) {
		return typed.Shape{Rows: a.Rows, Cols: b.Cols}
	}
	help := fmt.Sprintf("the first one's columns (%d) must match the second one's rows (%d)", a.Cols, b.Rows)
	if b.Cols == a.Rows && b.Cols != typed.Unknown && a != b {
		help += "; in the other order they fit"
	}
	return r.misfit(call, fmt.Sprintf("cannot multiply a %s matrix by a %s matrix", a, b), help)
}

func (r *runner) solve(call *typed.BuiltinCall) typed.Shape {
	a, b := r.shapeOf(call.Args[0]), r.shapeOf(call.Args[1])
	if clash(a.Rows, b.Rows) {
		message := fmt.Sprintf("cannot solve a %s system for a %s right-hand side", a, b)
		return r.misfit(call, message, "both must have the same number of rows")
	}
	return typed.Shape{Rows: a.Cols, Cols: b.Cols}
}

func (r *runner) square(call *typed.BuiltinCall) typed.Shape {
	shape := r.shapeOf(call.Args[0])
	if clash(shape.Rows, shape.Cols) {
		return r.misfit(call, fmt.Sprintf("`%s` needs a square matrix, but this one is %s", call.Builtin.Name, shape), "")
	}
	size := agreed(shape.Rows, shape.Cols)
	return typed.Shape{Rows: size, Cols: size}
}

// checkEdges notes the first node of a graph literal that the graph does not have.
func (r *runner) checkEdges(s *typed.SetEdges) {
	count := r.shapeOf(s.Target).Rows
	for _, line := range s.Lines {
		if len(line.Edges) > 0 && !r.checkNode(line.From, count) {
			return
		}
		for _, edge := range line.Edges {
			if !r.checkNode(edge.To, count) {
				return
			}
		}
	}
}

func (r *runner) checkNode(e typed.Expr, count int64) (mayExist bool) {
	switch node := r.fold(e); {
	case node != nil && node.Int < 1:
		r.misfit(e, fmt.Sprintf("there is no node %d", node.Int), "nodes count from 1")
	case node != nil && count != typed.Unknown && node.Int > count:
		r.misfit(e, fmt.Sprintf("there is no node %d in a graph of %d nodes", node.Int, count),
			"a literal replaces the edges and keeps the number of nodes")
	default:
		return true
	}
	return false
}
