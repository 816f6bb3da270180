// Package matrices holds random matrix expressions, as written and as the matrix pass rewrites
// them, against a model that computes them with plain loops.
package matrices

import (
	"fmt"
	"math/rand/v2"
	"os"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"vgm/tests/internal/vgmtest"
)

const prelude = `
int misfit = -1;
func matrix pattern(int rows, int cols, int seed) {
    matrix m = zeros(rows, cols);
    loop for (i in range(0, rows)) {
        loop for (j in range(0, cols)) { m[i][j] = (i * i + 3 * j + seed * (i + j + 1)) % 5 - 2; }
    }
    return m;
}
func float loud(float x) { print("number ", x); return x; }
func matrix bump(ref matrix m) {
    print("bump");
    m = m * 2;
    return m;
}
func void show(matrix m) {
    write(m.getRows(), "x", m.getCols());
    loop for (i in range(0, m.getRows())) {
        loop for (j in range(0, m.getCols())) { write(" ", m[i][j]); }
    }
    print("");
}
`

type variable struct {
	name  string
	value model
}

// generator writes one function, and what it must print.
type generator struct {
	random       *rand.Rand
	sizes        []int
	known        bool // the compiler can see the shapes
	variables    []*variable
	declarations strings.Builder
	output       *strings.Builder
	index        int
}

func (g *generator) size() int { return g.sizes[g.random.IntN(len(g.sizes))] }

// variable prefers one that exists, so that operands alias each other and the destination.
func (g *generator) variable(rows, cols int) *variable {
	for _, v := range g.variables {
		if v.value.rows == rows && v.value.cols == cols && g.random.IntN(3) > 0 {
			return v
		}
	}
	seed := g.random.IntN(5)
	v := &variable{fmt.Sprint("m", len(g.variables)), pattern(rows, cols, seed)}
	g.variables = append(g.variables, v)
	if g.known {
		fmt.Fprintf(&g.declarations, "    matrix %s = pattern(%d, %d, %d).slice(0, %[2]d, 0, %[3]d);\n", v.name, rows, cols, seed)
	} else {
		// In the run that asks for it, some matrices of this function are a row too high.
		extra := fmt.Sprintf("int(misfit == %d)", g.index-g.random.IntN(2)*1000)
		fmt.Fprintf(&g.declarations, "    matrix %s = pattern(%d + %s, %d, %d);\n", v.name, rows, extra, cols, seed)
	}
	return v
}

func (g *generator) number() (string, float64) {
	x := []float64{2, -1, 0.5, -4}[g.random.IntN(4)]
	if g.random.IntN(3) == 0 {
		fmt.Fprintln(g.output, "number", x)
		return fmt.Sprintf("loud(%g)", x), x
	}
	return fmt.Sprintf("(%g)", x), x
}

func (g *generator) operand(rows, cols int) (string, model) {
	v := g.variable(rows, cols)
	if g.known || g.random.IntN(8) > 0 {
		return v.name, v.value
	}
	fmt.Fprintln(g.output, "bump")
	v.value = v.value.with(func(x float64, _, _ int) float64 { return x * 2 })
	return "bump(" + v.name + ")", v.value
}

func (g *generator) expression(rows, cols, depth int) (string, model) {
	if depth == 0 || g.random.IntN(8) == 0 {
		return g.operand(rows, cols)
	}
	switch choice := g.random.IntN(10); {
	case choice < 4:
		inner := g.size()
		left, a := g.expression(rows, inner, depth-1)
		right, b := g.expression(inner, cols, depth-1)
		return "(" + left + " * " + right + ")", a.times(b)
	case choice < 7:
		left, a := g.expression(rows, cols, depth-1)
		return g.combine(left, a, depth)
	case choice < 8:
		text, m := g.expression(cols, rows, depth-1)
		return "transpose(" + text + ")", m.transposed()
	}
	return g.scaled(rows, cols, depth)
}

