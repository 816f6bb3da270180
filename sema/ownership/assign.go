package ownership

import (
	"slices"

	"vgm/sema/builtin"
	"vgm/sema/effects"
	"vgm/sema/typed"
	"vgm/sema/types"
)

func (w *walker) assign(s *typed.Assign) {
	if same(s.Target, editedPlace(s.Value)) && !types.IsScalar(s.Target.Type()) {
		s.Strategy = typed.InPlace
		w.node(s.Value)
		return
	}
	loans := w.target(&s.Target, nil)
	since := len(w.changes)
	w.operand(&s.Value, typed.Keep, nil)

	if target := effects.AccessOf(s.Target); !w.effects.Disturbs(w.changes[since:], target) {
		s.Strategy = typed.Undisturbed
		if w.extends(s, target) {
			s.Strategy = typed.Extend
		}
	}
	w.store(s, loans, s.Target)
}

// editedPlace is `v` for `v.append(1).sort()`, and e itself for any other expression.
func editedPlace(e typed.Expr) typed.Expr {
	if call, isBuiltin := e.(*typed.BuiltinCall); isBuiltin && call.Builtin.Has(builtin.YieldsReceiver) {
		return editedPlace(call.Args[0])
	}
	return e
}

// extends reports whether an assignment only adds to the end of a string. Appending one part would
// change what a later part reads, so only the first may overlap the target.
func (w *walker) extends(s *typed.Assign, target effects.Access) bool {
	concat, isConcat := s.Value.(*typed.Concat)
	if !isConcat {
		return false
	}
	_, isCompound := concat.Parts[0].(*typed.Current)
	overlaps := func(part typed.Expr) bool { return w.effects.Overlap(effects.AccessOf(part), target) }
	return (isCompound || same(s.Target, concat.Parts[0])) && !slices.ContainsFunc(concat.Parts[2:], overlaps)
}

func (w *walker) unpack(s *typed.Unpack) {
	if s.Swap = isSwap(s); s.Swap {
		loans := w.operand(&s.Targets[0], typed.Locate, nil)
		w.store(s, w.operand(&s.Targets[1], typed.Locate, loans))
		return
	}
	var loans []loan
	for i := range s.Targets {
		loans = w.target(&s.Targets[i], loans)
	}
	w.operand(&s.Value, typed.Keep, nil)
	w.store(s, loans, s.Targets...)
}

func isSwap(s *typed.Unpack) bool {
	tuple, isLiteral := s.Value.(*typed.List)
	if !isLiteral || len(s.Targets) != 2 {
		return false
	}
	a, b := s.Targets[0], s.Targets[1]
	if !same(a, tuple.Elems[1]) || !same(b, tuple.Elems[0]) || !types.OwnsMemory(a.Type()) {
		return false
	}
	// A tree cannot change places with one of its own branches.
	isWholeVariable := func(e typed.Expr) bool { return typed.Base(e) == nil && !typed.Root(e).IsReference() }
	return !types.Holds(a.Type(), a.Type()) || same(typed.Base(a), typed.Base(b)) || isWholeVariable(a) && isWholeVariable(b)
}

// overwritten is the variable whose old value an assignment to target has no use for, or nil.
func overwritten(target typed.Expr) *typed.Var {
	if ref, isVariable := target.(*typed.VarRef); isVariable && !types.IsArray(ref.T) {
		return ref.Var
	}
	return nil
}

func (w *walker) target(target *typed.Expr, loans []loan) []loan {
	if overwritten(*target) != nil {
		return loans
	}
	return w.operand(target, typed.Locate, loans)
}

// store is the moment at which an assignment executes.
func (w *walker) store(s typed.Stmt, loans []loan, targets ...typed.Expr) {
	w.changes = w.effects.AppendChanges(w.changes, s)
	w.settle(loans)
	for _, target := range targets {
		w.log(event{variable: overwritten(target), overwrites: true})
	}
}

// same reports whether two expressions are written alike and change nothing, so that evaluating
// one right after the other gives the same value or place.
func same(a, b typed.Expr) bool {
	switch a := a.(type) {
	case *typed.VarRef:
		b, alike := b.(*typed.VarRef)
		return alike && a.Var == b.Var
	case *typed.Const:
		b, alike := b.(*typed.Const)
		return alike && a.T == b.T && a.Int == b.Int && a.Float == b.Float && a.Text == b.Text
	case *typed.Member:
		b, alike := b.(*typed.Member)
		return alike && a.Index == b.Index && same(a.X, b.X)
	case *typed.Element:
		b, alike := b.(*typed.Element)
		return alike && same(a.X, b.X) && same(a.Index, b.Index)
	case *typed.Binary:
		b, alike := b.(*typed.Binary)
		return alike && a.Op == b.Op && same(a.X, b.X) && same(a.Y, b.Y)
	case *typed.Convert:
		b, alike := b.(*typed.Convert)
		return alike && a.T == b.T && same(a.X, b.X)
	case *typed.BuiltinCall:
		b, alike := b.(*typed.BuiltinCall)
		return alike && a.Builtin.Op == builtin.Length && a.Builtin == b.Builtin && same(a.Args[0], b.Args[0])
	}
	return false
}
