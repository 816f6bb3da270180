package effects

import (
	"math/big"
	"slices"

	"vgm/sema/typed"
	"vgm/sema/types"
)

// aliases knows which variables can share storage. Each reference parameter is in one class with
// all the variables that are ever passed to it (Steensgaard's analysis), and types narrow that down.
type aliases struct {
	parent       map[*typed.Var]*typed.Var // a union-find forest
	classGlobals map[*typed.Var][]*typed.Var
	holdsMemo    map[[2]types.Type]bool
}

func (a *aliases) findAliases(globals []*typed.Var, calls []*typed.Call) {
	a.parent = map[*typed.Var]*typed.Var{}
	a.classGlobals = map[*typed.Var][]*typed.Var{}
	a.holdsMemo = map[[2]types.Type]bool{}
	for _, call := range calls {
		for i, param := range call.Func.Params {
			if !param.IsReference() {
				continue
			}
			if root := typed.Root(call.Args[i]); root != nil && a.class(root) != a.class(param) {
				a.parent[a.class(root)] = a.class(param)
			}
		}
	}
	for _, global := range globals {
		class := a.class(global)
		a.classGlobals[class] = append(a.classGlobals[class], global)
	}
}

func (a *aliases) class(v *typed.Var) *typed.Var {
	if a.parent[v] == nil {
		return v
	}
	a.parent[v] = a.class(a.parent[v])
	return a.parent[v]
}

func (a *aliases) holds(outer, inner types.Type) bool {
	key := [2]types.Type{outer, inner}
	if _, isKnown := a.holdsMemo[key]; !isKnown {
		a.holdsMemo[key] = types.Holds(outer, inner)
	}
	return a.holdsMemo[key]
}

// Overlap reports whether two accesses in one function can share storage.
func (a *aliases) Overlap(x, y Access) bool {
	shareFields := x.fields&y.fields != 0
	switch {
	case x.root == nil || y.root == nil:
		return false
	case x.root == y.root:
		return shareFields
	}
	return a.canPointInto(x.root, y.root, shareFields) || a.canPointInto(y.root, x.root, shareFields)
}

// canPointInto reports whether ref can name a part of v or, if whole counts, all of it. A function's
// own variables did not exist when its references were made.
func (a *aliases) canPointInto(ref, v *typed.Var, whole bool) bool {
	return ref.IsReference() && (v.Kind == typed.Global || v.IsReference()) && a.class(ref) == a.class(v) &&
		(whole && ref.Type == v.Type || a.holds(v.Type, ref.Type))
}

// isAmong reports whether v is one of a set of globals, or can refer into one.
func (a *Analysis) isAmong(v *typed.Var, globals *big.Int) bool {
	inSet := func(global *typed.Var) bool { return globals.Bit(a.globalBits[global]) == 1 }
	switch {
	case v == nil:
		return false
	case v.Kind == typed.Global:
		return inSet(v)
	}
	return v.IsReference() && slices.ContainsFunc(a.classGlobals[a.class(v)], func(global *typed.Var) bool {
		return inSet(global) && a.canPointInto(v, global, true)
	})
}
