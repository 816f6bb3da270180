package source

import (
	"bytes"
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

const (
	byteOrderMark = "\ufeff"
	dosEndOfFile  = "\x1a"
	sampleSize    = 4096 // how much of a file is looked at to guess what it is
)

// Decode turns a file as an editor saved it into UTF-8 with "\n" line endings. It understands
// byte-order marks, UTF-16 with or without one, and Latin-1 (as Windows extends it).
func Decode(name string, data []byte) (*File, error) {
	text := ""
	if len(data) <= MaxSize {
		text = toUTF8(data)
	}
	switch {
	case looksBinary(text):
		return nil, fmt.Errorf("%s: this is a binary file, not VGM source", name)
	case len(data) > MaxSize:
		return nil, fmt.Errorf("%s: the file is too large: the limit for source is %d MiB", name, MaxSize>>20)
	}
	text = strings.TrimSuffix(strings.TrimPrefix(text, byteOrderMark), dosEndOfFile)
	if strings.Contains(text, "\r") {
		text = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n").Replace(text)
	}
	return NewFile(name, text), nil
}

func toUTF8(data []byte) string {
	if wide := wideEncoding(data); wide != nil {
		if decoded, err := wide.NewDecoder().Bytes(data); err == nil {
			return string(decoded)
		}
	}
	if utf8.Valid(data) {
		return string(data)
	}
	// Deciding byte by byte keeps UTF-8 strings whole in a file with a Latin-1 comment.
	var text strings.Builder
	for len(data) > 0 {
		r, size := firstChar(data)
		text.WriteRune(r)
		data = data[size:]
	}
	return text.String()
}

// firstChar decodes UTF-8 where it can, and Windows-1252 where it cannot.
func firstChar(data []byte) (r rune, size int) {
	if r, size = utf8.DecodeRune(data); r == utf8.RuneError && size == 1 {
		r = charmap.Windows1252.DecodeByte(data[0])
	}
	return r, size
}

// wideEncoding recognises UTF-16 and UTF-32, and is nil for the encodings that extend ASCII.
// A byte-order mark is left in the text.
func wideEncoding(data []byte) encoding.Encoding {
	var zeros [2]int // at even and at odd offsets; a program is mostly ASCII
	sample := data[:min(len(data), sampleSize)]
	for i, b := range sample {
		if b == 0 {
			zeros[i%2]++
		}
	}
	mostlyZero := func(side int) bool { return zeros[side] > len(sample)/8 && zeros[1-side] <= zeros[side]/8 }
	switch {
	case bytes.HasPrefix(data, []byte("\xff\xfe\x00\x00")):
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	case bytes.HasPrefix(data, []byte("\x00\x00\xfe\xff")):
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	case bytes.HasPrefix(data, []byte("\xff\xfe")), mostlyZero(1):
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case bytes.HasPrefix(data, []byte("\xfe\xff")), mostlyZero(0):
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	return nil
}

func looksBinary(text string) bool {
	sample := text[:min(len(text), sampleSize)]
	controls := 0
	for i := range len(sample) {
		if c := sample[i]; c < '\t' || '\r' < c && c < ' ' {
			controls++
		}
	}
	return controls > 2+len(sample)/32 || strings.Contains(text, "\x00") || strings.HasPrefix(text, "%PDF-")
}

// EncodeLike saves text the way original was saved: in its encoding, with its byte-order mark and
// its line endings. The text must differ from the decoded original only in ASCII characters.
func EncodeLike(original []byte, text string) ([]byte, error) {
	old := toUTF8(original)
	if end := strings.IndexAny(old, "\r\n"); end >= 0 && strings.HasPrefix(old[end:], "\r\n") {
		text = strings.ReplaceAll(text, "\n", "\r\n")
	}
	if strings.HasPrefix(old, byteOrderMark) {
		text = byteOrderMark + text
	}
	if wide := wideEncoding(original); wide != nil {
		return wide.NewEncoder().Bytes([]byte(text))
	}
	return withBytesOf(original, text)
}

// withBytesOf spells each character of text beyond ASCII with the bytes that it had in original.
func withBytesOf(original []byte, text string) ([]byte, error) {
	out := make([]byte, 0, len(text))
	for _, r := range text {
		if r < utf8.RuneSelf {
			out = append(out, byte(r))
			continue
		}
		for len(original) > 0 && original[0] < utf8.RuneSelf {
			original = original[1:]
		}
		was, size := firstChar(original)
		if was != r {
			return nil, fmt.Errorf("%q is not in the original text", r)
		}
		out, original = append(out, original[:size]...), original[size:]
	}
	return out, nil
}
