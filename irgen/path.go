package irgen

import (
	"vgm/irgen/llvm"
)

// A path is how a place is passed to a ByPath parameter: a closure on the caller's stack. It holds
// one function for each kind of access that follows the place anew, then the place's root and
// indices.

func (f *function) path(p *place) llvm.Value {
	captured := []llvm.Value{p.root}
	for _, step := range p.steps {
		captured = append(captured, step.indices...)
	}
	fields := []llvm.Type{reading: llvm.Ptr, changing: llvm.Ptr}
	for _, value := range captured {
		fields = append(fields, value.Type)
	}
	layout := f.module.NewStruct("path", fields...)

	path := f.reserve("path", layout, int64(8*len(fields)))
	followers := []llvm.Value{reading: f.follower(p, layout, reading), changing: f.follower(p, layout, changing)}
	for i, value := range append(followers, captured...) {
		f.Store(value, f.Field("path.field", layout, path, i))
	}
	return path
}

func (g *generator) follower(p *place, layout *llvm.Struct, access access) llvm.Value {
	signature := llvm.Signature{Result: llvm.Ptr, Params: []llvm.Param{{Name: "path", Type: llvm.Ptr}}}
	return g.defineHelper("follow."+p.name, signature, func(f *function) {
		field := int(changing)
		next := func(name string) llvm.Value {
			field++
			return f.Load(name, layout.Fields[field], f.Field(name+".addr", layout, f.Args[0], field))
		}
		restored := &place{root: next("root"), isPath: p.isPath}
		for _, original := range p.steps {
			step := step{expr: original.expr}
			for range original.indices {
				step.indices = append(step.indices, next("index"))
			}
			restored.steps = append(restored.steps, step)
		}
		f.Return(f.follow(restored, access))
	}).Value
}

func (f *function) followPath(path llvm.Value, access access) llvm.Value {
	follower := f.Load("follow", llvm.Ptr, f.Element("follow.addr", llvm.Ptr, path, i64(int64(access))))
	address := f.CallAddress("place", llvm.Ptr, follower, path)
	if slot, isDescribed := f.lastFound[path]; isDescribed {
		f.Store(address, slot)
	}
	return address
}
