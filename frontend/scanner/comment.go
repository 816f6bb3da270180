package scanner

import (
	"strings"

	"vgm/frontend/token"
)

// comment scans `!! ... !!`.
func (s *scanner) comment() {
	s.pos += len("!!")
	body, after, closed := strings.Cut(s.text[s.pos:], "!!")
	spansLines := strings.Contains(body, "\n")
	if !closed || s.trustLayout && spansLines && looksLikeOpening(body, after) {
		s.unclosedComment()
		return
	}
	s.pos += len(body) + len("!!")
	if s.peek(0) == '!' && (s.pos+1 == len(s.text) || isSpace(s.peek(1))) {
		s.pos++ // in `!! done!!!` the text ends with the first of the three
	}
	s.Comments = append(s.Comments, token.Token{
		Kind: token.Comment, StartsLine: s.startsLine, Start: int32(s.start), End: int32(s.pos),
	})
	s.startsLine = s.startsLine || spansLines
}

func (s *scanner) unclosedComment() {
	s.errorf("this comment is never closed").Helpf("end it with `!!`, even if it has only one line")
	if s.trustLayout {
		s.skipLine()
		return
	}
	s.pos = len(s.text)
	s.Truncated = true
}

// looksLikeOpening reports whether a `!!` stands where comments begin: at the start of a line or
// after a statement, and ahead of more text.
func looksLikeOpening(before, after string) bool {
	before = strings.TrimRight(before, " \t")
	after = strings.TrimLeft(after, " \t")
	return strings.IndexByte("\n;{}", before[len(before)-1]) >= 0 && after != "" && !isLineEnd(after[0])
}

// atFloorDivision tells Python's `//` from C's: it follows an operand, and its line ends as code does.
func (s *scanner) atFloorDivision() bool {
	if !s.inStatement() {
		return false
	}
	last := s.Tokens[len(s.Tokens)-1].Kind
	line, _, _ := strings.Cut(s.text[s.pos:], "\n")
	code, _, _ := strings.Cut(line, "!!")
	code = strings.TrimSpace(code)
	endsOperand := last == token.Ident || last == token.RParen || last == token.RBracket || last.IsLiteral()
	return endsOperand && strings.IndexByte(";{}", code[len(code)-1]) >= 0
}

// foreignComment reports and skips a comment or a directive of another language.
func (s *scanner) foreignComment() {
	const commentHelp = "write a comment as `!! text !!`"
	rest := s.text[s.pos:]
	switch {
	case strings.HasPrefix(rest, "/*"):
		s.errorAt(s.pos, s.pos+2, "`/*` does not start a comment in VGM").Helpf(commentHelp)
		body, _, closed := strings.Cut(rest[2:], "*/")
		if closed {
			s.pos += len("/*") + len(body) + len("*/")
			s.startsLine = s.startsLine || strings.Contains(body, "\n")
			return
		}
	case strings.HasPrefix(rest, "//"):
		s.errorAt(s.pos, s.pos+2, "`//` does not start a comment in VGM").Helpf(commentHelp)
	case strings.HasPrefix(rest, "#include"):
		s.errorAt(s.pos, s.pos+len("#include"), "VGM has no `#include`").
			Helpf("the built-in functions need none; for a file of your own, write `import \"file.vgm\";`")
	case strings.HasPrefix(rest, "#define"):
		s.errorAt(s.pos, s.pos+len("#define"), "VGM has no `#define`").
			Helpf("declare a constant, as in `const int N = 10;`")
	default:
		s.errorAt(s.pos, s.pos+1, "`#` does not start a comment in VGM").Helpf(commentHelp)
	}
	s.skipLine()
}
