package lsp

import (
	"vgm/frontend/source"
	"vgm/frontend/token"
	"vgm/sema/types"
)

// placeholder stands for the member's name, which the user has yet to finish.
const placeholder = "_"

// receiverAt finds the type of what precedes the `.` or `->` that the tokens end with. It may be nil.
//
// If the statement is too unfinished to parse, as `if (f(a.b.` is, the receiver is copied into a
// statement of its own ahead of it.
func (w *workspace) receiverAt(c cursor, tokens []token.Token) (*analysis, types.Type) {
	text, dotEnd := c.file.Text, lastOf(tokens).End
	if a, receiver := w.receiverIn(c, text[:dotEnd], text[dotEnd:]); receiver != nil {
		return a, receiver
	}
	first := receiverStart(tokens)
	statement := tokens[statementStart(tokens, first)].Start
	return w.receiverIn(c, text[:statement]+text[tokens[first].Start:dotEnd], ";"+text[statement:])
}

// receiverIn checks a document that has a placeholder between head and tail.
func (w *workspace) receiverIn(c cursor, head, tail string) (*analysis, types.Type) {
	patched := source.NewFile(c.file.Name, head+placeholder+tail)
	a := analyze(patched, w.load)
	for name, receiver := range a.Index.Receivers {
		if name.File == patched && int(name.Start) == len(head) && receiver != types.Invalid {
			return a, receiver
		}
	}
	return a, nil
}

// receiverStart is the first token of a chain such as `f(x).items[0].`, which the tokens end with.
func receiverStart(tokens []token.Token) int {
	depth := 0
	for i := len(tokens) - 1; i > 0; i-- {
		kind, prev := tokens[i].Kind, tokens[i-1].Kind
		switch kind {
		case token.RParen, token.RBracket:
			depth++
		case token.LParen, token.LBracket:
			depth--
		}
		isOpener := kind == token.LParen || kind == token.LBracket
		endsOperand := prev == token.Ident || prev == token.RParen || prev == token.RBracket || prev.IsType() || prev >= token.Add
		isLinked := kind == token.Dot || kind == token.Arrow || prev == token.Dot || prev == token.Arrow
		if depth <= 0 && !isLinked && (!isOpener || !endsOperand) {
			return i
		}
	}
	return 0
}

// statementStart is the nearest token, from the given one back, that surely starts a statement.
func statementStart(tokens []token.Token, from int) int {
	for i := from; i > 1; i-- {
		switch tokens[i-1].Kind {
		case token.LBrace, token.RBrace, token.Semicolon, token.Colon:
			opensBody := tokens[i-1].Kind == token.LBrace && tokens[i-2].Kind == token.RParen
			if tokens[i].StartsLine || opensBody {
				return i
			}
		}
	}
	return 0
}
