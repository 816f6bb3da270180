package scanner

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"vgm/frontend/diag"
	"vgm/frontend/token"
)

const (
	curlyDoubleQuotes = "“”„«»″"
	curlySingleQuotes = "‘’‚′´"
)

// stray reports a character that has no place in a program. Most come from pasting typeset text,
// and we carry on with the character that was meant.
func (s *scanner) stray() (kind token.Kind, isToken bool) {
	r, size := utf8.DecodeRuneInString(s.text[s.pos:])
	switch {
	case strings.ContainsRune(curlyDoubleQuotes, r):
		s.curlyLiteral(`"`, curlyDoubleQuotes)
		return token.Invalid, true
	case strings.ContainsRune(curlySingleQuotes, r):
		s.curlyLiteral(`'`, curlySingleQuotes)
		return token.Invalid, true
	case s.atForeignLetter():
		return s.foreignWord(), true
	}
	s.pos += size
	if unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) {
		s.oddSpace(r)
		return token.Invalid, false
	}
	if meant, found := token.Lookup(plainSign(r)); found {
		s.errorf("%s is not the plain `%s`", describe(r), meant).Helpf("replace it with `%s`", meant)
		return meant, true
	}
	for strings.HasPrefix(s.text[s.pos:], s.text[s.start:s.start+size]) {
		s.pos += size
	}
	s.errorf("unexpected character %s", describe(r))
	return token.Invalid, true
}

// curlyLiteral skips a literal that opens with a curly quote.
func (s *scanner) curlyLiteral(plain, curly string) {
	s.curlyQuote(plain)
	rest := s.text[s.pos:]
	if i := strings.IndexAny(rest, plain+curly+"\n"); i >= 0 && rest[i] != '\n' {
		_, size := utf8.DecodeRuneInString(rest[i:])
		s.pos += i + size
	}
}

func (s *scanner) curlyQuote(plain string) {
	r, size := utf8.DecodeRuneInString(s.text[s.pos:])
	s.pos += size
	s.errorAt(s.pos-size, s.pos, "curly quote %s in place of `%s`", describe(r), plain).
		Helpf("word processors and PDFs bend quotes; retype both ends as `%s`", plain)
}

// oddSpace reports only the first of each kind, since pasted text has them on every line.
func (s *scanner) oddSpace(r rune) {
	if !s.isFirst(string(r)) {
		return
	}
	name, fix := "unusual space", "replace it with an ordinary space"
	switch {
	case r == '\u00a0' || r == '\u202f' || r == '\u2007':
		name = "non-breaking space"
	case !unicode.IsSpace(r):
		name, fix = "invisible character", "delete it"
	}
	if more := strings.Count(s.text[s.pos:], string(r)); more > 0 {
		fix += fmt.Sprintf("; the file has %d more", more)
	}
	s.errorf("%s (%U) in the program", name, r).Helpf("%s", fix)
}

func (s *scanner) atForeignLetter() bool {
	r, _ := utf8.DecodeRuneInString(s.text[s.pos:])
	return r >= utf8.RuneSelf && (unicode.IsLetter(r) || unicode.IsMark(r))
}

// foreignWord finishes a name at its first letter outside ASCII.
func (s *scanner) foreignWord() token.Kind {
	at := s.pos
	r, size := utf8.DecodeRuneInString(s.text[at:])
	for s.atForeignLetter() {
		_, width := utf8.DecodeRuneInString(s.text[s.pos:])
		s.pos += width
		s.skipWhile(isLetterOrDigit)
	}
	if 'ﬀ' <= r && r <= 'ﬆ' {
		s.errorAt(at, at+size, "ligature %s in a word", describe(r)).
			Helpf("retype it as the letters `%s`", norm.NFKC.String(string(r)))
		return token.Invalid
	}
	if s.isFirst(s.lexeme()) {
		s.errorAt(at, at+size, "the name %s holds %s", diag.Quote(s.lexeme()), describe(r)).
			Helpf("names are made of the letters A to Z and a to z, digits and `_`")
	}
	return token.Ident
}

func (s *scanner) isFirst(mistake string) bool {
	if s.reported[mistake] {
		return false
	}
	if s.reported == nil {
		s.reported = make(map[string]bool)
	}
	s.reported[mistake] = true
	return true
}

// plainSign is the ASCII spelling of a typeset or full-width sign.
func plainSign(r rune) string {
	switch r {
	case '−', '–', '—', '‐', '‑':
		return "-"
	case '×', '∗', '·':
		return "*"
	case '÷':
		return "/"
	case '≤':
		return "<="
	case '≥':
		return ">="
	case '≠':
		return "!="
	case '→':
		return "->"
	}
	return norm.NFKC.String(string(r))
}

func describe(r rune) string {
	switch {
	case !unicode.IsPrint(r):
		return fmt.Sprintf("%U", r)
	case r < utf8.RuneSelf:
		return fmt.Sprintf("`%c`", r)
	}
	return fmt.Sprintf("`%c` (%U)", r, r)
}
