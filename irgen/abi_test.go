package irgen

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"vgm/frontend/source"
	"vgm/sema/builtin"
	"vgm/sema/types"
)

// inlineUses reaches the runtime functions that the generator calls without the table.
const inlineUses = `
	int grid[2][2];
	grid = [[1, 2], [3, 4]];
	matrix sized[1][1];
	sized[0][0] = 1 / intValue;
	sized = [[1]];
	graph nodes[2] = {1: 2;};
	vect<string> list = {stringValue + "a"};
	list.append(list[0]).pop();
	stringValue += charValue;
	stringValue += stringValue;
	mapValue[1] = mapValue[2] + mapValue.length();
	print(1, 1.5, 'c', "s", list, list == list, stringValue < "b", stringValue == "b", read(intValue), recurse());
	loop for (word in stringValue.words()) { print(word); }
	assert(intValue, "text");
}
func int recurse() { if (clock()) { return recurse(); } }
`

// callOfEveryBuiltin is a program that calls each built-in that has a Symbol.
func callOfEveryBuiltin() string {
	variables := map[types.Type]string{types.Vect{Elem: types.Float}: "floats", types.Vect{Elem: types.String}: "strings"}
	variables[types.Vect{Elem: types.Int}], variables[types.Map{Key: types.Int, Elem: types.Int}] = "ints", "mapValue"
	for t := types.Int; t <= types.Graph; t++ {
		variables[t] = t.String() + "Value"
	}
	var program strings.Builder
	for t, name := range variables {
		fmt.Fprintf(&program, "%s %s;\n", t, name)
	}
	program.WriteString("func void main() {\nreshape();\n")
	for _, b := range builtin.Table() {
		var args []string
		for _, param := range b.Params {
			args = append(args, variables[builtin.Instantiate(param.Type, types.Map{Key: types.Int, Elem: types.Int})])
		}
		switch {
		case b.Symbol == "":
		case b.Form == builtin.Function:
			fmt.Fprintf(&program, "if (clock()) { %s(%s); }\n", b.Name, strings.Join(args, ", "))
		case b.Form == builtin.Method:
			fmt.Fprintf(&program, "%s.%s(%s);\n", args[0], b.Name, strings.Join(args[1:], ", "))
		default:
			fmt.Fprintf(&program, "print(%s %s %s);\n", strings.Join(args[:len(args)-1], ""), b.Name, args[len(args)-1])
		}
	}
	return program.String() + inlineUses + "func void reshape() { matrixValue = identity(1); }"
}

// cPrototypes reads the runtime's headers, and spells each function's type as IR would.
func cPrototypes(t *testing.T) map[string]string {
	headers, err := filepath.Glob("../runtime/c/abi/*.h")
	if err != nil {
		t.Fatal(err)
	}
	spell := func(declaration string) string {
		if strings.Contains(declaration, "*") {
			return "ptr"
		}
		return map[string]string{
			"void": "void", "bool": "i1", "uint8_t": "i8", "int32_t": "i32", "int64_t": "i64", "double": "double", "VgmSite": "ptr",
		}[strings.Fields(declaration)[0]]
	}
	prototype := regexp.MustCompile(`(?ms)^(?:_Noreturn )?(\w+ \*?)(vgm_\w+)\((.*?)\);`)
	prototypes := map[string]string{}
	for _, header := range headers {
		text, err := os.ReadFile(header)
		if err != nil {
			t.Fatal(err)
		}
		for _, match := range prototype.FindAllStringSubmatch(string(text), -1) {
			spelt := []string{spell(match[1])}
			for param := range strings.SplitSeq(match[3], ",") {
				if param != "void" {
					spelt = append(spelt, spell(param))
				}
			}
			prototypes[match[2]] = strings.Join(spelt, " ")
		}
	}
	return prototypes
}

func TestCallsAgreeWithTheRuntimeHeaders(t *testing.T) {
	ir := generateWith(t, source.NewFile("all.vgm", callOfEveryBuiltin()), Options{Profile: true})
	prototypes, declared := cPrototypes(t), map[string]bool{}
	irType := regexp.MustCompile(`\b(void|i1|i8|i32|i64|double|ptr)\b`)
	for _, match := range regexp.MustCompile(`(?m)^declare .*@(vgm_\w+)\(.*$`).FindAllStringSubmatch(ir, -1) {
		symbol, got := match[1], strings.Join(irType.FindAllString(match[0], -1), " ")
		declared[symbol] = true
		if got != prototypes[symbol] {
			t.Errorf("%s is called as (%s), but its header says (%s)", symbol, got, prototypes[symbol])
		}
	}
	for _, b := range builtin.Table() {
		if strings.HasPrefix(b.Symbol, "vgm_") && !declared[b.Symbol] {
			t.Errorf("%s was not called", b.Symbol)
		}
	}
}
