package scanner

import (
	"bufio"
	"fmt"
	"io"

	"vgm/frontend/diag"
	"vgm/frontend/source"
	"vgm/frontend/token"
)

// Dump scans a file and writes a line for each token: its position, its class and its text.
func Dump(w io.Writer, file *source.File, diags *diag.List) error {
	out := bufio.NewWriter(w)
	for _, tok := range Scan(file, diags).Tokens {
		if tok.Kind == token.EOF {
			break
		}
		at := file.Position(tok.Start)
		place := fmt.Sprintf("%d:%d", at.Line, at.Column)
		fmt.Fprintf(out, "%-8s %-9s %s\n", place, class(tok.Kind), file.Text[tok.Start:tok.End])
	}
	return out.Flush()
}

func class(kind token.Kind) string {
	switch {
	case kind.IsKeyword():
		return "keyword"
	case kind >= token.LParen:
		return "sign"
	}
	return kind.String()
}
