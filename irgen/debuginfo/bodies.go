package debuginfo

import (
	"vgm/irgen/llvm"
	"vgm/sema/types"
)

// Maps and graphs point to bodies that are private to the runtime. This file describes as much of
// them as printers.py reads; the tests under gdb hold it against the runtime.

func (tt *typeTable) opaque(body llvm.Metadata) []llvm.Member {
	tt.needsPrinters = true
	return []llvm.Member{tt.pointer("body", body, 0)}
}

func (tt *typeTable) structure(name string, words int64, members ...llvm.Member) llvm.Metadata {
	return tt.module.DefineStructType(tt.module.Reserve(), name, words*word, members...)
}

func (tt *typeTable) uint32() llvm.Metadata { return tt.module.BasicType("u32", 4, llvm.Unsigned) }

// mapBody is the Body of core/map.c.
func (tt *typeTable) mapBody(t types.Map) llvm.Metadata {
	words := func(t types.Type) int64 { return (types.Size(t) + word - 1) / word }
	valueAt := 1 + words(t.Key)
	entry := tt.structure("VgmMapEntry", valueAt+words(t.Elem),
		llvm.Member{Name: "next", Type: tt.uint32()},
		llvm.Member{Name: "key", Type: tt.of(t.Key), Offset: word},
		llvm.Member{Name: "value", Type: tt.of(t.Elem), Offset: valueAt * word})
	return tt.structure("VgmMapBody", 4, tt.pointer("entries", entry, 0), tt.count("length", 2), tt.count("used", 3))
}

// graphBody is the VgmRows of graph/rows.h, with which a graph's body starts.
func (tt *typeTable) graphBody() llvm.Metadata {
	node, weight := tt.uint32(), tt.of(types.Float)
	extent := tt.structure("VgmExtent", 1, llvm.Member{Name: "start", Type: node}, llvm.Member{Name: "count", Type: node, Offset: 4})
	waiting := tt.structure("VgmEdgeList", 4,
		tt.pointer("from", node, 0), tt.pointer("to", node, 1), tt.pointer("weights", weight, 2), tt.count("count", 3))
	return tt.structure("VgmGraphBody", 13,
		tt.count("node_count", 0), tt.count("edge_count", 1),
		tt.pointer("extents", extent, 2), tt.pointer("targets", node, 3), tt.pointer("weights", weight, 4),
		llvm.Member{Name: "waiting", Type: waiting, Offset: 9 * word})
}
