// Package std embeds the standard modules, which are written in VGM.
package std

import (
	"embed"
	"fmt"
	"strings"

	"vgm/frontend/source"
)

//go:embed *.vgm
var files embed.FS

const prefix, extension = "std/", ".vgm"

// Names lists the modules as programs import them: "std/poly". It leaves out the files whose
// names start with an underscore, which are private parts of those.
func Names() (names []string) {
	entries, _ := files.ReadDir(".") // the root of an embedded folder is always there
	for _, entry := range entries {
		if !strings.HasPrefix(entry.Name(), "_") {
			names = append(names, prefix+strings.TrimSuffix(entry.Name(), extension))
		}
	}
	return names
}

// Load gives the source of a module.
func Load(name string) (*source.File, error) {
	text, err := files.ReadFile(strings.TrimPrefix(name, prefix) + extension)
	if err != nil {
		return nil, fmt.Errorf("the standard modules are %s", strings.Join(Names(), ", "))
	}
	return source.NewFile(name+extension, string(text)), nil
}
