package generator

import (
	"cmp"
	"fmt"

	"vgm/sema/types"
)

// countedLoop is of the kind whose bounds checks are hoisted, with indices around the bounds.
func (g *generator) countedLoop() {
	isIndexed := func(r route) bool { return types.Element(r.t) != nil && !isA[types.Map](r) }
	walk := walk{generator: g, i: g.counter(), other: cmp.Or(g.place(changeable(is(types.Int)), 0), "fuel")}
	walk.container = g.with(changeable(isIndexed), 0, func(place string, t types.Type) string {
		walk.t = t
		return place
	})
	if walk.container == "" {
		g.whileLoop()
		return
	}
	if g.chance(50) {
		k := &variable{name: g.name("k"), t: types.Int}
		g.emit(fmt.Sprintf("int %s = %d;", k.name, g.below(3)))
		g.variables, walk.other = append(g.variables, k), k.name
	}
	g.attempt(walk.head, "loop for ("+walk.i.name+" in range(2)) {")
	g.loopBody(func() {
		if g.chance(25) {
			g.stmts(1)
		}
		for range g.between(1, 2) {
			g.attempt(walk.stmt, "")
		}
	}, walk.i)
}

// walk is a counter that runs along a container.
type walk struct {
	*generator
	i         *variable
	container string
	t         types.Type
	other     string // an int for bounds and offsets, which the body may change
}

func (w walk) size() string {
	if w.t == types.Matrix {
		return w.container + pick(w.generator, ".getCols()", ".getRows()")
	}
	return w.container + ".length()"
}

func (w walk) head() string {
	pattern := pick(w.generator,
		"int %[1]s = %[2]s; %[1]s < %[3]s; %[1]s += 1",
		"int %[1]s = %[2]s; (%[1]s lte %[3]s - 1); incr(%[1]s)",
		"int %[1]s = %[2]s; %[1]s < %[3]s; expr %[1]s = add(%[1]s, 2)",
		"int %[1]s = %[3]s - 1; %[1]s >= %[2]s; decr(%[1]s)",
		"int %[1]s = %[3]s - 1; %[1]s > %[2]s - 1; %[1]s -= 1",
		"%[1]s in range(%[2]s, %[3]s)")
	from := pick(w.generator, "0", "0", "0", "1", "-1", w.other)
	to := pick(w.generator, w.size(), w.size(), w.size(), w.size()+" - 1", w.size()+" + 1", "2", w.other)
	return "loop for (" + fmt.Sprintf(pattern, w.i.name, from, to) + ") {"
}

func (w walk) position() string {
	i := w.i.name
	return pick(w.generator, i, i, i, i, i+" - 1", i+" + 1", w.size()+" - 1 - "+i, i+" + "+w.other, w.other+" - "+i, i+" / 2", "0")
}

func (w walk) element() string {
	if w.t == types.Matrix {
		return fmt.Sprintf("%s[%s][%s]", w.container, pick(w.generator, "0", w.position()), w.position())
	}
	return w.container + "[" + w.position() + "]"
}

func (w walk) stmt() string {
	elem := types.Element(w.t)
	forms := []form{
		{4, fill("%s = %s;", w.element, w.element)},
		{3, fill("%s = %s;", w.element, w.operand(elem, 1))},
	}
	if elem == types.Int || elem == types.Float || elem == types.String {
		forms = append(forms, form{3, fill("%s += %s;", w.element, w.element)})
	}
	if w.t == types.Matrix {
		forms = append(forms, form{3, fill(w.container+".addVal(%s, %s, %s);", w.position, w.position, w.element)})
	}
	if _, isVect := w.t.(types.Vect); isVect {
		forms = append(forms, form{1, fill(w.container + ".pop();")})
	}
	forms = append(forms, form{1, fill("incr(" + w.other + ");")})
	stmt := w.oneOf(forms...)
	return pick(w.generator, stmt, stmt, stmt, "if ("+w.i.name+" > 0) { "+stmt+" }")
}
