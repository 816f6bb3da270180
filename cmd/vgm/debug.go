package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"syscall"

	"github.com/urfave/cli/v2"
)

func debugCommand() *cli.Command {
	return &cli.Command{
		Name:        "debug",
		Usage:       "compile a program with -g and start gdb on it",
		Description: "Flags go before FILE; all that follows it is passed to the program.",
		ArgsUsage:   programArguments,
		Flags:       []cli.Flag{levelFlag(0), &cli.BoolFlag{Name: "g", Value: true, Hidden: true}},
		Action:      debugProgram,
	}
}

func debugProgram(c *cli.Context) error {
	executable, err := buildInCache(c)
	if err != nil {
		return err
	}
	gdb, err := exec.LookPath("gdb")
	if err != nil {
		return errors.New("gdb was not found; on Debian: sudo apt install gdb")
	}
	args := append([]string{
		"gdb", "-quiet",
		"-iex", "add-auto-load-safe-path " + executable, // for the printers that it carries
		"-iex", fmt.Sprint("set max-value-size ", 1<<30), // gdb reads all of a vect to print its start
		"--args", executable,
	}, c.Args().Tail()...)
	return fmt.Errorf("cannot run %s: %w", gdb, syscall.Exec(gdb, args, os.Environ()))
}
