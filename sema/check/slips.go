package check

import (
	"strings"

	"vgm/frontend/ast"
	"vgm/sema/typed"
	"vgm/sema/types"
)

// warnOfSlips finds valid expressions that mean something else in Python or on paper.
func (c *checker) warnOfSlips(body *typed.Block) {
	typed.Inspect(body, func(n typed.Node) {
		switch n := n.(type) {
		case *typed.Binary:
			c.warnOfCaretAsPower(n)
		case *typed.Convert:
			c.warnOfTruncatedFraction(n)
		case *typed.Compare:
			c.warnOfTightNot(n)
		case *typed.Element:
			c.warnOfNegativeIndex(n)
		}
	})
}

func (c *checker) warnOfCaretAsPower(e *typed.Binary) {
	if e.Op != ast.BitXor {
		return
	}
	_, hasLiteralExponent := e.Y.(*typed.Const)
	if base := e.X.Where().Text(); hasLiteralExponent && (base == "2" || base == "10") {
		c.diags.Warnf(e.Span, "`^` is the exclusive or, not a power").
			Helpf("write `exp(%s, %s)`; if the exclusive or is meant, write the number in hexadecimal", base, excerpt(e.Y))
	}
}

func (c *checker) warnOfTruncatedFraction(e *typed.Convert) {
	fraction, isBinary := e.X.(*typed.Binary)
	if !isBinary || fraction.Op != ast.Div || e.T != types.Float {
		return
	}
	top, isConstant := fraction.X.(*typed.Const)
	bottom, isAlsoConstant := fraction.Y.(*typed.Const)
	if isConstant && isAlsoConstant && bottom.Int != 0 && top.Int%bottom.Int != 0 && strings.Contains(fraction.Text(), "/") {
		c.diags.Warnf(fraction.Span, "this divides two ints, and so gives %d", top.Int/bottom.Int).
			Helpf("for the fraction, write `%d.0 / %d`", top.Int, bottom.Int)
	}
}

func (c *checker) warnOfTightNot(e *typed.Compare) {
	left, isConverted := e.X.(*typed.Convert)
	if !isConverted {
		return
	}
	not, isUnary := left.X.(*typed.Unary)
	if !isUnary || not.Op != ast.Not || strings.HasPrefix(not.File.Text[not.End:], ")") {
		return
	}
	if _, negatesNumber := not.X.(*typed.Convert); negatesNumber {
		c.diags.Warnf(e.Span, "`not` applies to `%s` alone, not to the comparison", excerpt(not.X)).
			Helpf("put the comparison in parentheses, or else `%s`", excerpt(not))
	}
}

func (c *checker) warnOfNegativeIndex(e *typed.Element) {
	_, isMap := e.X.Type().(types.Map)
	if index, isConstant := e.Index.(*typed.Const); isConstant && index.Int < 0 && !isMap {
		c.diags.Warnf(index.Span, "the index %d is negative, which is a run-time error", index.Int).
			Helpf("to count from the end, write `%[1]s[%[1]s.length() - %d]`", excerpt(e.X), uint64(-index.Int))
	}
}
