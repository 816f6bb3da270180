// Package check resolves names and types. It reads the syntax trees of a program's files and
// leaves behind a typed.Program. Where it reports an error it goes on with a typed.Bad, which fits
// everywhere, so that one mistake gives one message.
package check

import (
	"sync"

	"vgm/frontend/ast"
	"vgm/frontend/diag"
	"vgm/frontend/source"
	"vgm/sema/builtin"
	"vgm/sema/typed"
	"vgm/sema/types"
)

// Unit is one file of a program.
type Unit struct {
	*ast.File
	Std bool // it is a standard module
}

// Options adapt the checker to its caller.
type Options struct {
	Index   bool // fill in Program.Index
	Library bool // do not ask for a main function
	// Exports, if not nil, is only called after an error, to find the import that a name lacks.
	Exports func() Exports
}

// Exports tells which standard module declares each public name.
type Exports struct{ Types, Functions, Variables map[string]string }

type checker struct {
	diags   *diag.List
	program *typed.Program
	// incomplete is set if declarations were lost to errors, so an unknown name may be a known one.
	incomplete bool

	builtins  map[builtinName][]*builtin.Builtin
	exports   func() Exports
	std, user *module
	records   map[*types.Record]*record
	tuples    types.Tuples
	// badSignature holds the functions whose calls cannot be checked.
	badSignature map[*typed.Func]bool
	// uninitialized holds the globals whose declarations have not been checked yet.
	uninitialized map[*typed.Var]bool
	// unknownTypes holds the names that have had their error.
	unknownTypes map[string]bool

	module *module   // of the declaration being checked
	fn     *function // being checked
}

type builtinName struct {
	form builtin.Form
	name string
}

// Program checks the units, of which each comes after those it imports.
func Program(units []Unit, options Options, diags *diag.List) *typed.Program {
	c := newChecker(diags)
	if options.Exports != nil {
		c.exports = sync.OnceValue(options.Exports)
	}
	if options.Index {
		c.program.Index = &typed.Index{
			Receivers: map[source.Span]types.Type{},
			Scopes:    map[*typed.Var]source.Span{},
		}
	}
	decls := c.collect(units)
	c.resolveRecords(decls.records)
	c.resolveSignatures(decls.funcs)
	c.checkGlobals(decls.globals)
	c.checkPresets(decls.records)
	for _, decl := range decls.funcs {
		c.checkBody(decl)
	}
	c.findMain(units[len(units)-1].Source, options.Library)
	return c.program
}

func newChecker(diags *diag.List) *checker {
	c := &checker{
		diags:         diags,
		program:       &typed.Program{},
		exports:       func() Exports { return Exports{} },
		builtins:      map[builtinName][]*builtin.Builtin{},
		std:           newModule(nil),
		records:       map[*types.Record]*record{},
		badSignature:  map[*typed.Func]bool{},
		uninitialized: map[*typed.Var]bool{},
		unknownTypes:  map[string]bool{},
	}
	c.user = newModule(c.std)
	for _, b := range builtin.Table() {
		for _, name := range []string{b.Name, b.Alias} {
			if key := (builtinName{b.Form, name}); name != "" {
				c.builtins[key] = append(c.builtins[key], b)
			}
		}
	}
	return c
}

func (c *checker) errorf(at typed.Node, format string, args ...any) *diag.Diagnostic {
	c.markFaulty()
	return c.diags.Errorf(at.Where(), format, args...)
}

func (c *checker) markFaulty() {
	if c.fn != nil {
		c.fn.Faulty = true
	}
}

// bad stands in for an expression whose error has been reported.
func (c *checker) bad(at typed.Node, parts ...typed.Expr) typed.Expr {
	c.markFaulty()
	return &typed.Bad{Of: of(at, types.Invalid), Parts: parts}
}

func anyBad(exprs ...typed.Expr) bool {
	for _, e := range exprs {
		if e.Type() == types.Invalid {
			return true
		}
	}
	return false
}

func of(at typed.Node, t types.Type) typed.Of { return typed.Of{Span: at.Where(), T: t} }

// noteUse and noteDeclaration keep the index for editors.
func (c *checker) noteUse(name *ast.Ident, symbol typed.Symbol) {
	c.note(typed.Reference{Span: name.Span, Symbol: symbol})
}

func (c *checker) noteDeclaration(name *ast.Ident, symbol typed.Symbol) {
	c.note(typed.Reference{Span: name.Span, Symbol: symbol, Declares: true})
}

func (c *checker) note(reference typed.Reference) {
	if index := c.program.Index; index != nil {
		index.References = append(index.References, reference)
	}
}
