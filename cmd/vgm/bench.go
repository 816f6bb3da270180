package main

import (
	"context"
	"fmt"
	"io"
	"os"

	"github.com/urfave/cli/v2"
	"golang.org/x/term"

	"vgm/cmd/internal/bench"
	"vgm/cmd/internal/build"
)

func benchCommand() *cli.Command {
	return &cli.Command{
		Name:        "bench",
		Usage:       "time a program, and its matrix and graph operations line by line",
		Description: "Flags go before FILE; all that follows it is passed to the program, whose output is discarded.",
		ArgsUsage:   programArguments,
		Flags: codeFlags(
			staticFlag(),
			&cli.IntFlag{Name: "runs", Usage: "time `N` runs", DefaultText: "what fits in 2 s, from 5 to 200"},
			toggle("json", "write the report as JSON"),
		),
		Action: benchProgram,
	}
}

func benchProgram(c *cli.Context) error {
	if c.IsSet("runs") && c.Int("runs") < 1 {
		return usagef(c, "--runs takes 1 or more, not %d", c.Int("runs"))
	}
	root, options, err := loadRoot(c, firstOperand(c))
	if err != nil {
		return err
	}
	program, err := analyze(root, options, false)
	if err != nil {
		return err
	}
	report, err := interruptible(c.Context, func(ctx context.Context) (*bench.Report, error) {
		defer showProgress("")
		benchmark := bench.Benchmark{
			File: root.Name, Command: programCommand(c), Input: replayableInput(), Runs: c.Int("runs"), Progress: showProgress,
		}
		showProgress("the build")
		if benchmark.Plain, benchmark.Profiled, err = buildBoth(ctx, program); err != nil {
			return nil, err
		}
		return benchmark.Measure(ctx)
	})
	switch {
	case err != nil:
		return err
	case c.Bool("json"):
		return report.WriteJSON(os.Stdout)
	}
	return report.WriteText(os.Stdout)
}

// buildBoth returns the paths of a program's executables without and with probes.
func buildBoth(ctx context.Context, program *build.Program) (plainPath, profiledPath string, err error) {
	toolchain, err := build.OpenToolchain(ctx)
	if err != nil {
		return "", "", err
	}
	plain, err := toolchain.Keep(ctx, program)
	if err != nil {
		return "", "", err
	}
	withProbes := *program
	withProbes.Options.Profile = true
	profiled, err := toolchain.Keep(ctx, &withProbes)
	return plain.Path, profiled.Path, err
}

// replayableInput is nil for a terminal, where nobody would see the program ask for input.
func replayableInput() io.Reader {
	if term.IsTerminal(int(os.Stdin.Fd())) {
		return nil
	}
	return os.Stdin
}

// showProgress rewrites one line of a terminal. An empty stage clears it.
func showProgress(stage string) {
	if stage != "" {
		stage = "vgm bench: " + stage
	}
	if isLiveTerminal() {
		fmt.Fprint(os.Stderr, "\r\x1b[K", stage)
	}
}
