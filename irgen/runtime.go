package irgen

import (
	"fmt"
	"strings"

	"vgm/frontend/source"
	"vgm/irgen/llvm"
)

// runtime calls a function of the runtime or of the C library, declaring it by its arguments.
func (f *function) runtime(name string, result llvm.Type, symbol string, args ...llvm.Value) llvm.Value {
	return f.Call(name, f.module.Import(symbol, func() llvm.Signature {
		signature := llvm.SignatureOf(result, args)
		signature.Attributes = append(attributesOf(symbol), llvm.NoUnwind)
		for i := range signature.Params {
			// This lets LLVM keep a container's header in registers across other calls.
			if param := &signature.Params[i]; param.Type == llvm.Ptr && symbol != "vgm_start" {
				param.Attributes = []llvm.Attribute{llvm.NoCapture}
			}
		}
		return signature
	}), args...)
}

// perform calls a runtime function that has no result.
func (f *function) perform(symbol string, args ...llvm.Value) {
	f.runtime("", llvm.Void, symbol, args...)
}

func attributesOf(symbol string) []llvm.Attribute {
	switch {
	case strings.HasPrefix(symbol, "vgm_fail_"):
		return []llvm.Attribute{llvm.Cold, llvm.NoReturn}
	case symbol == "vgm_exit":
		return []llvm.Attribute{llvm.NoReturn}
	case symbol == "vgm_vect_grow", symbol == "vgm_string_reserve":
		return []llvm.Attribute{llvm.Cold}
	case symbol == "free", strings.HasPrefix(symbol, "vgm_"):
		return nil
	}
	// The rest is libm, whose only effect is on errno, which no program can see.
	return []llvm.Attribute{llvm.ReadNone, llvm.WillReturn}
}

// require goes on if cond holds. If not, it runs fail, which calls one of the vgm_fail functions.
func (f *function) require(cond llvm.Value, subject string, fail func()) {
	f.unless(cond, subject+".fail", subject+".ok", func() {
		fail()
		f.Unreachable()
	})
}

// unless runs the rare case if cond is false, and goes on after it either way.
func (f *function) unless(cond llvm.Value, rareName, nextName string, rareCase func()) {
	rare, next := f.NewColdBlock(rareName), f.NewBlock(nextName)
	f.Branch(cond, next, rare)
	f.Begin(rare)
	rareCase()
	f.Begin(next)
}

// site is the VgmSite that blames a span for a run-time error.
func (f *function) site(span source.Span) llvm.Value {
	if f.callerSite.IsValid() {
		return f.callerSite
	}
	position := span.Position()
	return f.cString(fmt.Sprintf("at.%d.%d", position.Line, position.Column), position.String())
}

func (g *generator) cString(name, text string) llvm.Value {
	if _, exists := g.cStrings[text]; !exists {
		g.cStrings[text] = g.module.NewConstant(name, llvm.Bytes(text+"\x00")).Value
	}
	return g.cStrings[text]
}
