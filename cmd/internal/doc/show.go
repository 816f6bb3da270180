package doc

import (
	_ "embed"
	"fmt"
	"slices"
	"strings"
)

const indent = "    "

// Text shows each entry's signature with its documentation below it.
func (c Catalog) Text() string {
	var blocks []string
	for _, topic := range c {
		if topic.IsModule {
			blocks = append(blocks, fmt.Sprintf("import %q;\n", topic.Title)+wrap(topic.Intro))
		}
		for _, entry := range topic.Entries {
			blocks = append(blocks, entry.Signature+"\n"+wrap(entry.Text))
		}
	}
	return strings.Join(blocks, "\n")
}

// Index shows only the names, topic by topic.
func (c Catalog) Index() string {
	var text strings.Builder
	for _, topic := range c {
		var names []string
		for _, entry := range topic.Entries {
			name := entry.Name
			if entry.isMember() {
				name = entry.Type + "." + name
			}
			if !slices.Contains(names, name) && (!topic.IsModule || !entry.isMember()) {
				names = append(names, name)
			}
		}
		fmt.Fprintf(&text, "%s\n%s\n", topic.Title, wrap(strings.Join(names, " ")))
	}
	return text.String() + "`vgm doc NAME` explains one of these, a type such as `matrix`, or a module.\n"
}

// wrap sets text as indented lines that fit a terminal.
func wrap(text string) string {
	const width = 80
	var lines []string
	for _, word := range strings.Fields(text) {
		if last := len(lines) - 1; last >= 0 && len(lines[last])+len(word) < width {
			lines[last] += " " + word
		} else {
			lines = append(lines, indent+word)
		}
	}
	return strings.Join(append(lines, ""), "\n")
}

//go:embed reference_intro.md
var referenceIntro string

// Reference is the page of Markdown about the built-ins.
func Reference() string {
	var page strings.Builder
	page.WriteString(referenceIntro)
	cell := strings.NewReplacer("|", `\|`).Replace
	for _, topic := range builtinTopics() {
		fmt.Fprintf(&page, "\n## %s\n\n| Signature | Meaning |\n|---|---|\n", topic.Title)
		for _, entry := range topic.Entries {
			fmt.Fprintf(&page, "| `%s` | %s |\n", cell(entry.Signature), cell(entry.Text))
		}
	}
	return page.String()
}
