package scanner

import (
	"slices"
	"strings"

	"vgm/frontend/diag"
	"vgm/frontend/source"
	"vgm/frontend/token"
)

// Comments finds the comments that document the declarations of a file.
type Comments struct {
	file *source.File
	all  []token.Token
}

// CommentsOf scans a file for its comments.
func CommentsOf(file *source.File) Comments {
	return Comments{file, Scan(file, &diag.List{}).Comments}
}

// About is the documentation of what is declared at an offset: the comments on the lines right
// above it, or else the one that follows on its line. It is "" if there is none.
func (c Comments) About(offset int32) string {
	next, _ := slices.BinarySearchFunc(c.all, offset, func(tok token.Token, offset int32) int { return int(tok.Start - offset) })
	first, start := next, c.file.LineStart(c.file.LineAt(offset))
	for first > 0 && c.all[first-1].StartsLine && c.adjoins(c.all[first-1], start) {
		first--
		start = c.all[first].Start
	}
	if first == next && next < len(c.all) && c.file.LineAt(c.all[next].Start) == c.file.LineAt(offset) {
		next++
	}
	var lines []string
	for _, comment := range c.all[first:next] {
		for line := range strings.Lines(strings.TrimSpace(c.file.Text[comment.Start+2 : comment.End-2])) {
			lines = append(lines, strings.TrimSpace(line))
		}
	}
	return strings.Join(lines, "\n")
}

// adjoins reports whether only one line break parts a comment from an offset after it.
func (c Comments) adjoins(comment token.Token, offset int32) bool {
	return c.file.LineAt(comment.End)+1 == c.file.LineAt(offset) && strings.TrimSpace(c.file.Text[comment.End:offset]) == ""
}
