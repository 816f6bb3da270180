// Package vgmtest gives tests the vgm command of this checkout, and runs commands for them.
package vgmtest

import (
	"context"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"time"
)

// Root is the top folder of the checkout.
func Root() string {
	_, file, _, _ := runtime.Caller(0)
	return filepath.Join(filepath.Dir(file), "..", "..", "..")
}

// Compiler builds vgm and returns its path. That takes a second, so subtests should share one.
func Compiler(t testing.TB) string {
	t.Helper()
	dependOnSources()
	path := filepath.Join(t.TempDir(), "vgm")
	if result := Run(t, Root(), "", "go", "build", "-ldflags=-s -w", "-o", path, "./cmd/vgm"); result.Status != 0 {
		t.Fatalf("building vgm:\n%s", result.Stderr)
	}
	return path
}

// dependOnSources lists the compiler's folders, since go test reuses a result for as long as
// nothing that the test looked at has changed.
func dependOnSources() {
	for _, dir := range []string{"cmd", "frontend", "sema", "irgen", "runtime"} {
		_ = filepath.WalkDir(filepath.Join(Root(), dir), func(string, fs.DirEntry, error) error { return nil })
	}
}

// Result is how a command ended.
type Result struct {
	Stdout, Stderr string
	Status         int // -1 after a signal
}

// Run runs a command in dir. It fails the test if the command cannot start or does not end.
func Run(t testing.TB, dir, stdin, name string, args ...string) Result {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), 5*time.Minute)
	defer cancel()
	var stdout, stderr strings.Builder
	command := exec.CommandContext(ctx, name, args...)
	command.Dir, command.Stdin, command.Stdout, command.Stderr = dir, strings.NewReader(stdin), &stdout, &stderr
	if err := command.Run(); command.ProcessState == nil || ctx.Err() != nil {
		t.Fatalf("%s: %v", command, err)
	}
	return Result{stdout.String(), stderr.String(), command.ProcessState.ExitCode()}
}

// WriteFile writes a file below dir, with the folders that lead to it.
func WriteFile(t testing.TB, dir, name string, data []byte) {
	t.Helper()
	path := filepath.Join(dir, name)
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, data, 0o666); err != nil {
		t.Fatal(err)
	}
}
