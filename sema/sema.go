// Package sema turns source files into a checked program. It runs these passes in order, each in a
// package of its own:
//
//	check      resolves names and types, and builds the typed tree
//	flow       finds unreachable code and missing returns
//	shapes     follows the sizes of matrices and graphs
//	matexpr    plans matrix expressions as a whole, when optimising
//	effects    works out what each function can change
//	ownership  decides where values are borrowed, moved or copied
//	bounds     moves bounds checks out of loops
//
// Like all packages of this module, it is the compiler's inside and no API.
package sema

import (
	"vgm/frontend/diag"
	"vgm/frontend/source"
	"vgm/sema/bounds"
	"vgm/sema/check"
	"vgm/sema/effects"
	"vgm/sema/flow"
	"vgm/sema/matexpr"
	"vgm/sema/ownership"
	"vgm/sema/shapes"
	"vgm/sema/typed"
)

// Options adapt the analysis to its caller.
type Options struct {
	// Load reads an imported file. If it is nil, source.Load does.
	Load func(path string) (*source.File, error)
	// Optimize runs the passes that are only there for speed. Some may round differently.
	Optimize bool
	// DiagnoseOnly stops after the last pass that reports anything, short of what irgen needs.
	DiagnoseOnly bool
	// Index asks for Program.Index, and Library allows a program without main. Editors want both.
	Index, Library bool
}

// Analyze parses and checks a root file and all that it imports. If it reports errors, the program
// is good for editors but not for generating code.
func Analyze(root *source.File, options Options, diags *diag.List) *typed.Program {
	if options.Load == nil {
		options.Load = source.Load
	}
	units := parseWithImports(root, options.Load, diags)
	program := check.Program(units, check.Options{Index: options.Index, Library: options.Library, Exports: stdExports}, diags)

	graphs := flow.Graphs{}
	for _, f := range program.Funcs {
		graphs[f] = flow.Build(f)
		flow.Check(f, graphs[f], diags)
	}
	shapes.Check(program, graphs, diags)
	if diags.ErrorCount() > 0 {
		return program
	}
	if options.Optimize {
		matexpr.Rewrite(program)
	}
	analysis := effects.Analyze(program, diags)
	if options.DiagnoseOnly {
		return program
	}
	ownership.Decide(program, graphs, analysis)
	if options.Optimize {
		bounds.Hoist(program, analysis)
	}
	return program
}
