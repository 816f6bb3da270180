package check

import (
	"maps"
	"slices"

	"vgm/frontend/ast"
	"vgm/frontend/diag"
	"vgm/sema/builtin"
	"vgm/sema/typed"
	"vgm/sema/types"
)

// This file reports names that mean nothing, and guesses what was meant.

// mostSuggestions bounds the searching in a file full of errors, of which few are ever shown.
const mostSuggestions = 100

// suggest adds a "did you mean" to err if a candidate is close to the name, in spelling or as the
// word that another language uses.
func (c *checker) suggest(err *diag.Diagnostic, name string, candidates func() []string) {
	if c.diags.ErrorCount() > mostSuggestions {
		return
	}
	known := candidates()
	slices.Sort(known)
	for _, ours := range ourWordsFor(name) {
		if slices.Contains(known, ours) {
			err.Helpf("did you mean `%s`?", ours)
			return
		}
	}
	if near, found := diag.Closest(name, known); found {
		err.Helpf("did you mean `%s`?", near)
	}
}

func keysOf[V any](names map[string]V) func() []string {
	return func() []string { return slices.Collect(maps.Keys(names)) }
}

func ourWordsFor(foreign string) []string {
	switch foreign {
	case "double", "real":
		return []string{"float"}
	case "long", "short", "unsigned", "size_t", "integer":
		return []string{"int"}
	case "vector", "list":
		return []string{"vect"}
	case "dict", "unordered_map":
		return []string{"map"}
	case "pair":
		return []string{"tuple"}
	case "str", "to_string":
		return []string{"string"}
	case "boolean":
		return []string{"bool"}
	case "printf", "println", "puts", "cout":
		return []string{"print"}
	case "scanf", "input", "cin":
		return []string{"read"}
	case "pow":
		return []string{"exp"}
	case "self":
		return []string{"this"}
	case "push", "push_back", "add":
		return []string{"append", "addEdge"}
	case "size", "len", "count":
		return []string{"length", "nodeCount"}
	case "substr", "substring":
		return []string{"strcut"}
	case "rows":
		return []string{"getRows"}
	case "cols":
		return []string{"getCols"}
	case "setVal", "set":
		return []string{"addVal"}
	case "T":
		return []string{"transpose"}
	}
	return nil
}

// excuse reports whether an unknown name needs no error: it has had one, or its declaration may
// have been lost to a syntax error.
func (c *checker) excuse(name string) bool {
	excused := c.incomplete || c.fn.excused[name] || c.badSignature[c.fn.Func]
	c.fn.excused[name] = true
	return excused
}

func (c *checker) unknownName(name *ast.Ident, kind string) {
	if c.excuse(name.Name) {
		return
	}
	if record := c.module.record(name.Name); record != nil {
		c.errorf(name, "`%s` is a type, not a %s", name.Name, kind).
			Helpf("declare a variable, `%s x;`, and set its fields", name.Name)
		return
	}
	err := c.errorf(name, "unknown %s `%s`", kind, name.Name)
	if ended := c.fn.ended[name.Name]; ended != nil && kind == "variable" {
		err.Notef(ended.Decl, "this one ended with its block, loop or case").Helpf("declare it before that")
		return
	}
	c.suggest(err, name.Name, func() []string { return c.visibleNames(kind == "function") })
	for _, method := range append(ourWordsFor(name.Name), name.Name) {
		if kind == "function" && c.builtins[builtinName{builtin.Method, method}] != nil {
			err.Helpf("there is a method for that: put the value first, then `.%s(...)`", method)
			break
		}
	}
}

// visibleNames lists the functions that are in scope, or else the variables.
func (c *checker) visibleNames(functions bool) []string {
	names := []string{"true", "false"}
	if functions {
		names = c.builtinNames(func(b *builtin.Builtin) bool { return b.Form == builtin.Function })
	}
	declared := slices.Collect(maps.Keys(c.fn.locals))
	if c.fn.Owner != nil {
		declared = slices.AppendSeq(declared, maps.Keys(c.records[c.fn.Owner].members))
	}
	for m := c.module; m != nil; m = m.outer {
		declared = slices.AppendSeq(declared, maps.Keys(m.values))
	}
	for _, name := range declared {
		symbol := c.lookup(name)
		if _, isFunc := symbol.(*typed.Func); symbol != nil && isFunc == functions {
			names = append(names, name)
		}
	}
	return names
}

func (c *checker) builtinNames(keep func(*builtin.Builtin) bool) (names []string) {
	for key, overloads := range c.builtins {
		if slices.ContainsFunc(overloads, keep) {
			names = append(names, key.name)
		}
	}
	return names
}

func (c *checker) unknownMember(x typed.Expr, name *ast.Ident, kind string) {
	record, isRecord := x.Type().(*types.Record)
	if anyBad(x) || isRecord && c.incomplete {
		return
	}
	err := c.errorf(name, "`%s` has no %s `%s`", x.Type(), kind, name.Name)
	if isRecord {
		c.suggest(err, name.Name, keysOf(c.records[record].members))
		err.Notef(record.Decl, "`%s` is declared here", record)
		return
	}
	c.suggest(err, name.Name, func() []string {
		return c.builtinNames(func(b *builtin.Builtin) bool { return b.IsMethodOf(x.Type()) })
	})
	if _, isTuple := x.Type().(*types.Tuple); isTuple {
		err.Helpf("a tuple's elements are `%[1]s[0]`, `%[1]s[1]` and so on", excerpt(x))
	} else if c.builtins[builtinName{builtin.Function, name.Name}] != nil {
		err.Helpf("`%s` is a function: write `%s(%s, ...)`", name.Name, name.Name, excerpt(x))
	} else if others := c.builtins[builtinName{builtin.Method, name.Name}]; others != nil {
		err.Help = usage(others)
	}
}

// misspeltKeyword reports `retrun x;` and `epxr x = 1;`, which the parser must take for declarations.
func (c *checker) misspeltKeyword(s *ast.VarDecl) bool {
	word := s.Type.Name
	if word == nil || word.Start != s.Start || c.incomplete || c.module.record(word.Name) != nil {
		return false
	}
	keyword, isClose := diag.Closest(word.Name, []string{"return", "expr", "goto"})
	if !isClose {
		return false
	}
	c.errorf(word, "`%s` is neither a type nor a keyword", word.Name).Helpf("did you mean `%s`?", keyword)
	c.badStmt(&ast.BadStmt{Span: s.Span, Names: []*ast.Ident{s.Vars[0].Name}})
	return true
}

func (c *checker) unknownType(name *ast.Ident) {
	if c.incomplete || c.unknownTypes[name.Name] {
		return
	}
	c.unknownTypes[name.Name] = true
	c.suggest(c.errorf(name, "unknown type `%s`", name.Name), name.Name, func() []string {
		names := []string{"vect", "map", "tuple"}
		for _, basic := range basicTypes() {
			names = append(names, basic.String())
		}
		for m := c.module; m != nil; m = m.outer {
			names = slices.AppendSeq(names, maps.Keys(m.types))
		}
		return names
	})
}
