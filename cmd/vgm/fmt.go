package main

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"syscall"

	"github.com/urfave/cli/v2"

	"vgm/cmd/internal/build"
	"vgm/frontend/diag"
	"vgm/frontend/format"
	"vgm/frontend/source"
)

const standardInput = "-"

func fmtCommand() *cli.Command {
	return &cli.Command{
		Name:        "fmt",
		Usage:       "lay out source files in the standard way",
		ArgsUsage:   "FILES",
		Description: "A folder stands for the .vgm files in and below it, and - for standard input.",
		Flags: []cli.Flag{
			toggle("w", "rewrite the files instead of printing the result"),
			toggle("check", "list the files that would change, and fail if there are any"),
		},
		Action: formatFiles,
	}
}

// formatFiles goes on after a file that fails, so that one run reports them all.
func formatFiles(c *cli.Context) error {
	switch {
	case !c.Args().Present():
		return usagef(c, "name the files or folders to format")
	case c.Bool("w") && c.Bool("check"):
		return usagef(c, "-w and --check exclude each other")
	case c.Bool("w") && slices.Contains(c.Args().Slice(), standardInput):
		return usagef(c, "-w cannot rewrite standard input")
	}
	paths, err := expandFolders(c.Args().Slice())
	if err != nil {
		return err
	}
	var failure error
	for _, path := range paths {
		if status := exitStatus(formatFile(c, path)); status != 0 {
			failure = exitError(status)
		}
	}
	return failure
}

func expandFolders(operands []string) (paths []string, err error) {
	for _, operand := range operands {
		if info, statErr := os.Stat(operand); statErr != nil || !info.IsDir() {
			paths = append(paths, operand)
			continue
		}
		folder := operand + string(filepath.Separator) // so that a link to a folder is followed
		err = errors.Join(err, filepath.WalkDir(folder, func(path string, entry fs.DirEntry, err error) error {
			if err != nil || path == folder {
				return err
			}
			isHidden := strings.HasPrefix(entry.Name(), ".")
			if isHidden && entry.IsDir() {
				return filepath.SkipDir
			}
			if !isHidden && !entry.IsDir() && filepath.Ext(path) == ".vgm" {
				paths = append(paths, path)
			}
			return nil
		}))
	}
	return paths, err
}

func formatFile(c *cli.Context, path string) error {
	original, text, err := layOut(path)
	if err != nil {
		return err
	}
	if !c.Bool("w") && !c.Bool("check") {
		_, err := io.WriteString(os.Stdout, text)
		return err
	}
	saved, err := source.EncodeLike(original, text)
	switch {
	case err != nil:
		return fmt.Errorf("%s: %w", path, err)
	case bytes.Equal(saved, original):
		return nil
	case c.Bool("check"):
		fmt.Println(path)
		return exitError(statusFailure)
	}
	return rewrite(path, saved)
}

func layOut(path string) (original []byte, text string, err error) {
	if path == standardInput {
		path = "<stdin>"
		original, err = io.ReadAll(io.LimitReader(os.Stdin, source.MaxSize+1))
	} else {
		original, err = source.Read(path)
	}
	if err != nil {
		return nil, "", err
	}
	file, err := source.Decode(path, original)
	if err != nil {
		return nil, "", err
	}
	var diagnostics diag.List
	text, _ = format.File(file, &diagnostics)
	return original, text, report(&diagnostics, false)
}

// rewrite replaces a file in one step, and keeps its mode, its owner and the links that lead to it.
func rewrite(path string, data []byte) error {
	info, err := os.Stat(path)
	if err != nil {
		return err
	}
	if !info.Mode().IsRegular() || info.Mode().Perm()&0o222 == 0 {
		return fmt.Errorf("cannot rewrite %s: it is read-only or not a regular file", path)
	}
	if err := build.WriteOutput(path, data, info.Mode().Perm()); err != nil {
		return err
	}
	if owner, isUnix := info.Sys().(*syscall.Stat_t); isUnix {
		_ = os.Chown(path, int(owner.Uid), int(owner.Gid)) // only root may give a file away
	}
	return os.Chmod(path, info.Mode())
}
