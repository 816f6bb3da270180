package llvm

import (
	"cmp"
	"strconv"
)

// Metadata is an operand of a metadata node: another node, a string or a constant.
type Metadata struct{ text string }

// MetaString is a string as metadata.
func MetaString(text string) Metadata { return Metadata{"!" + quote(text)} }

// MetaValue is a constant as metadata.
func MetaValue(v Value) Metadata { return Metadata{v.String()} }

// IsValid tells metadata from the zero Metadata, which is null in a tuple.
func (m Metadata) IsValid() bool { return m.text != "" }

// Node is the metadata tuple with these operands. Equal tuples are one node.
func (m *Module) Node(operands ...Metadata) Metadata { return m.unique(tuple(operands...)) }

func tuple(operands ...Metadata) string {
	return "!{" + joined(operands, func(operand Metadata) string { return cmp.Or(operand.text, "null") }) + "}"
}

func (m *Module) unique(body string) Metadata {
	if _, exists := m.nodeByBody[body]; !exists {
		m.nodeByBody[body] = m.define(m.Reserve(), body)
	}
	return m.nodeByBody[body]
}

// Reserve names a node that is defined later, so that nodes can refer to each other.
func (m *Module) Reserve() Metadata {
	m.nodes = append(m.nodes, tuple())
	return Metadata{"!" + strconv.Itoa(len(m.nodes)-1)}
}

func (m *Module) define(reserved Metadata, body string) Metadata {
	number, _ := strconv.Atoi(reserved.text[1:])
	m.nodes[number] = body
	return reserved
}

// Attachment is metadata on an instruction.
type Attachment struct {
	kind string
	node Metadata
}

// AliasClass is a set of memory accesses. Two accesses can overlap only if the class of one is the
// other's or an ancestor of it.
type AliasClass struct {
	node Metadata
	// Tag puts a load or store in the class.
	Tag Attachment
}

// AliasRoot is the class of all accesses, to derive others from. It has no Tag.
func (m *Module) AliasRoot(name string) AliasClass { return AliasClass{node: m.Node(MetaString(name))} }

// AliasClass derives a class from its parent.
func (m *Module) AliasClass(name string, parent AliasClass) AliasClass {
	offset := MetaValue(Int(I64, 0))
	node := m.Node(MetaString(name), parent.node, offset)
	return AliasClass{node, Attachment{"tbaa", m.Node(node, node, offset)}}
}

// Range promises that a load gives a value from low up to, but without, high.
func (m *Module) Range(low, high Value) Attachment {
	return Attachment{"range", m.Node(MetaValue(low), MetaValue(high))}
}

// NonTemporal lets a store go past the caches.
func (m *Module) NonTemporal() Attachment {
	return Attachment{"nontemporal", m.Node(MetaValue(Int(I32, 1)))}
}
