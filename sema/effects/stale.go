package effects

import (
	"slices"

	"vgm/sema/typed"
	"vgm/sema/types"
)

// findStaleAddresses finds the parameters that an address will not do for: in `nodes[i].grow()`,
// `this` would dangle if the method appended to the global `nodes`.
func (a *Analysis) findStaleAddresses(calls []*typed.Call) {
	// passedOn has, for each reference, the parameters that need a path if it has one itself.
	passedOn := map[*typed.Var][]*typed.Var{}
	var stale []*typed.Var
	for _, call := range calls {
		callee := a.summaries[call.Func]
		for i, param := range call.Func.Params {
			if !param.IsReference() || callee.resized.Sign() == 0 || !a.isReachableOtherwise(call, i) {
				continue
			}
			root := typed.Root(call.Args[i])
			passedOn[root] = append(passedOn[root], param)
			if a.canMove(callee, typed.Containers(call.Args[i])) {
				stale = append(stale, param)
			}
		}
	}
	for ; len(stale) > 0; stale = stale[1:] {
		if param := stale[0]; param.Holding != typed.ByPath {
			param.Holding = typed.ByPath
			stale = append(stale, passedOn[param]...)
		}
	}
}

// isReachableOtherwise reports whether the callee can change the variable of argument i by another
// name: as a global, or through another argument.
func (a *Analysis) isReachableOtherwise(call *typed.Call, i int) bool {
	access := AccessOf(call.Args[i])
	reachable := a.isAmong(access.root, &a.summaries[call.Func].globals)
	a.eachWrite(call, func(w write) {
		reachable = reachable || w.place != call.Args[i] && a.Overlap(accessWithin(w.place, w.fields), access)
	})
	return reachable
}

// canMove reports whether a callee resizes a value that can be, or hold, one of the containers.
func (a *Analysis) canMove(callee *summary, containers []types.Type) bool {
	for resized, bit := range a.typeBits {
		isAffected := func(container types.Type) bool { return resized == container || a.holds(resized, container) }
		if callee.resized.Bit(bit) == 1 && slices.ContainsFunc(containers, isAffected) {
			return true
		}
	}
	return false
}
