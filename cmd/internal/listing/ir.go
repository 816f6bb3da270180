package listing

import (
	"regexp"
	"strings"
)

var (
	definition        = regexp.MustCompile(`^define [^@]*@([\w.]+)\(`)
	attachment        = regexp.MustCompile(`,? !([\w.]+) (![0-9]+)`)
	blockRemark       = regexp.MustCompile(`: +; preds = .*`)
	groupOfAttributes = regexp.MustCompile(` #\d+`)
)

// ParseIR lists the functions that a module defines.
func ParseIR(text string) (funcs []Func) {
	nodes := metadataOf(text)
	var current *Func
	for line := range strings.Lines(text) {
		line = strings.TrimSuffix(line, "\n")
		if match := definition.FindStringSubmatch(line); match != nil {
			current = &Func{Symbol: match[1], Origin: nodes.annotate(line).Origin}
		}
		if current == nil || strings.HasPrefix(strings.TrimSpace(line), ";") {
			continue
		}
		current.Lines = append(current.Lines, nodes.annotate(line))
		if line == "}" {
			funcs, current = append(funcs, *current), nil
		}
	}
	return funcs
}

// metadata has the bodies of a module's nodes by their names.
type metadata map[string]string

func metadataOf(text string) metadata {
	nodes := metadata{}
	for line := range strings.Lines(text) {
		if name, body, isDefinition := strings.Cut(line, " = "); isDefinition && name[0] == '!' {
			nodes[name] = body
		}
	}
	return nodes
}

// annotate takes the references to metadata and attributes off a line, having followed its location.
func (m metadata) annotate(text string) (line Line) {
	for _, match := range attachment.FindAllStringSubmatch(text, -1) {
		if match[1] == "dbg" {
			line.Origin = m.originOf(match[2])
		}
	}
	text = groupOfAttributes.ReplaceAllString(attachment.ReplaceAllString(text, ""), "")
	line.Text = blockRemark.ReplaceAllString(text, ":")
	return line
}

// originOf reads a subprogram, which names its file, or a location, whose scope does.
func (m metadata) originOf(node string) Origin {
	file := m.field(node, "file")
	if file == "" {
		file = m.field(m.field(node, "scope"), "file")
	}
	return ParseOrigin(strings.Trim(m.field(file, "filename"), `"`), m.field(node, "line"))
}

// field is the value of a node's field, up to the first comma.
func (m metadata) field(node, name string) string {
	_, rest, _ := strings.Cut(m[node], name+": ")
	if end := strings.IndexAny(rest, ",)"); end >= 0 {
		return rest[:end]
	}
	return ""
}
