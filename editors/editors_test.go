// Package editors holds the plug-ins for VS Code and Neovim. Its test keeps their lists of words
// the same as the scanner's.
package editors

import (
	"encoding/json"
	"os"
	"regexp"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"vgm/frontend/token"
)

func TestHighlightersKnowTheReservedWords(t *testing.T) {
	for path, wordList := range map[string]string{
		"vscode/syntaxes/vgm.tmLanguage.json": `"\\\\b\(([\w|]+)\)\\\\b"`,
		"nvim/syntax/vgm.vim":                 `syntax keyword \w+ (.*)`,
	} {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		var words []string
		for _, match := range regexp.MustCompile(wordList).FindAllStringSubmatch(string(text), -1) {
			words = append(words, regexp.MustCompile(`\w+`).FindAllString(match[1], -1)...)
		}
		slices.Sort(words)
		if diff := cmp.Diff(slices.Sorted(slices.Values(token.Keywords())), words); diff != "" {
			t.Errorf("%s:\n%s", path, diff)
		}
	}
}

func TestExtensionFilesAreJSON(t *testing.T) {
	for _, name := range []string{"package.json", "language-configuration.json", "syntaxes/vgm.tmLanguage.json"} {
		if text, err := os.ReadFile("vscode/" + name); err != nil || !json.Valid(text) {
			t.Errorf("%s is not valid JSON: %v", name, err)
		}
	}
}
