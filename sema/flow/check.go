package flow

import (
	"slices"

	"vgm/frontend/diag"
	"vgm/sema/typed"
	"vgm/sema/types"
)

// Check warns of code that can never run, and of a way through a function that returns no value.
func Check(f *typed.Func, g *Graph, diags *diag.List) {
	if f.Faulty {
		return
	}
	for _, seam := range g.seams {
		if seam.before.Reachable() && !seam.after.Reachable() && !g.isObligatory(seam.stmt, f) {
			diags.Warnf(seam.stmt.Where(), "unreachable code").Helpf("no path leads past the statement before it")
		}
	}
	if f.Result != types.Void && g.End.Reachable() {
		diags.Warnf(f.Body.Last(), "`%s` can reach its end without returning a value", f.Name).
			Helpf("that is a run-time error: add a `return`")
	}
}

// isObligatory reports whether s is there only because a function with a result needs a `return`.
func (g *Graph) isObligatory(s typed.Stmt, f *typed.Func) bool {
	return isReturn(s) && f.Result != types.Void && !slices.ContainsFunc(g.Blocks, func(b *Block) bool {
		return slices.ContainsFunc(b.Stmts, isReturn)
	})
}

func isReturn(s typed.Stmt) bool {
	_, is := s.(*typed.Return)
	return is
}
