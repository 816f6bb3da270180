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
	fates := &fates{analysis: a, doomed: map[*typed.Func]bool{}, canQuit: quitters(a.program), fatal: map[site]bool{}}
	cannotRun := fates.isDoomed(a.program.Init)
	if main := a.program.Main; main != nil {
		cannotRun = fates.isDoomed(main) && !fates.canQuit[a.program.Init] || cannotRun
	}
	reported := map[typed.Expr]bool{} // a loop's condition stands in two blocks
	for _, f := range a.program.Funcs {
		for _, m := range a.funcs[f].misfits {
			switch {
			case reported[m.at]:
			case cannotRun && fates.doomed[f]:
				diags.Errorf(m.at.Where(), "%s", m.message).Help = m.help
			default:
				diags.Warnf(m.at.Where(), "%s: a run that gets here fails", m.message).Help = m.help
			}
			reported[m.at] = true
		}
	}
}
