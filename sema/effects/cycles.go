package effects

import (
	"math"
	"slices"

	"vgm/sema/typed"
)

// calleesFirst groups the functions that can call each other, by Tarjan's algorithm, and lists
// each group after those that it calls. It numbers the groups that recurse in Func.Cycle.
func (a *Analysis) calleesFirst(funcs []*typed.Func) (groups [][]*typed.Func) {
	const finished = math.MaxInt
	var stack []*typed.Func
	depth := map[*typed.Func]int{} // on the stack, counted from 1

	// visit gives the smallest depth that f can reach.
	var visit func(f *typed.Func) int
	visit = func(f *typed.Func) int {
		if depth[f] != 0 {
			return depth[f]
		}
		stack = append(stack, f)
		depth[f] = len(stack)
		lowest := finished
		for _, call := range a.summaries[f].calls {
			lowest = min(lowest, visit(call.Func))
		}
		start := depth[f]
		if lowest < start {
			return lowest
		}
		group := slices.Clone(stack[start-1:])
		slices.Reverse(group)
		stack, groups = stack[:start-1], append(groups, group)
		for _, member := range group {
			depth[member] = finished
			if lowest == start {
				member.Cycle = len(groups)
			}
		}
		return finished
	}
	for _, f := range funcs {
		visit(f)
	}
	return groups
}
