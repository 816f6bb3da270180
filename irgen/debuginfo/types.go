package debuginfo

import (
	"strconv"

	"vgm/irgen/llvm"
	"vgm/sema/types"
)

const word = 8

// typeTable describes each type once. Offsets agree with the runtime's abi/values.h.
type typeTable struct {
	module        *llvm.Module
	known         map[types.Type]llvm.Metadata
	needsPrinters bool
}

// ofVariable is `of`, except that a matrix is an array of two dimensions. gdb works out the sizes
// of such an array for a variable, but not for a part of one.
func (tt *typeTable) ofVariable(t types.Type) llvm.Metadata {
	if t != types.Matrix {
		return tt.of(t)
	}
	header := func(field int64) llvm.Metadata {
		return llvm.Expression(llvm.ObjectAddress, llvm.Plus(field*word), llvm.Dereference)
	}
	return tt.module.Typedef("matrix", tt.module.DynamicArrayType(tt.of(types.Float), header(0), header(1), header(2)))
}

func (tt *typeTable) of(t types.Type) llvm.Metadata {
	if types.IsScalar(t) {
		encoding := map[types.Type]llvm.Encoding{
			types.Int: llvm.Signed, types.Float: llvm.Floating, types.Bool: llvm.Boolean, types.Char: llvm.Character,
		}[t]
		return tt.module.BasicType(t.String(), types.Size(t), encoding)
	}
	if known, exists := tt.known[t]; exists {
		return known
	}
	// The node comes first, since a type can hold a vect of itself.
	node, name := tt.module.Reserve(), t.String()
	tt.known[t] = node
	if t == types.String {
		tt.known[t], name = tt.module.Typedef(name, node), "&str" // the one slice that gdb prints as text
	}
	tt.module.DefineStructType(node, name, types.Size(t), tt.members(t)...)
	return tt.known[t]
}

func (tt *typeTable) members(t types.Type) []llvm.Member {
	switch t := t.(type) {
	case *types.Record:
		return tt.fields(t, func(i int) string { return t.Fields[i].Name })
	case *types.Tuple:
		return tt.fields(t, tupleField)
	case types.Map:
		return tt.opaque(tt.mapBody(t))
	}
	switch t {
	case types.Graph:
		return tt.opaque(tt.graphBody())
	case types.Matrix:
		tt.needsPrinters = true
		return []llvm.Member{tt.pointer("data", tt.of(types.Float), 0), tt.count("rows", 1), tt.count("cols", 2)}
	}
	return []llvm.Member{tt.pointer("data_ptr", tt.of(types.Element(t)), 0), tt.count("length", 1)}
}

// tupleField is the name by which gdb knows a tuple's element.
func tupleField(index int) string { return "__" + strconv.Itoa(index) }

func (tt *typeTable) fields(t types.Type, name func(index int) string) (members []llvm.Member) {
	offsets := types.Offsets(t)
	for i, member := range types.Members(t) {
		members = append(members, llvm.Member{Name: name(i), Type: tt.of(member), Offset: offsets[i]})
	}
	return members
}

// pointer and count are members that take one word, at an offset in words.
func (tt *typeTable) pointer(name string, target llvm.Metadata, offset int64) llvm.Member {
	return llvm.Member{Name: name, Type: tt.module.PointerType(target), Offset: offset * word}
}

func (tt *typeTable) count(name string, offset int64) llvm.Member {
	return llvm.Member{Name: name, Type: tt.of(types.Int), Offset: offset * word}
}
