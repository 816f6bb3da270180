package shapes

import (
	"slices"

	"vgm/frontend/diag"
	"vgm/sema/flow"
	"vgm/sema/typed"
)

// misfit is an operation that fails whenever it is reached.
type misfit struct {
	at            typed.Expr
	message, help string
	block         *flow.Block
	skippable     bool // by `and` or `or`
}

func (r *runner) misfit(at typed.Expr, message, help string) typed.Shape {
	if r.isFinal {
		r.misfits = append(r.misfits, misfit{at, message, help, r.block, r.doubts > 0})
	}
	return unknown()
}

func (a *analysis) report(diags *diag.List) {
	if !slices.ContainsFunc(a.program.Funcs, func(f *typed.Func) bool { return len(a.funcs[f].misfits) > 0 }) {
		return
	}
	doomed := map[*typed.Func]bool{}
	cannotRun := a.isDoomed(a.program.Init, doomed)
	if main := a.program.Main; main != nil {
		cannotRun = a.isDoomed(main, doomed) || cannotRun
	}
	reported := map[typed.Expr]bool{} // a loop's condition stands in two blocks
	for _, f := range a.program.Funcs {
		for _, m := range a.funcs[f].misfits {
			switch {
			case reported[m.at]:
			case cannotRun && doomed[f]:
				diags.Errorf(m.at.Where(), "%s", m.message).Help = m.help
			default:
				diags.Warnf(m.at.Where(), "%s: a run that gets here fails", m.message).Help = m.help
			}
			reported[m.at] = true
		}
	}
}

// isDoomed reports whether every way out of a function passes a misfit, its own or a callee's.
func (a *analysis) isDoomed(f *typed.Func, doomed map[*typed.Func]bool) bool {
	if answer, isAsked := doomed[f]; isAsked {
		return answer
	}
	doomed[f] = false // for recursive calls
	fn, fatal := a.funcs[f], map[*flow.Block]bool{}
	for _, m := range fn.misfits {
		fatal[m.block] = fatal[m.block] || !m.skippable
	}
	for _, block := range fn.graph.Blocks {
		for _, s := range block.Stmts {
			eachCertainCall(s, func(callee *typed.Func) { fatal[block] = a.isDoomed(callee, doomed) || fatal[block] })
		}
	}
	doomed[f] = fn.canExit(nil) && !fn.canExit(fatal)
	return doomed[f]
}

func eachCertainCall(n typed.Node, visit func(callee *typed.Func)) {
	switch n := n.(type) {
	case *typed.Logical:
		eachCertainCall(n.X, visit)
		return
	case *typed.Call:
		visit(n.Func)
	}
	typed.EachOperand(n, func(operand *typed.Expr) { eachCertainCall(*operand, visit) })
}

// canExit reports whether a possible path leads through the function around the given blocks.
func (fn *function) canExit(avoid map[*flow.Block]bool) bool {
	seen := map[*flow.Block]bool{}
	var search func(block *flow.Block) bool
	search = func(block *flow.Block) bool {
		if seen[block] || avoid[block] {
			return false
		}
		seen[block] = true
		exits, wasRun := fn.exits[block]
		if !wasRun {
			exits = block.Succs
		}
		return block == fn.graph.Exit || slices.ContainsFunc(exits, search)
	}
	return search(fn.graph.Blocks[0])
}
