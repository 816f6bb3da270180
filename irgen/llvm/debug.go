package llvm

import (
	"fmt"
	"math"
	"strconv"
	"strings"
)

// descriptor is a debug node as it is being spelt. Fields with zero values are left out.
type descriptor struct {
	kind   string
	fields []string
}

func describe(kind string) *descriptor { return &descriptor{kind: kind} }

func (d *descriptor) word(name, value string) *descriptor {
	if value != "" {
		d.fields = append(d.fields, name+": "+value)
	}
	return d
}

func (d *descriptor) node(name string, value Metadata) *descriptor { return d.word(name, value.text) }

func (d *descriptor) text(name, value string) *descriptor { return d.word(name, quote(value)) }

func (d *descriptor) number(name string, value int64) *descriptor {
	if value == 0 {
		return d
	}
	return d.word(name, strconv.FormatInt(value, 10))
}

func (d *descriptor) when(condition bool, name, value string) *descriptor {
	if !condition {
		return d
	}
	return d.word(name, value)
}

func (d *descriptor) at(place Place) *descriptor {
	return d.node("scope", place.Scope).node("file", place.File).number("line", int64(place.Line))
}

func (d *descriptor) String() string { return "!" + d.kind + "(" + strings.Join(d.fields, ", ") + ")" }

func (m *Module) distinct(reserved Metadata, d *descriptor) Metadata {
	return m.define(reserved, "distinct "+d.String())
}

// Place is where something is declared.
type Place struct {
	Scope, File Metadata
	Line        int
}

// DebugFile is a source file, whose name is absolute or relative to dir.
func (m *Module) DebugFile(name, dir string) Metadata {
	return m.unique(describe("DIFile").text("filename", name).text("directory", dir).String())
}

// Language is what a debugger takes the source for.
type Language string

// Rust is the only language that has been needed.
const Rust Language = "DW_LANG_Rust"

// CompileUnit is the root of a module's debug information.
type CompileUnit struct {
	Language             Language
	Producer             string
	File                 Metadata
	Globals              []Metadata
	DWARFVersion         int64
	Optimized, LinesOnly bool
}

// DefineCompileUnit fills in a reserved node.
func (m *Module) DefineCompileUnit(reserved Metadata, unit CompileUnit) {
	emission := "FullDebug"
	if unit.LinesOnly {
		emission = "LineTablesOnly"
	}
	m.distinct(reserved, describe("DICompileUnit").word("language", string(unit.Language)).node("file", unit.File).
		text("producer", unit.Producer).when(unit.Optimized, "isOptimized", "true").word("emissionKind", emission).
		node("globals", m.Node(unit.Globals...)).word("nameTableKind", "None"))

	const warnOnConflict, metadataVersion = 2, 3
	flag := func(name string, value int64) Metadata {
		return m.Node(MetaValue(Int(I32, warnOnConflict)), MetaString(name), MetaValue(Int(I32, value)))
	}
	m.namedNodes = append(m.namedNodes,
		"!llvm.dbg.cu = "+tuple(reserved),
		"!llvm.module.flags = "+tuple(flag("Dwarf Version", unit.DWARFVersion), flag("Debug Info Version", metadataVersion)))
}

// Subprogram describes a function.
type Subprogram struct {
	Place
	Name       string
	Unit       Metadata
	Types      []Metadata // of the result, then of the parameters
	Artificial bool       // the program did not write it
}

// DescribeFunc gives a function its Subprogram.
func (m *Module) DescribeFunc(f *Func, s Subprogram) {
	signature := m.unique(describe("DISubroutineType").node("types", m.Node(s.Types...)).String())
	f.variableList = m.Reserve()
	f.Subprogram = m.distinct(m.Reserve(), describe("DISubprogram").text("name", s.Name).at(s.Place).node("type", signature).
		number("scopeLine", int64(s.Line)).when(s.Artificial, "flags", "DIFlagArtificial").
		word("spFlags", "DISPFlagLocalToUnit | DISPFlagDefinition").node("unit", s.Unit).node("retainedNodes", f.variableList))
}

// LexicalBlock is a scope inside a function.
func (m *Module) LexicalBlock(place Place) Metadata {
	return m.distinct(m.Reserve(), describe("DILexicalBlock").at(place))
}

// ScopeInFile is a scope as it goes on in another file.
func (m *Module) ScopeInFile(scope, file Metadata) Metadata {
	return m.unique(describe("DILexicalBlockFile").node("scope", scope).node("file", file).word("discriminator", "0").String())
}

// Location is a position in the file of a scope. Line 0 is none in particular.
func (m *Module) Location(scope Metadata, line, column int) Metadata {
	if column > math.MaxUint16 {
		column = 0
	}
	return m.unique(describe("DILocation").word("line", strconv.Itoa(line)).number("column", int64(column)).node("scope", scope).String())
}

// Variable describes a variable.
type Variable struct {
	Place
	Name string
	Type Metadata
	Arg  int // the number of a parameter, from 1
}

func (v Variable) describe(kind string) *descriptor {
	return describe(kind).text("name", v.Name).number("arg", int64(v.Arg)).at(v.Place).node("type", v.Type)
}

// DescribeGlobal returns the description for CompileUnit.Globals.
func (m *Module) DescribeGlobal(g *Global, v Variable) Metadata {
	variable := m.distinct(m.Reserve(), v.describe("DIGlobalVariable").word("isLocal", "true").word("isDefinition", "true"))
	g.description = m.unique(describe("DIGlobalVariableExpression").node("var", variable).node("expr", Expression()).String())
	return g.description
}

// Declare tells where a local variable lies: at what an Expression makes of an address.
func (b *Builder) Declare(v Variable, address Value, expression Metadata) {
	variable := b.module.unique(v.describe("DILocalVariable").String())
	declare := b.module.Import("llvm.dbg.declare", func() Signature {
		return Signature{Result: Void, Params: []Param{{Type: Meta}, {Type: Meta}, {Type: Meta}}}
	})
	b.append(fmt.Sprintf("call void %s(metadata %s, metadata %s, metadata %s)", declare.text, address, variable.text, expression.text),
		&Origin{Location: b.module.Location(v.Scope, v.Line, 0)})
	b.variables = append(b.variables, variable)
}

// Operation is a step of an Expression.
type Operation string

const (
	Dereference   Operation = "DW_OP_deref"
	ObjectAddress Operation = "DW_OP_push_object_address"
)

// Plus adds a constant.
func Plus(n int64) Operation { return Operation(fmt.Sprint("DW_OP_plus_uconst, ", n)) }

// Expression is a computation that a debugger does on a stack of addresses.
func Expression(operations ...Operation) Metadata {
	return Metadata{"!DIExpression(" + joined(operations, func(o Operation) string { return string(o) }) + ")"}
}

// AddGDBScript embeds Python in an ELF object, for gdb to run when it loads the executable.
func (m *Module) AddGDBScript(name, script string) {
	const isPythonText = "\x04"
	m.assembly = append(m.assembly, `.pushsection .debug_gdb_scripts, "MS", %progbits, 1`)
	for line := range strings.Lines(isPythonText + name + "\n" + script + "\x00") {
		m.assembly = append(m.assembly, `.ascii "`+escaped(line, `\%03o`)+`"`)
	}
	m.assembly = append(m.assembly, ".popsection")
}
