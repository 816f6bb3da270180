package evaluator

import (
	"math"
	"strings"

	"vgm/sema/builtin"
	"vgm/sema/typed"
	"vgm/sema/types"
)

func matrixOf(rows, cols int64, entry func(i, j int64) float64) value {
	a := value{t: types.Matrix, shape: typed.Shape{Rows: rows, Cols: cols}}
	for k := range rows * cols {
		a.items = append(a.items, floatOf(entry(k/cols, k%cols)))
	}
	return a
}

func (v value) at(i, j int64) float64 { return v.items[i*v.shape.Cols+j].real }

func showMatrix(a value) string {
	rows := make([]string, a.shape.Rows)
	for i := range a.shape.Rows {
		rows[i] = "[\t"
		for j := range a.shape.Cols {
			rows[i] += showFloat(a.at(i, j)) + "\t"
		}
		rows[i] += "]"
	}
	return strings.Join(rows, "\n")
}

// assumeExact admits only numbers whose sums and products come out the same in any order.
func (m *machine) assumeExact(numbers []value) {
	for _, x := range numbers {
		m.assume(math.Abs(x.real) < 4096 && math.Mod(x.real, 1.0/16) == 0, "rounding is open")
	}
}

func (m *machine) ofMatrix(e *typed.BuiltinCall, args []value) value {
	a := args[0]
	rows, cols := a.shape.Rows, a.shape.Cols
	switch e.Builtin.Op {
	case builtin.Rows:
		return intOf(rows)
	case builtin.Cols:
		return intOf(cols)
	case builtin.Zeros:
		return m.blank(e, e.T, a.number, args[1].number)
	case builtin.Identity:
		return m.identity(e, a.number)
	case builtin.Transpose:
		turned := matrixOf(cols, rows, func(i, j int64) float64 { return a.at(j, i) })
		turned.isComputed = a.isComputed
		return turned
	case builtin.Slice:
		top, bottom, left, right := args[1].number, args[2].number, args[3].number, args[4].number
		m.require(0 <= top && top <= bottom && bottom <= rows && 0 <= left && left <= right && right <= cols, e, "no such slice")
		part := matrixOf(bottom-top, right-left, func(i, j int64) float64 { return a.at(top+i, left+j) })
		part.isComputed = a.isComputed
		return part
	case builtin.GraphOfMatrix:
		m.require(rows == cols, e, "not square")
		return m.graphOf(e, a)
	}

	m.assumeExact(args)
	for _, arg := range args {
		m.assumeExact(arg.items)
	}
	result := m.arithmetic(e, a, args[len(args)-1])
	m.assumeExact(result.items)
	m.assume(e.T == types.Matrix || result.real != 0, "the sign of a zero is open")
	result.isComputed = true
	return result
}

func (m *machine) arithmetic(e *typed.BuiltinCall, a, b value) value {
	each := func(a value, entry func(x float64) float64) value {
		return matrixOf(a.shape.Rows, a.shape.Cols, func(i, j int64) float64 { return entry(a.at(i, j)) })
	}
	pairwise := func(entry func(x, y float64) float64) value {
		m.require(a.shape == b.shape, e, "shapes differ")
		return matrixOf(a.shape.Rows, a.shape.Cols, func(i, j int64) float64 { return entry(a.at(i, j), b.at(i, j)) })
	}
	switch e.Builtin.Op {
	case builtin.MatrixAdd:
		return pairwise(func(x, y float64) float64 { return x + y })
	case builtin.MatrixSubtract:
		return pairwise(func(x, y float64) float64 { return x - y })
	case builtin.Hadamard:
		return pairwise(func(x, y float64) float64 { return x * y })
	case builtin.MatrixNegate:
		return each(a, func(x float64) float64 { return -x })
	case builtin.MatrixScale:
		return each(a, func(x float64) float64 { return x * b.real })
	case builtin.MatrixPrescale:
		return each(b, func(x float64) float64 { return a.real * x })
	case builtin.MatrixDivide:
		m.assumeExact([]value{floatOf(1 / b.real)})
		return each(a, func(x float64) float64 { return x / b.real })
	case builtin.MatrixMultiply:
		return m.product(e, a, b)
	case builtin.Power:
		m.require(a.shape.Rows == a.shape.Cols, e, "not square")
		m.assume(within(b.number, 4), "rounding is open")
		power := m.identity(e, a.shape.Rows)
		for range b.number {
			power = m.product(e, power, a)
		}
		return power
	case builtin.Trace:
		m.require(a.shape.Rows == a.shape.Cols, e, "not square")
		return m.sum(e.T, matrixOf(1, a.shape.Rows, func(_, j int64) float64 { return a.at(j, j) }).items)
	}
	if e.Builtin.Name != "sum" {
		panic(unknown(e))
	}
	return m.sum(e.T, a.items)
}

func (m *machine) identity(at typed.Node, size int64) value {
	a := m.blank(at, types.Matrix, size, size)
	for i := range size {
		a.items[i*size+i].real = 1
	}
	return a
}

func (m *machine) product(at typed.Node, a, b value) value {
	m.require(a.shape.Cols == b.shape.Rows, at, "shapes do not fit")
	return matrixOf(a.shape.Rows, b.shape.Cols, func(i, j int64) (sum float64) {
		for k := range a.shape.Cols {
			sum += a.at(i, k) * b.at(k, j)
		}
		return sum
	})
}
