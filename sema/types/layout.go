package types

// summary is how a type lies in memory, on every target that we support. It agrees with the
// runtime's abi/values.h.
type summary struct {
	size, align int64
	ownsMemory  bool
	needsInit   bool
}

const word = 8

// Size is the number of bytes that a value of t takes, without the storage that it points to.
func Size(t Type) int64 { return summarize(t).size }

// OwnsMemory reports whether a value of t has to be freed, and copied by more than memcpy.
func OwnsMemory(t Type) bool { return summarize(t).ownsMemory }

// NeedsInit reports whether a new value of t is anything but zero bytes.
func NeedsInit(t Type) bool { return summarize(t).needsInit }

// Offsets gives the position of each of a tuple's or record's Members.
func Offsets(t Type) []int64 {
	_, offsets := layOut(Members(t))
	return offsets
}

// Complete fixes the record's layout. The records that it holds directly must be complete.
func (r *Record) Complete() {
	r.summary, _ = layOut(Members(r))
	for _, field := range r.Fields {
		r.summary.needsInit = r.summary.needsInit || field.Preset
	}
}

func summarize(t Type) summary {
	switch t := t.(type) {
	case *Record:
		return t.summary
	case *Tuple:
		whole, _ := layOut(t.Elems)
		return whole
	case Vect, Array:
		return header(3)
	case Map:
		return header(1)
	}
	switch t {
	case String:
		return header(3)
	case Matrix:
		return header(4)
	case Graph:
		return header(1)
	case Int, Float:
		return summary{size: word, align: word}
	}
	return summary{size: 1, align: 1}
}

func header(words int64) summary {
	return summary{size: words * word, align: word, ownsMemory: true}
}

// layOut places members as C does. A record without fields takes one byte.
func layOut(members []Type) (whole summary, offsets []int64) {
	whole.align = 1
	for _, member := range members {
		part := summarize(member)
		offset := roundUp(whole.size, part.align)
		offsets = append(offsets, offset)
		whole.size = offset + part.size
		whole.align = max(whole.align, part.align)
		whole.ownsMemory = whole.ownsMemory || part.ownsMemory
		whole.needsInit = whole.needsInit || part.needsInit
	}
	whole.size = max(1, roundUp(whole.size, whole.align))
	return whole, offsets
}

func roundUp(n, multiple int64) int64 { return (n + multiple - 1) / multiple * multiple }
