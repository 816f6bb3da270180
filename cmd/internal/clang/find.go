// Package clang finds the clang to use and runs it. It knows nothing of VGM programs.
package clang

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"strconv"
	"strings"

	"vgm/cmd/internal/cache"
)

const (
	oldestMajor = 14 // the first that reads opaque pointers
	newestMajor = 30 // how far ahead the search for clang-N looks
)

// Clang is one installed compiler.
type Clang struct {
	Path    string // absolute
	Version string // such as "19.1.7"
	Major   int
	Stamp   string // changes when the compiler does
}

// Find returns the clang that VGM_CLANG names, or else the newest on the PATH. It starts no
// process for a clang whose version the cache remembers.
func Find(ctx context.Context, store *cache.Cache) (*Clang, error) {
	if name := os.Getenv("VGM_CLANG"); name != "" {
		chosen, err := inspect(ctx, store, name)
		if err != nil {
			return nil, fmt.Errorf("VGM_CLANG is set, but %w", err)
		}
		return chosen, nil
	}
	best, problem := inspect(ctx, store, "clang")
	for major := newestMajor; major >= oldestMajor && (best == nil || major > best.Major); major-- {
		if numbered, err := inspect(ctx, store, fmt.Sprint("clang-", major)); err == nil {
			return numbered, nil
		}
	}
	if best == nil {
		return nil, fmt.Errorf("%w\n%s", problem, installAdvice())
	}
	return best, nil
}

func installAdvice() string {
	command := "sudo apt install clang (Debian, Ubuntu), sudo dnf install clang (Fedora) or sudo pacman -S clang (Arch)"
	if runtime.GOOS == "darwin" {
		command = "xcode-select --install"
	}
	return fmt.Sprintf("vgm needs clang %d or newer. Install it with %s, or set VGM_CLANG to its path.", oldestMajor, command)
}

func inspect(ctx context.Context, store *cache.Cache, name string) (*Clang, error) {
	path, err := exec.LookPath(name)
	if errors.Is(err, exec.ErrNotFound) || errors.Is(err, os.ErrNotExist) {
		return nil, fmt.Errorf("%s was not found", name)
	} else if err != nil {
		return nil, fmt.Errorf("%s cannot be run: %w", name, errors.Unwrap(err))
	}
	clang := &Clang{}
	if clang.Path, err = filepath.Abs(path); err != nil {
		return nil, err
	}
	if clang.Stamp, err = cache.Stamp(clang.Path); err != nil {
		return nil, err
	}
	version, err := store.Memo(ctx, cache.KeyOf("clang version", clang.Stamp), func() ([]byte, error) {
		return askVersion(ctx, clang.Path)
	})
	if err != nil {
		return nil, err
	}
	clang.Version = string(version)
	major, _, _ := strings.Cut(clang.Version, ".")
	if clang.Major, _ = strconv.Atoi(major); clang.Major < oldestMajor {
		return nil, fmt.Errorf("%s is version %s, older than %d", path, version, oldestMajor)
	}
	return clang, nil
}

func askVersion(ctx context.Context, path string) ([]byte, error) {
	banner, err := exec.CommandContext(ctx, path, "--version").Output()
	if err != nil {
		return nil, fmt.Errorf("%s does not work: %w", path, err)
	}
	match := regexp.MustCompile(`clang version (\d+(\.\d+)*)`).FindSubmatch(banner)
	if match == nil {
		return nil, fmt.Errorf("%s is not clang", path)
	}
	return match[1], nil
}
