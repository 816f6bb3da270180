package clang

import (
	"context"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// ObjectOf is where CompileC leaves the object of a C file.
func ObjectOf(file string) string { return strings.TrimSuffix(file, ".c") + ".o" }

// CompileC compiles C files below dir, each to an object of its own.
//
// Starting clang takes longer than compiling a small file, and its driver starts a process for
// each input. So the files are handed past the driver to one front end, which takes them in turn.
// Clang does not promise that this works; where it does not, they are compiled one by one.
func (c *Clang) CompileC(ctx context.Context, dir string, flags, files []string) error {
	// With -fsyntax-only the driver names no output, so the front end names one after each input.
	args := slices.Concat(flags, []string{"-fsyntax-only", "-Xclang", "-emit-obj", files[0]})
	for _, file := range files[1:] {
		args = append(args, "-Xclang", file)
	}
	_, batchErr := c.Run(ctx, dir, args...)
	for _, file := range files {
		if _, err := os.Stat(filepath.Join(dir, ObjectOf(file))); err == nil && batchErr == nil {
			continue
		}
		if _, err := c.Run(ctx, dir, slices.Concat(flags, []string{"-c", file, "-o", ObjectOf(file)})...); err != nil {
			return err
		}
	}
	return nil
}
