package effects

import (
	"math/big"

	"vgm/sema/typed"
)

// Access is a part of a variable: as much of a place as the analysis tells apart.
type Access struct {
	root   *typed.Var
	fields fieldSet
}

// fieldSet has a bit for each field of a record or tuple. The last bit stands for all further ones.
type fieldSet uint64

const allFields = ^fieldSet(0)

// AccessOf is the part of a variable that a place lies in.
func AccessOf(place typed.Expr) Access { return accessWithin(place, allFields) }

// accessWithin is AccessOf for only some fields of the value at the place.
func accessWithin(place typed.Expr, fields fieldSet) Access {
	for ; place != nil; place = typed.Base(place) {
		switch place := place.(type) {
		case *typed.VarRef:
			return Access{place.Var, fields}
		case *typed.Member:
			fields = 1 << min(place.Index, 63)
		case *typed.Element, *typed.Cell:
			fields = allFields
		}
	}
	return Access{}
}

// Change is one thing that executing a node can do: change part of a variable, or some globals.
type Change struct {
	access  Access
	globals *big.Int
}

// AppendChanges adds what n itself can change, leaving its operands aside.
func (a *Analysis) AppendChanges(changes []Change, n typed.Node) []Change {
	a.eachWrite(n, func(w write) { changes = append(changes, Change{access: accessWithin(w.place, w.fields)}) })
	if call, isCall := n.(*typed.Call); isCall && a.summaries[call.Func].globals.Sign() != 0 {
		changes = append(changes, Change{globals: &a.summaries[call.Func].globals})
	}
	return changes
}

// Disturbs reports whether any of the changes can alter or move what lies at an access.
func (a *Analysis) Disturbs(changes []Change, access Access) bool {
	for _, change := range changes {
		if a.Overlap(change.access, access) || change.globals != nil && a.isAmong(access.root, change.globals) {
			return true
		}
	}
	return false
}
