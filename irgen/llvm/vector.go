package llvm

import "fmt"

// Vector is a row of doubles that instructions work on side by side.
type Vector struct{ Len int }

func (v Vector) String() string { return fmt.Sprintf("<%d x double>", v.Len) }

func (Vector) isType() {}

// LoadVector reads doubles that are aligned only as doubles.
func (b *Builder) LoadVector(name string, t Vector, address Value, attachments ...Attachment) Value {
	return b.compute(name, t, "load "+t.String()+", "+address.String()+", align 8", attachments...)
}

// StoreVector is the counterpart of LoadVector.
func (b *Builder) StoreVector(v, address Value, attachments ...Attachment) {
	b.perform("store "+v.String()+", "+address.String()+", align 8", attachments...)
}

// StoreAlignedVector writes to an address that is a multiple of 16.
func (b *Builder) StoreAlignedVector(v, address Value, attachments ...Attachment) {
	b.perform("store "+v.String()+", "+address.String()+", align 16", attachments...)
}

// Lane is one double of a vector.
func (b *Builder) Lane(name string, vector Value, index int) Value {
	return b.compute(name, Double, fmt.Sprintf("extractelement %s, i64 %d", vector, index))
}

// WithLane is a vector with one double replaced.
func (b *Builder) WithLane(name string, vector Value, index int, x Value) Value {
	return b.compute(name, vector.Type, fmt.Sprintf("insertelement %s, %s, i64 %d", vector, x, index))
}

// Splat is a vector with x in every lane.
func (b *Builder) Splat(name string, t Vector, x Value) Value {
	first := b.WithLane(name, Zero(t), 0, x)
	return b.compute(name, t, fmt.Sprintf("shufflevector %s, %s, <%d x i32> zeroinitializer", first, Zero(t), t.Len))
}

// MultiplyAdd is x*y + z on vectors, rounded once if the target does that faster.
func (b *Builder) MultiplyAdd(name string, x, y, z Value) Value {
	return b.Intrinsic(name, x.Type, fmt.Sprintf("fmuladd.v%df64", x.Type.(Vector).Len), x, y, z)
}
