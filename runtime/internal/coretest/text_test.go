package coretest

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"
)

func randomText(random *rand.Rand, alphabet string, longest int) string {
	letters := []rune(alphabet)
	text := make([]rune, random.IntN(longest+1))
	for i := range text {
		text[i] = letters[random.IntN(len(letters))]
	}
	return string(text)
}

func TestSearchingAgreesWithGo(t *testing.T) {
	var s script
	random := newRandom()
	for i := range 9000 {
		alphabet := []string{"ab", "aaab", "abé"}[i%3]
		text, part := randomText(random, alphabet, 40), randomText(random, alphabet, 7)
		s.expect(strings.Index(text, part), "find|%s|%s", text, part)
		s.expect(strings.ReplaceAll(text, part, "<>"), "replace|%s|%s|<>", text, part)
		s.expect(bit(text < part), "less|%s|%s", text, part)
		fields := strings.Split(text, part)
		s.expect(braced(fields), "split|%s|%s", text, part)
		from, to, joined := random.IntN(5)-1, random.IntN(6), ""
		if end := min(to, len(fields)); 0 <= from && from < end {
			joined = strings.Join(fields[from:end], part)
		}
		s.expect(joined, "fields|%s|%s|%d|%d", text, part, from, to)
	}
	s.run(t, build(t, "text"))
}

// A quadratic search would need hours for these.
func TestSearchingRepetitiveText(t *testing.T) {
	var s script
	run := strings.Repeat("a", 500_000)
	for _, part := range []string{run + "b", "b" + run, run + "b" + run} {
		s.expect(-1, "find|%s|%s", run+run+run, part)
	}
	s.run(t, build(t, "text"))
}

func TestWordsAndTheirSets(t *testing.T) {
	word := regexp.MustCompile(`[a-zA-Z0-9[:^ascii:]]+`)
	distinct := func(words []string, keep func(string) bool) (kept []string) {
		for _, w := range words {
			if keep(w) && !slices.Contains(kept, w) {
				kept = append(kept, w)
			}
		}
		return kept
	}
	var s script
	random := newRandom()
	for i := range 1500 {
		alphabet := []string{"ab ", "azAZ09é@[`{/:_\x00", "aaaaaaaaaaaaaaab "}[i%3]
		a, b := randomText(random, alphabet, 200), randomText(random, alphabet, 130)
		left, right := word.FindAllString(a, -1), word.FindAllString(b, -1)
		s.expect(braced(left), "words|%s", a)
		s.expect(braced(distinct(slices.Concat(left, right), func(string) bool { return true })), "union|%s|%s", a, b)
		s.expect(braced(distinct(left, func(w string) bool { return slices.Contains(right, w) })), "common|%s|%s", a, b)
		s.expect(braced(distinct(left, func(w string) bool { return !slices.Contains(right, w) })), "without|%s|%s", a, b)
	}
	// More than the table of shared pieces holds.
	many := make([]string, 150_000)
	for i := range many {
		many[i] = fmt.Sprint(i)
	}
	s.expect(braced(many), "words|%s", strings.Join(many, " "))
	s.run(t, build(t, "text"))
}

func TestSimpleStringOperations(t *testing.T) {
	var s script
	s.expect("a b", "trim| \t a b\r ")
	s.expect("", "trim|  ")
	s.expect("@az[É", "lower|@AZ[É")
	s.expect("`AZ{é", "upper|`az{é")
	s.expect("bc", "cut|abc|1|3")
	for _, bounds := range []string{"-1|2", "2|1", "1|4"} {
		s.expect("", "cut|abc|%s", bounds)
	}
	s.expect("--b", "join|--||b")
	s.expect(strings.Repeat("0123456789abcdef", 2), "doubled|0123456789|abcdef")
	s.run(t, build(t, "text"))
}
