package effects

import (
	"slices"

	"vgm/frontend/diag"
	"vgm/sema/builtin"
	"vgm/sema/typed"
)

// tally is what a function does with a variable that is a copy of something else.
type tally struct {
	firstWrite typed.Expr
	looks      int // mentions, other than as the target of a statement
	measures   int // those looks that ask only for its size
	isResized  bool
}

// warnOfLostChanges finds parameters and loop variables that are changed and never looked at. Their
// author expected the original to change, as it would in Python or Java.
func (a *Analysis) warnOfLostChanges(f *typed.Func, diags *diag.List) {
	var copies []*typed.Var
	tallies := map[*typed.Var]*tally{}
	watch := func(v *typed.Var) {
		if v.Changed && !v.IsReference() {
			copies, tallies[v] = append(copies, v), &tally{}
		}
	}
	for _, param := range f.Params {
		watch(param)
	}
	typed.Inspect(f.Body, func(n typed.Node) {
		if loop, isForEach := n.(*typed.ForEach); isForEach {
			watch(loop.Var)
		} else if len(copies) > 0 {
			a.count(n, tallies)
		}
	})
	for _, v := range copies {
		if t := tallies[v]; t.firstWrite != nil && (t.looks == 0 || t.looks == t.measures && !t.isResized) {
			warning := diags.Warnf(t.firstWrite.Where(), "this changes a copy, and nothing looks at `%s` afterwards", v.Name)
			if slices.Contains(f.Params, v) {
				warning.Helpf("to change the caller's value, declare the parameter `ref`")
			} else {
				warning.Helpf("to change the elements themselves, loop over their indices")
			}
		}
	}
}

func (a *Analysis) count(n typed.Node, tallies map[*typed.Var]*tally) {
	noteWrite := func(w write) {
		if t := tallies[typed.Root(w.place)]; t != nil {
			_, isWhole := w.place.(*typed.VarRef)
			t.isResized = t.isResized || w.resizes && isWhole
			t.looks--
			if t.firstWrite == nil {
				t.firstWrite = w.place
			}
		}
	}
	switch n := n.(type) {
	case *typed.VarRef:
		if t := tallies[n.Var]; t != nil {
			t.looks++
		}
	case *typed.BuiltinCall:
		if op := n.Builtin.Op; op == builtin.Length || op == builtin.Rows || op == builtin.Cols {
			if whole, isVariable := n.Args[0].(*typed.VarRef); isVariable && tallies[whole.Var] != nil {
				tallies[whole.Var].measures++
			}
		}
	case *typed.Eval:
		// A function of the program's may well look at what it changes.
		if _, isCall := n.X.(*typed.Call); !isCall {
			a.eachWrite(n.X, noteWrite)
		}
	case *typed.Assign, *typed.Unpack, *typed.SetEdges:
		a.eachWrite(n, noteWrite)
	}
}
