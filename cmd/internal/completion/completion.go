// Package completion reads a description of vgm's commands and writes the scripts with which
// shells complete them.
package completion

import (
	_ "embed"
	"io"
	"strings"
	"text/template"
)

// Command is what a shell needs to know of a command.
type Command struct {
	Name, Usage string
	Flags       []Flag
	Choices     []string // for its first operand
	TakesSource bool     // it goes on with .vgm files
	RunsProgram bool     // what follows the source belongs to that program
}

// Flag is what a shell needs to know of a flag.
type Flag struct {
	Name, Usage string // the name with its dashes
	TakesValue  bool
	TakesFile   bool
	Values      []string
}

var (
	//go:embed bash.tmpl
	bashScript string
	//go:embed zsh.tmpl
	zshScript string
)

// Bash writes the script for bash.
func Bash(w io.Writer, commands []Command) error { return write(w, bashScript, commands) }

// Zsh writes the script for zsh.
func Zsh(w io.Writer, commands []Command) error { return write(w, zshScript, commands) }

func write(w io.Writer, script string, commands []Command) error {
	parsed, err := template.New("").Funcs(template.FuncMap{
		"words": func(words []string) string { return strings.Join(words, " ") },
		// A description stands in single quotes, among zsh's own brackets and colons.
		"described": strings.NewReplacer(`'`, `'\''`, `:`, `\:`, `[`, `\[`, `]`, `\]`).Replace,
	}).Parse(script)
	if err != nil {
		return err
	}
	return parsed.Execute(w, commands)
}
