package main

import (
	"github.com/urfave/cli/v2"

	"vgm/cmd/internal/build"
)

func checkCommand() *cli.Command {
	return &cli.Command{
		Name:      "check",
		Usage:     "report a program's errors and warnings without building it",
		ArgsUsage: "FILE",
		Flags:     []cli.Flag{jsonFlag()},
		Action:    checkProgram,
	}
}

func checkProgram(c *cli.Context) error {
	root, _, err := loadRoot(c, c.Args().Slice())
	if err != nil {
		return err
	}
	return report(build.Check(root), c.Bool("json"))
}
