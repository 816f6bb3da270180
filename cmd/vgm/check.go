package main

import "github.com/urfave/cli/v2"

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
	root, options, err := loadRoot(c, c.Args().Slice())
	if err != nil {
		return err
	}
	_, err = analyze(root, options, c.Bool("json"))
	return err
}
