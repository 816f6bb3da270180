package clang

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"vgm/cmd/internal/cache"
)

func TestFind(t *testing.T) {
	type banners map[string]string
	tests := []struct {
		name      string
		installed banners
		chosen    string // VGM_CLANG
		want      string // the version, or part of the error
	}{
		{"newest number", banners{"clang-14": "Debian clang version 14.0.6", "clang-19": "clang version 19.1.7"}, "", "19.1.7"},
		{"number beats older default", banners{"clang": "clang version 14.0.6", "clang-22": "clang version 22.1.0"}, "", "22.1.0"},
		{"default beats older number", banners{"clang": "Apple clang version 17.0.0 (x)", "clang-15": "clang version 15.0.1"}, "", "17.0.0"},
		{"broken one is passed over", banners{"clang-22": "oops", "clang-16": "clang version 16.0.6"}, "", "16.0.6"},
		{"choice wins", banners{"clang-14": "clang version 14.0.6", "clang-22": "clang version 22.1.0"}, "clang-14", "14.0.6"},
		{"choice is missing", banners{"clang": "clang version 19.1.7"}, "other", "VGM_CLANG is set, but other was not found"},
		{"choice is no clang", banners{"gcc": "gcc (Debian) 12.2.0"}, "gcc", "is not clang"},
		{"too old", banners{"clang": "clang version 11.0.1-2"}, "", "is version 11.0.1, older than 14"},
		{"none", nil, "", "Install it with"},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			dir := t.TempDir()
			for name, banner := range test.installed {
				if err := os.WriteFile(filepath.Join(dir, name), []byte("#!/bin/sh\necho '"+banner+"'\n"), 0o700); err != nil {
					t.Fatal(err)
				}
			}
			t.Setenv("PATH", dir)
			t.Setenv("HOME", dir)
			t.Setenv("XDG_CACHE_HOME", dir)
			t.Setenv("VGM_CLANG", test.chosen)
			store, err := cache.Open()
			if err != nil {
				t.Fatal(err)
			}
			found, err := Find(t.Context(), store)
			if err != nil && !strings.Contains(err.Error(), test.want) || err == nil && found.Version != test.want {
				t.Errorf("got %+v, %v; want %s", found, err, test.want)
			}
		})
	}
}
