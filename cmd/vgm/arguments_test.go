package main

import (
	"strings"
	"testing"
)

func TestFlagsFirst(t *testing.T) {
	for typed, want := range map[string]string{
		"build a.vgm -o out -O3":        "build -o out -O 3 -- a.vgm",
		"build -O 1 -g a.vgm --static":  "build -O 1 -g --static -- a.vgm",
		"build -O=1 --o=b.vgm a.vgm":    "build -O=1 --o=b.vgm -- a.vgm",
		"build -o -O2 a.vgm":            "build -o -O2 -- a.vgm",
		"build -Odd.vgm":                "build -- -Odd.vgm",
		"build -g -- -o":                "build -g -- -o",
		"build a.vgm --target":          "build --target",
		"build a.vgm -h":                "build -h",
		"emit --target x ir -g a.vgm":   "emit --target x -g -- ir a.vgm",
		"run -O0 a.vgm -O1 -- -h b.vgm": "run -O 0 -- a.vgm -O1 -- -h b.vgm",
		"unknown a.vgm -g":              "unknown a.vgm -g",
	} {
		got := strings.Join(flagsFirst(newApp(), strings.Fields("vgm "+typed))[1:], " ")
		if got != want {
			t.Errorf("%s: got %q, want %q", typed, got, want)
		}
	}
}
