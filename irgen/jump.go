package irgen

import (
	"vgm/irgen/llvm"
	"vgm/sema/typed"
	"vgm/sema/types"
)

// jumps is where the jump statements of a function lead.
type jumps struct {
	breakTo, continueTo destination
	returnBlock         *llvm.Block
	labels              map[*typed.Label]*label
	// levels has, for each open block, the owners as they were when its current statement began.
	levels map[*typed.Block]*owner
}

type label struct {
	destination
	isPassed bool // so its owners are known, and a goto to it leads back
}

func (f *function) label(s *typed.Label) *label {
	if f.labels[s] == nil {
		f.labels[s] = &label{destination: destination{block: f.NewBlock(s.Name)}}
	}
	return f.labels[s]
}

func (f *function) land(s *typed.Label) {
	label := f.label(s)
	label.owners, label.isPassed = f.owners, true
	f.Begin(label.block)
}

func (f *function) gotoStmt(s *typed.Goto) {
	label := f.label(s.Label)
	switch {
	case label.isPassed:
		f.leave(label.destination)
	case len(s.Skips) == 0:
		f.leave(destination{label.block, f.levels[s.Label.Block]})
	default:
		skip := f.NewBlock(s.Label.Name + ".skip")
		f.leave(destination{skip, f.levels[s.Label.Block]})
		f.Begin(skip)
		for _, skipped := range s.Skips {
			f.declare(skipped)
		}
		f.Jump(label.block)
	}
}

func (f *function) returnStmt(s *typed.Return) {
	f.scoped(func() {
		switch {
		case s.Value == nil:
		case types.IsScalar(s.Value.Type()):
			f.store(f.scalar(s.Value), s.Value.Type(), f.result, inVariable)
		default:
			f.build(s.Value, f.result)
		}
	})
	f.leave(destination{block: f.returnBlock})
}
