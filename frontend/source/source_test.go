package source_test

import (
	"bytes"
	"encoding/binary"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"unicode/utf16"

	"vgm/frontend/source"
)

const clean = "!! café – “x” !!\nint a;\n"

func inUTF16(order binary.AppendByteOrder, text string) string {
	var data []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		data = order.AppendUint16(data, unit)
	}
	return string(data)
}

func inUTF32(text string) string {
	var data []byte
	for _, r := range text {
		data = binary.LittleEndian.AppendUint32(data, uint32(r))
	}
	return string(data)
}

func TestEncodingsRoundTrip(t *testing.T) {
	crlf := strings.ReplaceAll(clean, "\n", "\r\n")
	for name, saved := range map[string]string{
		"UTF-8":             clean,
		"byte-order mark":   "\ufeff" + clean,
		"CRLF":              crlf,
		"UTF-16LE":          inUTF16(binary.LittleEndian, "\ufeff"+crlf),
		"UTF-16BE":          inUTF16(binary.BigEndian, "\ufeff"+clean),
		"unmarked UTF-16LE": inUTF16(binary.LittleEndian, clean),
		"unmarked UTF-16BE": inUTF16(binary.BigEndian, clean),
		"UTF-32":            inUTF32("\ufeff" + clean),
		"Windows-1252":      "!! caf\xe9 \x96 \x93x\x94 !!\nint a;\n",
		"mixed":             "!! caf\xe9 – “x” !!\nint a;\n",
	} {
		file, err := source.Decode("t.vgm", []byte(saved))
		if err != nil || file.Text != clean {
			t.Errorf("%s: decoded as %+v, %v", name, file, err)
		}
		if again, err := source.EncodeLike([]byte(saved), clean); err != nil || string(again) != saved {
			t.Errorf("%s: encoded as %q, %v", name, again, err)
		}
	}
}

func TestOldLineEndings(t *testing.T) {
	if file, err := source.Decode("t.vgm", []byte("a\rb\r\r\nc\x1a")); err != nil || file.Text != "a\nb\nc" {
		t.Errorf("got %+v, %v", file, err)
	}
}

func TestRefusals(t *testing.T) {
	for want, data := range map[string][]byte{
		"t.vgm: this is a binary file, not VGM source":                 []byte("\x7fELF\x02\x01\x01\x00\x00\x00\x00\x00\x00\x00\x00\x00"),
		"t.vgm: the file is too large: the limit for source is 64 MiB": bytes.Repeat([]byte{' '}, source.MaxSize+1),
	} {
		if _, err := source.Decode("t.vgm", data); err == nil || err.Error() != want {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestLoad(t *testing.T) {
	path := filepath.Join(t.TempDir(), "mon café.vgm")
	if _, err := source.Load(path); err == nil || err.Error() != path+": no such file or directory" {
		t.Errorf("a missing file gives %v", err)
	}
	if err := os.WriteFile(path, []byte(clean), 0o600); err != nil {
		t.Fatal(err)
	}
	if file, err := source.Load(path); err != nil || file.Name != path || file.Text != clean {
		t.Errorf("got %+v, %v", file, err)
	}
}

func TestPositionCountsCharacters(t *testing.T) {
	text := strings.Repeat(strings.Repeat("aé€😀", 50)+"\n", 3)
	file := source.NewFile("t.vgm", text)
	want := source.Position{File: "t.vgm", Line: 1, Column: 1}
	for offset, r := range text + " " {
		if got := file.Position(int32(offset)); got != want {
			t.Fatalf("offset %d is at %s, want %s", offset, got, want)
		}
		if want.Column++; r == '\n' {
			want.Line, want.Column = want.Line+1, 1
		}
	}
}
