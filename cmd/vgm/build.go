package main

import (
	"cmp"
	"context"
	"path/filepath"
	"strings"

	"github.com/urfave/cli/v2"

	"vgm/cmd/internal/build"
)

func buildCommand() *cli.Command {
	return &cli.Command{
		Name:      "build",
		Usage:     "compile a program to a standalone executable",
		ArgsUsage: "FILE",
		Flags: codeFlags(
			outputFlag("write the executable to `OUT` (default: the file's name without .vgm)"),
			staticFlag(), targetFlag(), jsonFlag(),
		),
		Action: buildProgram,
	}
}

func buildProgram(c *cli.Context) error {
	root, options, err := loadRoot(c, c.Args().Slice())
	if err != nil {
		return err
	}
	program, err := analyze(root, options, c.Bool("json"))
	if err != nil {
		return err
	}
	output := cmp.Or(c.String("o"), programName(root.Name))
	if err := build.CheckOutput(output, program.Files); err != nil {
		return usagef(c, "%v", err)
	}
	toolchain, err := build.OpenToolchain(c.Context)
	if err != nil {
		return err
	}
	module := program.Generate()
	executable, err := interruptible(c.Context, func(ctx context.Context) ([]byte, error) {
		return toolchain.Link(ctx, module, options)
	})
	if err != nil {
		return err
	}
	return build.WriteOutput(output, executable, 0o777)
}

// programName is a source file's name without its folder and extension.
func programName(path string) string {
	name := filepath.Base(path)
	return cmp.Or(strings.TrimSuffix(name, filepath.Ext(name)), name)
}
