package irgen

import "vgm/irgen/llvm"

// LLVM's time grows much faster than the size of a function, which is counted in instructions.
const (
	largestOptimized  = 50_000
	largestByInlining = 10_000
	alwaysInlinable   = 20
)

// budget keeps the functions that LLVM optimises small enough.
type budget map[*llvm.Func]*weight

type weight struct {
	size, callers int
	callees       []*llvm.Func
	isSettled     bool // so size includes what will be inlined
}

func (b budget) of(f *llvm.Func) *weight {
	if b[f] == nil {
		b[f] = &weight{}
	}
	return b[f]
}

func (b budget) noteCall(caller, callee *llvm.Func) {
	b.of(caller).callees = append(b.of(caller).callees, callee)
	b.of(callee).callers++
}

func (b budget) noteBody(f *llvm.Func, instructions int) { b.of(f).size = instructions }

func (b budget) enforce(funcs []*llvm.Func) {
	for _, f := range funcs {
		b.settle(f)
	}
}

// settle stops a long program from ending up as one function: left alone, LLVM inlines whatever is
// called only once, however large the caller grows.
func (b budget) settle(f *llvm.Func) *weight {
	w := b.of(f)
	if w.isSettled {
		return w
	}
	w.isSettled = true
	if w.size > largestOptimized {
		f.Attributes = append(f.Attributes, llvm.OptNone, llvm.NoInline)
		return w
	}
	for _, callee := range w.callees {
		switch inner := b.settle(callee); {
		case inner.callers > 1 || inner.size > largestOptimized:
		case inner.size > alwaysInlinable && w.size+inner.size > largestByInlining:
			callee.Attributes = append(callee.Attributes, llvm.NoInline)
		default:
			w.size += inner.size
		}
	}
	return w
}
