// Package source holds the text of programs and names places in it.
package source

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"
)

// File is the decoded text of one source file.
type File struct {
	Name       string // the path as messages show it
	Text       string
	lineStarts []int32
	charCounts []int32 // how many characters start before each multiple of countStride
}

// countStride bounds the work of finding a column, however long the line.
const countStride = 64

// NewFile wraps text that is already UTF-8.
func NewFile(name, text string) *File {
	f := &File{Name: name, Text: text, lineStarts: []int32{0}}
	for i := range len(text) {
		if text[i] == '\n' {
			f.lineStarts = append(f.lineStarts, int32(i+1))
		}
	}
	count := 0
	for i := 0; i <= len(text); i += countStride {
		f.charCounts = append(f.charCounts, int32(count))
		count += countChars(text[i:min(i+countStride, len(text))])
	}
	return f
}

// countChars counts the characters that start in text, which may be cut in the middle of one.
func countChars(text string) int {
	count := 0
	for i := range len(text) {
		if utf8.RuneStart(text[i]) {
			count++
		}
	}
	return count
}

func (f *File) charsBefore(offset int32) int {
	return int(f.charCounts[offset/countStride]) + countChars(f.Text[offset-offset%countStride:offset])
}

// LineCount is the number of lines, counting the empty one after a final newline.
func (f *File) LineCount() int { return len(f.lineStarts) }

// LineStart is the offset of a line, counted from 1.
func (f *File) LineStart(line int) int32 { return f.lineStarts[line-1] }

// Line is the text of a line, counted from 1, without its ending.
func (f *File) Line(line int) string {
	text, _, _ := strings.Cut(f.Text[f.LineStart(line):], "\n")
	return strings.TrimSuffix(text, "\r")
}

// LineAt is the line that holds an offset.
func (f *File) LineAt(offset int32) int {
	index, startsLine := slices.BinarySearch(f.lineStarts, offset)
	if startsLine {
		return index + 1
	}
	return index
}

// Position is the line and column of an offset.
func (f *File) Position(offset int32) Position {
	line := f.LineAt(offset)
	column := f.charsBefore(offset) - f.charsBefore(f.LineStart(line)) + 1
	return Position{File: f.Name, Line: line, Column: column}
}

// Position is a place as people count it: lines and characters, both from 1.
type Position struct {
	File         string
	Line, Column int
}

func (p Position) String() string { return fmt.Sprintf("%s:%d:%d", p.File, p.Line, p.Column) }

// Span is the bytes of a file from Start up to End. The zero Span is nowhere.
type Span struct {
	File       *File
	Start, End int32
}

// Where returns s, so that a node which embeds a Span can say where it is.
func (s Span) Where() Span { return s }

// To spans from the start of s to the end of last.
func (s Span) To(last Span) Span { return Span{s.File, s.Start, last.End} }

// Text is the source that s covers.
func (s Span) Text() string { return s.File.Text[s.Start:s.End] }

// Position is where s starts.
func (s Span) Position() Position { return s.File.Position(s.Start) }

// Last is the final byte of s: the closing brace of a block.
func (s Span) Last() Span { return Span{s.File, max(s.Start, s.End-1), s.End} }
