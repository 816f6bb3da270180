package matrices

import (
	"fmt"
	"strings"
)

// model is a matrix computed by the definitions alone. Its entries stay small multiples of powers
// of two, so that no order of operations rounds them.
type model struct {
	rows, cols int
	entries    []float64
}

func tabulate(rows, cols int, entry func(i, j int) float64) model {
	m := model{rows: rows, cols: cols}
	for n := range rows * cols {
		m.entries = append(m.entries, entry(n/cols, n%cols))
	}
	return m
}

// pattern is what the program's function of that name makes.
func pattern(rows, cols, seed int) model {
	return tabulate(rows, cols, func(i, j int) float64 { return float64((i*i+3*j+seed*(i+j+1))%5 - 2) })
}

func (m model) at(i, j int) float64 { return m.entries[i*m.cols+j] }

func (m model) with(entry func(x float64, i, j int) float64) model {
	return tabulate(m.rows, m.cols, func(i, j int) float64 { return entry(m.at(i, j), i, j) })
}

func (m model) times(b model) model {
	return tabulate(m.rows, b.cols, func(i, j int) (sum float64) {
		for k := range m.cols {
			sum += m.at(i, k) * b.at(k, j)
		}
		return sum
	})
}

func (m model) transposed() model {
	return tabulate(m.cols, m.rows, func(i, j int) float64 { return m.at(j, i) })
}

func (m model) trace() (sum float64) {
	for i := range m.rows {
		sum += m.at(i, i)
	}
	return sum
}

// String is what the program's function `show` prints. It tells -0 from 0.
func (m model) String() string {
	var text strings.Builder
	fmt.Fprintf(&text, "%dx%d", m.rows, m.cols)
	for _, x := range m.entries {
		fmt.Fprintf(&text, " %.6g", x)
	}
	return text.String() + "\n"
}
