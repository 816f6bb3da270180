package irgen

import (
	"vgm/irgen/llvm"
	"vgm/sema/types"
)

// registerType is how a value is passed: a scalar as itself, and anything else by its address.
func registerType(t types.Type) llvm.Type {
	switch t {
	case types.Void:
		return llvm.Void
	case types.Int:
		return llvm.I64
	case types.Float:
		return llvm.Double
	case types.Bool:
		return llvm.I1
	case types.Char:
		return llvm.I8
	}
	return llvm.Ptr
}

// storageType is how a value lies in memory.
func (g *generator) storageType(t types.Type) llvm.Type {
	switch {
	case t == types.Bool:
		return llvm.I8
	case types.IsScalar(t):
		return registerType(t)
	}
	return g.structType(t)
}

// structType is the storageType of anything but a scalar. It agrees with the runtime's abi/values.h.
func (g *generator) structType(t types.Type) *llvm.Struct {
	switch t := t.(type) {
	case *types.Record:
		return g.membersType("struct."+t.Name, t)
	case *types.Tuple:
		return g.membersType("tuple", t)
	case types.Map:
		return g.runtimeType("map", llvm.Ptr)
	}
	switch t {
	case types.Graph:
		return g.runtimeType("graph", llvm.Ptr)
	case types.Matrix:
		return g.runtimeType("matrix", llvm.Ptr, llvm.I64, llvm.I64, llvm.I64)
	case types.String:
		return g.runtimeType("string", llvm.Ptr, llvm.I64, llvm.I64)
	}
	return g.runtimeType("vect", llvm.Ptr, llvm.I64, llvm.I64)
}

func (g *generator) runtimeType(name string, fields ...llvm.Type) *llvm.Struct {
	if g.runtimeTypes[name] == nil {
		g.runtimeTypes[name] = g.module.NewStruct(name, fields...)
	}
	return g.runtimeTypes[name]
}

func (g *generator) membersType(name string, t types.Type) *llvm.Struct {
	if g.structs[t] == nil {
		var fields []llvm.Type
		for _, member := range types.Members(t) {
			fields = append(fields, g.storageType(member))
		}
		if len(fields) == 0 {
			fields = []llvm.Type{llvm.I8}
		}
		g.structs[t] = g.module.NewStruct(name, fields...)
	}
	return g.structs[t]
}
