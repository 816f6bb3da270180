// Package cli uses the vgm command as people do, from folders outside the checkout. Each file
// under testdata is a script in the language of the testscript package.
package cli

import (
	"errors"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"vgm/tests/internal/vgmtest"
)

func TestScripts(t *testing.T) {
	vgm := vgmtest.Compiler(t)
	_, clang, found := strings.Cut(vgmtest.Run(t, "", "", vgm, "version").Stdout, " at ")
	if !found {
		t.Fatal("vgm finds no clang")
	}
	userCache, err := os.UserCacheDir()
	if err != nil {
		userCache = t.TempDir()
	}
	testscript.Run(t, testscript.Params{
		Dir:                 "testdata",
		RequireExplicitExec: true,
		Setup: func(env *testscript.Env) error {
			env.Setenv("PATH", filepath.Dir(vgm)+string(os.PathListSeparator)+env.Getenv("PATH"))
			env.Setenv("VGM", vgm)
			env.Setenv("VGM_CLANG", strings.TrimSpace(clang))
			// Scripts share the compiled runtime, unless they are about the cache.
			env.Setenv("XDG_CACHE_HOME", userCache)
			return nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"status": status, "damage": damage},
	})
}

// status N COMMAND... runs a command that must exit with status N.
func status(script *testscript.TestScript, _ bool, args []string) {
	got := 0
	err := script.Exec(args[1], args[2:]...)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		got = exit.ExitCode()
	} else {
		script.Check(err)
	}
	if strconv.Itoa(got) != args[0] {
		script.Fatalf("status is %d, want %s", got, args[0])
	}
}

// damage FOLDER SUFFIX flips a bit in the middle of each such file below a folder.
func damage(script *testscript.TestScript, _ bool, args []string) {
	damaged := 0
	script.Check(filepath.WalkDir(script.MkAbs(args[0]), func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, args[1]) {
			return err
		}
		data := []byte(script.ReadFile(path))
		data[len(data)/2] ^= 1
		damaged++
		return os.WriteFile(path, data, 0o600)
	}))
	if damaged == 0 {
		script.Fatalf("nothing to damage")
	}
}
