// Package buildtest lends the vgm command's toolchain, with its clang, flags and cache, to tests
// that bring IR of their own.
package buildtest

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"slices"

	"vgm/cmd/internal/build"
)

// Link writes the executable that `vgm build --sanitize` would make of a module.
func Link(ctx context.Context, module build.Module, level int, path string) error {
	toolchain, err := build.OpenToolchain(ctx)
	if err != nil {
		return err
	}
	executable, err := toolchain.Link(ctx, module, build.Options{Level: level, Sanitize: true})
	if err != nil {
		return err
	}
	return os.WriteFile(path, executable, 0o700)
}

// Verify has LLVM's verifier look at some IR, which it leaves in dir. The compiler driver of a
// released clang turns the verifier off, so this goes to its front end directly.
func Verify(ctx context.Context, ir, dir string) error {
	toolchain, err := build.OpenToolchain(ctx)
	if err != nil {
		return err
	}
	if err := os.WriteFile(filepath.Join(dir, "program.ll"), []byte(ir), 0o600); err != nil {
		return err
	}
	args := slices.Concat([]string{"-cc1", "-emit-llvm-bc", "-o", os.DevNull, "program.ll"}, toolchain.Clang.IRFlags())
	messages, err := toolchain.Clang.Run(ctx, dir, args...)
	if err == nil && messages != "" {
		return errors.New(messages) // broken debug information is only a warning
	}
	return err
}