func (g *generator) combine(left string, a model, depth int) (string, model) {
	right, b := g.expression(a.rows, a.cols, depth-1)
	switch g.random.IntN(5) {
	case 0:
		return left + ".hadamard(" + right + ")", a.with(func(x float64, i, j int) float64 { return x * b.at(i, j) })
	case 1, 2:
		return "(" + left + " - " + right + ")", a.with(func(x float64, i, j int) float64 { return x - b.at(i, j) })
	}
	return "(" + left + " + " + right + ")", a.with(func(x float64, i, j int) float64 { return x + b.at(i, j) })
}

func (g *generator) scaled(rows, cols, depth int) (string, model) {
	choice, before, after, factor := g.random.IntN(4), "-", "", -1.0
	if choice == 0 {
		before, factor = g.number()
		before += " * "
	}
	text, m := g.expression(rows, cols, depth-1)
	if choice >= 2 {
		after, factor = g.number()
		before, after = "", []string{" * ", " / "}[choice-2]+after
		factor = []float64{factor, 1 / factor}[choice-2]
	}
	return "(" + before + text + after + ")", m.with(func(x float64, _, _ int) float64 { return x * factor })
}

func (g *generator) statement() string {
	rows, cols := g.size(), g.size()
	switch g.random.IntN(5) {
	case 0:
		text, m := g.expression(rows, rows, 3)
		fmt.Fprintf(g.output, "%.6g\n", m.trace())
		return "print(trace(" + text + "));"
	case 1:
		text, m := g.expression(rows, cols, 3)
		fmt.Fprint(g.output, m)
		return "show(" + text + ");"
	case 2:
		v := g.variable(rows, cols)
		old := v.value
		text, m := g.expression(rows, cols, 2)
		v.value = old.with(func(x float64, i, j int) float64 { return x - m.at(i, j) })
		return v.name + " -= " + text + ";"
	}
	text, m := g.expression(rows, cols, 3)
	v := g.variables[g.random.IntN(len(g.variables))]
	v.value = m
	return v.name + " = " + text + ";"
}

func (g *generator) function() string {
	statement, names := g.statement(), []string{}
	for _, v := range g.variables {
		fmt.Fprint(g.output, v.value)
		names = append(names, "show("+v.name+");")
	}
	return fmt.Sprintf("func void case%d() {\n%s    %s\n    %s\n}\n", g.index, &g.declarations, statement, strings.Join(names, " "))
}

// generate makes a program of `count` functions. Every third has shapes that the compiler knows.
func generate(seed uint64, count int) (program, output string) {
	var functions, calls, want strings.Builder
	random := rand.New(rand.NewPCG(seed, 0))
	for i := range count {
		sizes := [][]int{{2}, {1, 3}, {4, 5}, {3}, {0, 2}, {1, 9}, {2, 7, 13}}[random.IntN(7)]
		g := &generator{random: random, sizes: sizes, known: i%3 == 0, output: &want, index: i}
		functions.WriteString(g.function())
		fmt.Fprintf(&calls, "    if (misfit < 0 or misfit == %d) { case%[1]d(); }\n", i)
	}
	main := "func void main() {\n    loop for (arg in args()) { misfit = int(arg); }\n" + calls.String() + "}\n"
	return prelude + functions.String() + main, want.String()
}

// Set VGM_TEST_SEED to try other expressions.
func TestRandomExpressions(t *testing.T) {
	const count = 120
	seed, _ := strconv.ParseUint(os.Getenv("VGM_TEST_SEED"), 10, 64)
	program, want := generate(seed, count)
	checked := func(flags ...string) func(args ...string) vgmtest.Result {
		run := build(t, program, flags...)
		result := run()
		if diff := cmp.Diff(want, result.Stdout); diff != "" || result.Status != 0 {
			t.Fatalf("with %v, it ended with status %d\n%s%s\n%s", flags, result.Status, result.Stderr, diff, program)
		}
		return run
	}
	written, rewritten := checked("-O0"), checked("-O2")
	checked("-O1", "--sanitize")

	failures := 0
	for i := range count {
		want := written(strconv.Itoa(i))
		if diff := cmp.Diff(want, rewritten(strconv.Itoa(i))); diff != "" {
			t.Errorf("case%d with shapes that may not fit:\n%s", i, diff)
		}
		if want.Status == 70 {
			failures++
		}
	}
	if failures < count/4 {
		t.Errorf("only %d of %d runs met a shape error", failures, count)
	}
}
