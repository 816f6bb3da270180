package differential

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
)

// batch is the IR of several programs in one module, since starting clang and linking in the
// sanitizers cost more than compiling a small program. Its executable takes a program's number.
type batch struct {
	text         strings.Builder
	declarations map[string]string // by the names that they declare
	mains        []string
}

var (
	definition  = regexp.MustCompile(`(?m)^(?:define [^@]*(@[\w.]+)|([@%][\w.]+) = (?:type|private|internal))`)
	declaration = regexp.MustCompile(`^(?:declare [^@]*@([\w.]+)|@([\w.]+) = external)`)
	identifier  = regexp.MustCompile(`c"[^"]*"|[@%][\w.]+|!\d+`)
)

// add gives the program's own symbols, types and metadata a suffix that keeps them apart.
func (b *batch) add(ir string) {
	if b.declarations == nil {
		b.declarations = map[string]string{}
	}
	suffix, isOwn := fmt.Sprintf("%03d", len(b.mains)), map[string]bool{}
	b.mains = append(b.mains, "ptr @main.p"+suffix)
	for _, match := range definition.FindAllStringSubmatch(ir, -1) {
		isOwn[match[1]+match[2]] = true
	}
	rename := func(name string) string {
		if name[0] == '!' {
			return name + suffix
		} else if isOwn[name] {
			return name + ".p" + suffix
		}
		return name
	}
	for line := range strings.Lines(ir) {
		if match := declaration.FindStringSubmatch(line); match != nil {
			b.declarations[match[1]+match[2]] = line
		} else if !strings.HasPrefix(line, "source_filename") {
			b.text.WriteString(identifier.ReplaceAllStringFunc(line, rename))
		}
	}
}

func (b *batch) Externals() []string { return slices.Sorted(maps.Keys(b.declarations)) }

func (b *batch) String() string {
	const dispatch = `
@mains = private constant [%d x ptr] [%s]
declare i64 @atol(ptr)

define i32 @main(i32 %%argc, ptr %%argv) {
entry:
  %%argument.addr = getelementptr ptr, ptr %%argv, i64 1
  %%argument = load ptr, ptr %%argument.addr
  %%number = call i64 @atol(ptr %%argument)
  %%main.addr = getelementptr ptr, ptr @mains, i64 %%number
  %%main = load ptr, ptr %%main.addr
  %%status = call i32 %%main(i32 1, ptr %%argv)
  ret i32 %%status
}
`
	return b.text.String() + strings.Join(slices.Sorted(maps.Values(b.declarations)), "") +
		fmt.Sprintf(dispatch, len(b.mains), strings.Join(b.mains, ", "))
}
