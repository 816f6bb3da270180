package irgen

import (
	"vgm/irgen/llvm"
	"vgm/sema/typed"
)

const entriesPerLine = 8 // of the cache

// sweep has the runtime run a loop of its own making, on all threads if the matrix is large. An
// input that is also the destination has the result's shape, so reshaping leaves it alone.
func (f *function) sweep(plan *typed.Plan, values matrixValues, to llvm.Value) {
	var words []llvm.Value
	for _, input := range plan.Inputs {
		words = append(words, f.dataOf(input.Plan, values))
	}
	shape := values[plan.Term]
	result := f.reshape(to, shape, plan.Term)

	// Streaming spares the reading of a result's old entries, which an input needs anyway.
	streaming := f.streamingLoop(plan).Value
	for _, input := range words {
		streaming = f.Select("streaming", f.Compare("in.place", llvm.Eq, input, result), llvm.Null(), streaming)
	}
	for _, scale := range plan.Scales {
		words = append(words, values[scale].number)
	}
	entries := f.Binary("entries", llvm.MulExact, shape.rows, shape.cols)
	f.perform("vgm_matrix_sweep", entries, f.entryLoop(plan).Value, streaming, f.words("operands", append(words, result)))
}

// sweeper writes the body of a VgmEntryLoop.
type sweeper struct {
	*function
	operands           map[*typed.Term]llvm.Value
	result, first, end llvm.Value
}

// defineSweep defines a VgmEntryLoop. Its operands are the inputs, the scales and the result.
func (g *generator) defineSweep(name string, plan *typed.Plan, body func(s sweeper)) *llvm.Func {
	params := []llvm.Param{{Name: "operands", Type: llvm.Ptr}, {Name: "first", Type: llvm.I64}, {Name: "end", Type: llvm.I64}}
	return g.defineHelper(name, llvm.Signature{Result: llvm.Void, Params: params}, func(f *function) {
		f.describeHelper(plan.Term.Span)
		f.at(plan.Term.Span)
		operands := map[*typed.Term]llvm.Value{}
		next := func(name string, t llvm.Type) llvm.Value {
			return f.Load(name, t, f.Element(name+".addr", llvm.I64, f.Args[0], i64(int64(len(operands)))))
		}
		for _, input := range plan.Inputs {
			operands[input.Term] = next("input", llvm.Ptr)
		}
		for _, scale := range plan.Scales {
			operands[scale] = next("number", llvm.Double)
		}
		body(sweeper{f, operands, next("result", llvm.Ptr), f.Args[1], f.Args[2]})
		f.Return(llvm.Value{})
	})
}

// entryLoop's result may be one of the inputs, but no entry is read after it is written. With alias
// classes of their own, LLVM vectorises the loop for that case too.
func (g *generator) entryLoop(plan *typed.Plan) *llvm.Func {
	return g.defineSweep("sweep", plan, func(s sweeper) {
		s.count(plan.Term, s.first, s.end, func(i llvm.Value) {
			entry := s.compute(plan.Term, func(operand llvm.Value) llvm.Value {
				if operand.Type == llvm.Double {
					return operand
				}
				return s.Load("entry", llvm.Double, s.Element("entry.addr", llvm.Double, operand, i), s.aliasTag("sweep input", anywhere))
			})
			s.Store(entry, s.Element("entry.addr", llvm.Double, s.result, i), s.aliasTag("sweep result", anywhere))
		})
	})
}

// streamingLoop computes a cache line at a time, and stores it past the caches.
func (g *generator) streamingLoop(plan *typed.Plan) *llvm.Func {
	line := llvm.Vector{Len: entriesPerLine}
	return g.defineSweep("sweep.streaming", plan, func(s sweeper) {
		lineOf := func(entry llvm.Value) llvm.Value { return s.Binary("line", llvm.SDiv, entry, i64(entriesPerLine)) }
		s.count(plan.Term, lineOf(s.first), lineOf(s.end), func(i llvm.Value) {
			entries := s.compute(plan.Term, func(operand llvm.Value) llvm.Value {
				if operand.Type == llvm.Double {
					return s.Splat("number", line, operand)
				}
				return s.LoadVector("entries", line, s.Element("line.addr", line, operand, i))
			})
			s.StoreAlignedVector(entries, s.Element("line.addr", line, s.result, i), s.module.NonTemporal())
		})
	})
}

// compute applies a term's operations to what `read` makes of each number or input.
func (s sweeper) compute(t *typed.Term, read func(operand llvm.Value) llvm.Value) llvm.Value {
	if operand := s.operands[t]; operand.IsValid() {
		return read(operand)
	}
	return s.entrywise(t, func(arg *typed.Term) llvm.Value { return s.compute(arg, read) })
}
