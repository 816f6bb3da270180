package inspect

import (
	"context"
	_ "embed"
	"fmt"
	"html/template"
	"slices"
	"strings"

	"vgm/cmd/internal/listing"
)

var (
	//go:embed page.html
	pageTemplate string
	//go:embed page.css
	pageStyle string
	//go:embed page.js
	pageScript string
)

// page is what page.html shows. Only its style and script, which are ours, go in unescaped.
type page struct {
	Title, Flags, Note string
	Panes              []pane
	Style              template.CSS
	Script             template.JS
}

type pane struct {
	ID, Title string
	Sections  []section
}

// section is a file or a function.
type section struct {
	Title string
	Rows  []row
}

type row struct {
	Number int    // in the source
	Key    string // the same for counterparts; empty if there are none
	Tint   int
	Pieces []piece
}

// tints is the number of background colours in page.css.
const tints = 6

func newRow(origin listing.Origin, pieces []piece) row {
	if !origin.IsValid() {
		return row{Pieces: pieces}
	}
	return row{Key: fmt.Sprintf("%d-%d", origin.File, origin.Line), Tint: origin.Line % tints, Pieces: pieces}
}

// Page is one file of HTML with the source and every stage side by side.
func (in *Inspector) Page(ctx context.Context) (string, error) {
	var stages []pane
	hasCode := map[listing.Origin]bool{}
	for stage, shown := range []pane{
		IR: {ID: "ir", Title: "LLVM IR"}, OptimizedIR: {ID: "opt-ir", Title: "Optimised IR"}, Assembly: {ID: "asm", Title: "Assembly"},
	} {
		funcs, err := in.functions(ctx, Stage(stage))
		if err != nil {
			return "", err
		}
		for _, f := range funcs {
			code := section{Title: f.Symbol}
			for _, line := range f.Lines {
				hasCode[line.Origin] = true
				code.Rows = append(code.Rows, newRow(line.Origin, highlightCode(line.Text, Stage(stage))))
			}
			shown.Sections = append(shown.Sections, code)
		}
		stages = append(stages, shown)
	}
	var html strings.Builder
	err := template.Must(template.New("").Parse(pageTemplate)).Execute(&html, page{
		Title: in.program.Root.Name, Flags: in.flags(), Note: in.Note,
		Panes: append([]pane{in.sourcePane(hasCode)}, stages...),
		Style: template.CSS(pageStyle), Script: template.JS(pageScript),
	})
	return html.String(), err
}

// sourcePane has the files that code came from, the root first.
func (in *Inspector) sourcePane(hasCode map[listing.Origin]bool) pane {
	shown := pane{ID: "source", Title: "Source"}
	for index, file := range slices.Backward(in.program.Files) {
		text, isUsed := section{Title: file.Name}, false
		for i, pieces := range highlightSource(file) {
			origin := listing.Origin{File: index, Line: i + 1}
			line := row{Pieces: pieces}
			if hasCode[origin] {
				line, isUsed = newRow(origin, pieces), true
			}
			line.Number = origin.Line
			text.Rows = append(text.Rows, line)
		}
		if isUsed {
			shown.Sections = append(shown.Sections, text)
		}
	}
	return shown
}

// flags repeats those that shaped the page.
func (in *Inspector) flags() string {
	options := in.program.Options
	flags := fmt.Sprint("-O ", options.Level)
	if options.Native {
		flags += " --native"
	}
	if options.Sanitize {
		flags += " --sanitize"
	}
	if options.Target != "" {
		flags += " --target " + options.Target
	}
	if in.only != nil {
		flags += " --func " + in.only.FullName()
	}
	return flags
}
