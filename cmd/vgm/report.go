package main

import (
	"bufio"
	"fmt"
	"os"

	"golang.org/x/term"

	"vgm/frontend/diag"
)

// useColor tells whether messages are coloured; see no-color.org.
func useColor() bool { return os.Getenv("NO_COLOR") == "" && isLiveTerminal() }

// isLiveTerminal tells whether messages go to a terminal that understands escape sequences.
func isLiveTerminal() bool {
	return os.Getenv("TERM") != "dumb" && term.IsTerminal(int(os.Stderr.Fd()))
}

func printError(message string) {
	label := "error:"
	if useColor() {
		label = "\x1b[1;31merror:\x1b[0m"
	}
	fmt.Fprintln(os.Stderr, "vgm:", label, message)
}

// report shows diagnostics, and returns an error if they stop the build.
func report(diagnostics *diag.List, asJSON bool) error {
	if asJSON {
		if err := diag.RenderJSON(os.Stdout, diagnostics); err != nil {
			return err
		}
	} else {
		stderr := bufio.NewWriter(os.Stderr)
		diag.Render(stderr, diagnostics, useColor())
		_ = stderr.Flush()
	}
	if diagnostics.ErrorCount() > 0 {
		return exitError(statusFailure)
	}
	return nil
}
