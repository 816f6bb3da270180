package parser

import (
	"vgm/frontend/ast"
	"vgm/frontend/diag"
	"vgm/frontend/token"
)

// type = [ "struct" | "class" ] name [ "<" type { "," type } ">" ] .
func (p *parser) typ() *ast.Type {
	outer := p.enter()
	start := p.tok.Start
	if !p.accept(token.Struct) {
		p.accept(token.Class)
	}
	if !p.at(token.Ident) && !p.tok.Kind.IsType() {
		p.expected("a type")
		p.abandon()
	}
	typ := &ast.Type{Name: p.word()}
	if open := p.tok; p.accept(token.Less) {
		for more := true; more; more = p.accept(token.Comma) {
			typ.Args = append(typ.Args, p.typ())
			p.rejectPointer(0)
		}
		p.closeAngle(open)
	}
	typ.Span = p.from(start)
	p.leave(outer)
	return typ
}

// closeAngle takes a `>`, which in `vect<vect<int>>` is half of a token.
func (p *parser) closeAngle(open token.Token) {
	if !p.at(token.Shr) {
		p.close(open, token.Greater)
		return
	}
	p.tok.Kind = token.Greater
	p.tok.Start++
	p.prevEnd = p.tok.Start
}

// result = type | "(" type { "," type } ")" .
func (p *parser) result() *ast.Type {
	open := p.tok
	if p.at(token.Ident) && p.peek(1).Kind == token.LParen {
		p.errorf(p.span(p.tok), "function %s has no result type", diag.Quote(p.text(p.tok))).
			Helpf("write the type after `func`, as in `func int` or `func void`")
		return &ast.Type{Span: p.span(open)}
	}
	if !p.accept(token.LParen) {
		return p.typ()
	}
	var types []*ast.Type
	for more := true; more; more = p.accept(token.Comma) && !p.at(token.RParen) {
		types = append(types, p.typ())
	}
	p.close(open, token.RParen)
	if len(types) == 1 {
		return types[0]
	}
	return &ast.Type{Span: p.from(open.Start), Name: &ast.Ident{Span: p.span(open), Name: "tuple"}, Args: types}
}

// variableType is the type of a varDecl, which people forget after `declr` and `const`.
func (p *parser) variableType() *ast.Type {
	after := p.peek(1).Kind
	followsName := after == token.Semicolon || after == token.Comma || after == token.Assign || after == token.LBracket
	if !p.at(token.Ident) || !followsName || p.declaresRecord(p.text(p.tok)) {
		return p.typ()
	}
	d := p.errorf(p.span(p.tok), "%s is declared without a type", p.found())
	if after == token.LBracket {
		d.Helpf("write `graph`, `matrix` or the type of the array's elements before the name")
	} else {
		d.Helpf("write the type before the name, as in `int %s`", p.text(p.tok))
	}
	return &ast.Type{Span: p.span(p.tok)}
}

// typeLength counts the tokens of the type that starts ahead tokens on. It is 0 if none does.
func (p *parser) typeLength(ahead int) int {
	end := ahead
	if kind := p.peek(end).Kind; kind == token.Struct || kind == token.Class {
		end++
	}
	if kind := p.peek(end).Kind; kind != token.Ident && !kind.IsType() {
		return 0
	}
	end++
	if p.peek(end).Kind != token.Less {
		return end - ahead
	}
	for open := 0; ; end++ {
		switch kind := p.peek(end).Kind; {
		case kind == token.Less:
			open++
		case kind == token.Greater:
			open--
		case kind == token.Shr:
			open -= 2
		case kind != token.Comma && !kind.IsWord():
			return 0
		}
		if open <= 0 {
			return end + 1 - ahead
		}
	}
}

// declaresRecord reports whether the file has a struct or class of the given name.
func (p *parser) declaresRecord(name string) bool {
	if p.recordNames == nil {
		p.recordNames = make(map[string]bool)
		for i, tok := range p.tokens {
			if tok.Kind == token.Struct || tok.Kind == token.Class {
				p.recordNames[p.text(p.tokens[i+1])] = true
			}
		}
	}
	return p.recordNames[name]
}
