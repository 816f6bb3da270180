package lsp

import (
	"github.com/tliron/glsp"
	protocol "github.com/tliron/glsp/protocol_3_16"

	"vgm/frontend/diag"
	"vgm/frontend/format"
	"vgm/frontend/source"
)

// formatting quietly leaves a document with syntax errors alone, since editors ask at every save.
func (s *server) formatting(_ *glsp.Context, params *protocol.DocumentFormattingParams) ([]protocol.TextEdit, error) {
	d, err := s.document(params.TextDocument.URI)
	if err != nil {
		return nil, err
	}
	text, ok := format.File(d.file, &diag.List{})
	if !ok {
		return nil, nil
	}
	saved, err := source.EncodeLike([]byte(d.text), text)
	if err != nil || string(saved) == d.text {
		return []protocol.TextEdit{}, err
	}
	whole := source.Span{File: d.file, End: int32(len(d.file.Text))}
	return []protocol.TextEdit{{Range: rangeOf(whole), NewText: string(saved)}}, nil
}
