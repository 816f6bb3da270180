package llvm

import (
	"fmt"
	"math"
	"strconv"
	"strings"
)

// Value is a constant, a global's address, a parameter or an instruction's result.
type Value struct {
	Type Type
	text string
}

// IsValid tells a value from the zero Value.
func (v Value) IsValid() bool { return v.Type != nil }

// String is the value as an operand, with its type.
func (v Value) String() string { return v.Type.String() + " " + v.text }

// Int is an integer constant.
func Int(t Type, n int64) Value {
	switch t {
	case I1:
		return Value{t, strconv.FormatBool(n != 0)}
	case I8:
		n = int64(int8(n))
	}
	return Value{t, strconv.FormatInt(n, 10)}
}

// Bool is an i1 constant.
func Bool(truth bool) Value { return Value{I1, strconv.FormatBool(truth)} }

// Float is a double constant: in decimal if it is a small multiple of 1/1024, which is then exact,
// and as its bits otherwise.
func Float(x float64) Value {
	if math.Abs(x) >= 1e12 || math.Trunc(x*1024) != x*1024 {
		return Value{Double, fmt.Sprintf("0x%016X", math.Float64bits(x))}
	}
	digits := strings.TrimRight(strconv.FormatFloat(x, 'f', 10, 64), "0")
	if strings.HasSuffix(digits, ".") {
		digits += "0"
	}
	return Value{Double, digits}
}

// Null is the null pointer.
func Null() Value { return Value{Ptr, "null"} }

// Zero is the constant of a type whose bytes are all zero.
func Zero(t Type) Value {
	switch t {
	case Ptr:
		return Null()
	case Double:
		return Float(0)
	case I1, I8, I32, I64:
		return Int(t, 0)
	}
	return Value{t, "zeroinitializer"}
}

// Bytes is a constant array of i8.
func Bytes(data string) Value { return Value{Array{len(data), I8}, "c" + quote(data)} }

// ArrayOf is a constant array.
func ArrayOf(elem Type, elems []Value) Value {
	return Value{Array{len(elems), elem}, "[" + joined(elems, Value.String) + "]"}
}

// StructOf is a constant structure.
func StructOf(t *Struct, fields ...Value) Value {
	return Value{t, "{ " + joined(fields, Value.String) + " }"}
}
