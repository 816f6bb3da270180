package irgen

import (
	"vgm/irgen/llvm"
	"vgm/sema/typed"
	"vgm/sema/types"
)

// runPlan replaces the matrix at `to`, and frees what it needed on the way.
func (f *function) runPlan(plan *typed.Plan, values matrixValues, to llvm.Value) {
	f.scoped(func() {
		if plan.Kind == typed.Sweep {
			f.sweep(plan, values, to)
			return
		}
		addend := llvm.Null()
		if plan.Addend != nil {
			addend = f.dataOf(plan.Addend, values)
		}
		factors, count := f.factors(plan, values)
		f.perform("vgm_matrix_chain", to, factors, count, f.scaleOf(plan, values), addend, f.site(plan.Term.Span))
	})
}

// dataOf gives the entries of a plan's result, to read until the scope ends.
func (f *function) dataOf(plan *typed.Plan, values matrixValues) llvm.Value {
	if plan.Kind == typed.Given {
		return values[plan.Term].data
	}
	part := f.slot("part", types.Matrix)
	f.ZeroBytes(part, types.Size(types.Matrix))
	f.runPlan(plan, values, part)
	f.own(types.Matrix, part)
	return f.loadHeader(types.Matrix, part, dataField())
}

// words puts values of eight bytes each side by side in memory.
func (f *function) words(name string, words []llvm.Value) llvm.Value {
	list := f.reserve(name, llvm.Array{Len: len(words), Elem: llvm.I64}, int64(8*len(words)))
	for i, word := range words {
		f.Store(word, f.Element("word.addr", llvm.I64, list, i64(int64(i))))
	}
	return list
}

// factors lists a chain's inputs as the runtime's VgmFactor.
func (f *function) factors(chain *typed.Plan, values matrixValues) (list, count llvm.Value) {
	return f.listFactors(chain, values, f.dataOf)
}

func (f *function) listFactors(chain *typed.Plan, values matrixValues, dataOf func(*typed.Plan, matrixValues) llvm.Value) (list, count llvm.Value) {
	var words []llvm.Value
	for _, input := range chain.Inputs {
		shape, transposed := values[input.Term], i64(0)
		if input.Transposed {
			shape.rows, shape.cols, transposed = shape.cols, shape.rows, i64(1)
		}
		words = append(words, dataOf(input.Plan, values), shape.rows, shape.cols, transposed)
	}
	return f.words("factors", words), i64(int64(len(chain.Inputs)))
}

func (f *function) scaleOf(chain *typed.Plan, values matrixValues) llvm.Value {
	scale := llvm.Float(1)
	if chain.Negated {
		scale = llvm.Float(-1)
	}
	for _, factor := range chain.Scales {
		scale = f.Binary("scale", llvm.FMul, scale, values[factor].number)
	}
	return scale
}

// sweep has the runtime run a loop of its own making, on all threads if the matrix is large. An
// input that is also the destination has the result's shape, so reshaping leaves it alone.
func (f *function) sweep(plan *typed.Plan, values matrixValues, to llvm.Value) {
	var words []llvm.Value
	for _, input := range plan.Inputs {
		words = append(words, f.dataOf(input.Plan, values))
	}
	for _, scale := range plan.Scales {
		words = append(words, values[scale].number)
	}
	shape := values[plan.Term]
	operands := f.words("operands", append(words, f.reshape(to, shape, plan.Term)))
	f.perform("vgm_matrix_sweep", f.Binary("entries", llvm.MulExact, shape.rows, shape.cols), f.entryLoop(plan).Value, operands)
}

// entryLoop defines a VgmEntryLoop. Its operands are the inputs, the scales and the result.
func (g *generator) entryLoop(plan *typed.Plan) *llvm.Func {
	params := []llvm.Param{{Name: "operands", Type: llvm.Ptr}, {Name: "first", Type: llvm.I64}, {Name: "end", Type: llvm.I64}}
	return g.defineHelper("sweep", llvm.Signature{Result: llvm.Void, Params: params}, func(f *function) {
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
		result := next("result", llvm.Ptr)

		// The result may be one of the inputs, but no entry is read after it is written. With alias
		// classes of their own, LLVM vectorises the loop for that case too.
		f.count(plan.Term, f.Args[1], f.Args[2], func(i llvm.Value) {
			entry := f.sweptEntry(plan.Term, operands, i)
			f.Store(entry, f.Element("entry.addr", llvm.Double, result, i), f.aliasTag("sweep result", anywhere))
		})
		f.Return(llvm.Value{})
	})
}

func (f *function) sweptEntry(t *typed.Term, operands map[*typed.Term]llvm.Value, i llvm.Value) llvm.Value {
	switch operand := operands[t]; operand.Type {
	case llvm.Double:
		return operand
	case llvm.Ptr:
		return f.Load("entry", llvm.Double, f.Element("entry.addr", llvm.Double, operand, i), f.aliasTag("sweep input", anywhere))
	}
	return f.entrywise(t, func(arg *typed.Term) llvm.Value { return f.sweptEntry(arg, operands, i) })
}
