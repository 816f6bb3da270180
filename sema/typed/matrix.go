package typed

import (
	"vgm/frontend/source"
	"vgm/sema/builtin"
)

// MatrixExpr is put in by the matrix pass for a whole tree of matrix operations. Evaluating it
// follows Written, evaluating operands and checking shapes in the program's order, and only then
// computes, as Plan says. Its type is matrix, or float if Written is a trace.
type MatrixExpr struct {
	Of
	Operands []Expr // matrices and floats
	Written  *Term
	// Plan is nil if all shapes are small and known: Written is then computed in registers.
	Plan *Plan
}

// Term is a matrix operation as the program wrote it or, without Args, one of the Operands.
type Term struct {
	source.Span
	Op      builtin.Op
	Args    []*Term
	Operand int
	Shape   Shape
}

// IsOperand tells a leaf from an operation.
func (t *Term) IsOperand() bool { return t.Args == nil }

// Scaling splits a multiplication or division by a number into its matrix and that number.
func (t *Term) Scaling() (matrix, number *Term) {
	if t.Op == builtin.MatrixPrescale {
		return t.Args[1], t.Args[0]
	}
	return t.Args[0], t.Args[1]
}

// Plan is one pass over memory that gives the value of Term.
type Plan struct {
	Kind   PlanKind
	Term   *Term
	Inputs []Input

	// Scales are the numbers in a Sweep. A Chain or ChainTrace is multiplied by all of its Scales,
	// and by -1 if Negated.
	Scales  []*Term
	Negated bool
	// Addend, if there is one, is added to a Chain.
	Addend *Plan
}

// Input is a matrix that a Plan reads.
type Input struct {
	*Plan
	Transposed bool // only in a Chain or ChainTrace
}

// PlanKind is what a Plan does with its inputs.
type PlanKind uint8

const (
	// Given has none: Term is an operand.
	Given PlanKind = iota
	// Sweep computes Term entry by entry, down to the terms of its inputs.
	Sweep
	// Chain multiplies them in the cheapest order. A single one is only transposed.
	Chain
	// ChainTrace gives the trace of their product.
	ChainTrace
)
