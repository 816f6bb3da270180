package lsp

import (
	"crypto/sha256"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"unicode/utf16"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"vgm/cmd/internal/build"
	"vgm/frontend/source"
)

// The protocol counts lines from 0 and columns in UTF-16 code units; a Span counts bytes.

func positionOf(file *source.File, offset int32) protocol.Position {
	at := file.Position(offset)
	before := file.Text[file.LineStart(at.Line):offset]
	units := at.Column - 1
	if isASCII := units == len(before); !isASCII {
		units = len(utf16.Encode([]rune(before)))
	}
	return protocol.Position{Line: protocol.UInteger(at.Line - 1), Character: protocol.UInteger(units)}
}

// offsetOf takes a position past the end of its line, or of the file, for that end.
func offsetOf(file *source.File, position protocol.Position) int32 {
	number := int(position.Line) + 1
	if number > file.LineCount() {
		return int32(len(file.Text))
	}
	line, units := file.Line(number), 0
	for i, r := range line {
		if units >= int(position.Character) {
			return file.LineStart(number) + int32(i)
		}
		units += utf16.RuneLen(r)
	}
	return file.LineStart(number) + int32(len(line))
}

func rangeOf(span source.Span) protocol.Range {
	return protocol.Range{Start: positionOf(span.File, span.Start), End: positionOf(span.File, span.End)}
}

// touches reports whether a cursor is in a span or at its end.
func touches(span source.Span, file *source.File, offset int32) bool {
	return span.File == file && span.Start <= offset && offset <= span.End
}

// pathOf is the URI itself for a document that is not a file, such as one never saved.
func pathOf(uri protocol.DocumentUri) string {
	if parsed, err := url.Parse(uri); err == nil && parsed.Scheme == "file" {
		return filepath.Clean(parsed.Path)
	}
	return uri
}

func (w *workspace) locationOf(span source.Span) (protocol.Location, error) {
	uri, err := w.uriOf(span.File)
	return protocol.Location{URI: uri, Range: rangeOf(span)}, err
}

func (w *workspace) uriOf(file *source.File) (uri protocol.DocumentUri, err error) {
	path := file.Name
	if isEmbedded(file) {
		path, err = unpack(file)
	}
	if d := w.documentAt(path); d != nil {
		return d.uri, err
	}
	return (&url.URL{Scheme: "file", Path: path}).String(), err
}

// isEmbedded recognises a standard module: the editor's files all have absolute paths.
func isEmbedded(file *source.File) bool { return strings.HasPrefix(file.Name, "std/") }

// isStandard also recognises the copy of a standard module that unpack made.
func isStandard(file *source.File) bool {
	folder, err := unpackedFolder()
	return isEmbedded(file) || err == nil && strings.HasPrefix(file.Name, folder+string(filepath.Separator))
}

func unpackedFolder() (string, error) {
	cache, err := os.UserCacheDir()
	return filepath.Join(cache, "vgm", "std"), err
}

// unpack gives a standard module a read-only file, since that is what editors can open.
func unpack(module *source.File) (string, error) {
	folder, err := unpackedFolder()
	if err != nil {
		return "", err
	}
	sum := sha256.Sum256([]byte(module.Text))
	path := filepath.Join(folder, fmt.Sprintf("%x", sum[:6]), filepath.Base(module.Name))
	if kept, err := os.ReadFile(path); err == nil && string(kept) == module.Text {
		return path, nil
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		return "", err
	}
	return path, build.WriteOutput(path, []byte(module.Text), 0o444)
}
