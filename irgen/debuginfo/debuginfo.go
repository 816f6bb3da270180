// Package debuginfo describes a program's files, functions, variables and types in the metadata
// from which LLVM writes DWARF.
//
// Debuggers know nothing of VGM, so the description passes for Rust. In that language gdb prints
// and indexes slices by itself, nested to any depth, and strings, vects and arrays are laid out
// like slices. What DWARF cannot say is left to the printers in printers.py.
package debuginfo

import (
	_ "embed"
	"strconv"

	"vgm/frontend/source"
	"vgm/irgen/llvm"
	"vgm/sema/typed"
	"vgm/sema/types"
)

// Level is how much is described.
type Level uint8

const (
	None Level = iota
	// Trace gives only lines, for our own tools to follow through LLVM. Files are named by their
	// index in Program.Files, which reads back the same from IR, assembly and remarks.
	Trace
	// Full is for debuggers and profilers.
	Full
)

// Options say what to describe, and for which build.
type Options struct {
	Level     Level
	Dir       string // that the names of files are relative to
	Optimized bool
	ELF       bool // the executable can carry a script for gdb
}

// dwarfVersion is the newest that valgrind 3.19 reads as clang writes it.
const dwarfVersion = 4

//go:embed printers.py
var printers string

// Unit is the description of one module.
type Unit struct {
	options Options
	program *typed.Program
	module  *llvm.Module
	node    llvm.Metadata
	files   map[*source.File]llvm.Metadata
	globals []llvm.Metadata
	types   typeTable
}

// NewUnit starts to describe a program. Finish ends that.
func NewUnit(module *llvm.Module, program *typed.Program, options Options) *Unit {
	u := &Unit{
		options: options, program: program, module: module, node: module.Reserve(),
		files: map[*source.File]llvm.Metadata{}, types: typeTable{module: module, known: map[types.Type]llvm.Metadata{}},
	}
	for i, file := range program.Files {
		name := file.Name
		if options.Level == Trace {
			name = strconv.Itoa(i)
		}
		u.files[file] = module.DebugFile(name, options.Dir)
	}
	return u
}

// Finish completes the module's metadata.
func (u *Unit) Finish() {
	u.module.DefineCompileUnit(u.node, llvm.CompileUnit{
		Language: llvm.Rust, Producer: "vgm", DWARFVersion: dwarfVersion,
		File: u.root(), Globals: u.globals,
		Optimized: u.options.Optimized, LinesOnly: u.options.Level == Trace,
	})
	// gdb warns of a script that it was not told to trust, so only programs that need it have one.
	if u.types.needsPrinters && u.options.ELF {
		u.module.AddGDBScript("vgm-printers.py", printers)
	}
}

func (u *Unit) root() llvm.Metadata { return u.files[u.program.Files[len(u.program.Files)-1]] }

func (u *Unit) place(scope llvm.Metadata, span source.Span) llvm.Place {
	if span.File == nil {
		return llvm.Place{Scope: u.node, File: u.root()}
	}
	return llvm.Place{Scope: scope, File: u.files[span.File], Line: span.File.LineAt(span.Start)}
}

// Global describes a top-level variable.
func (u *Unit) Global(v *typed.Var, global *llvm.Global) {
	variable := llvm.Variable{Place: u.place(u.node, v.Decl), Name: v.Name, Type: u.types.ofVariable(v.Type)}
	u.globals = append(u.globals, u.module.DescribeGlobal(global, variable))
}

// Function describes one of the program's functions, and returns its outermost scope.
func (u *Unit) Function(f *typed.Func, target *llvm.Func) *Scope {
	subprogram := llvm.Subprogram{Name: f.FullName()}
	if u.options.Level == Full {
		// Other results are not returned by C's rules, so a debugger would show them wrong.
		subprogram.Types = make([]llvm.Metadata, 1)
		if types.IsScalar(f.Result) {
			subprogram.Types[0] = u.types.of(f.Result)
		}
		for _, param := range f.Params {
			subprogram.Types = append(subprogram.Types, u.types.ofVariable(param.Type))
		}
	}
	scope := u.outermost(f.Decl, target, subprogram)
	scope.function = f
	return scope
}

// Helper describes a function that the generator adds for a span, which may be nowhere.
func (u *Unit) Helper(span source.Span, target *llvm.Func) *Scope {
	return u.outermost(span, target, llvm.Subprogram{Name: target.Symbol(), Artificial: true})
}

func (u *Unit) outermost(span source.Span, target *llvm.Func, subprogram llvm.Subprogram) *Scope {
	subprogram.Place, subprogram.Unit = u.place(u.files[span.File], span), u.node
	u.module.DescribeFunc(target, subprogram)
	return &Scope{unit: u, node: target.Subprogram, file: span.File}
}
