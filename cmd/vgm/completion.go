package main

import (
	"os"
	"strings"

	"github.com/urfave/cli/v2"

	"vgm/cmd/internal/completion"
	"vgm/cmd/internal/doc"
)

func completionCommand() *cli.Command {
	return &cli.Command{
		Name:      "completion",
		Usage:     "print the script with which a shell completes vgm commands",
		ArgsUsage: "bash|zsh",
		Action:    printCompletion,
	}
}

func printCompletion(c *cli.Context) error {
	var described []completion.Command
	for _, command := range commands() {
		described = append(described, describeCommand(command))
	}
	switch strings.Join(c.Args().Slice(), " ") {
	case "bash":
		return completion.Bash(os.Stdout, described)
	case "zsh":
		return completion.Zsh(os.Stdout, described)
	}
	return usagef(c, "name the shell: bash or zsh")
}

// describeCommand reads what can be completed from a command's help, so the two cannot drift apart.
func describeCommand(command *cli.Command) completion.Command {
	described := completion.Command{
		Name:        command.Name,
		Usage:       command.Usage,
		TakesSource: strings.Contains(command.ArgsUsage, "FILE"),
		RunsProgram: command.ArgsUsage == programArguments,
	}
	if first, _, _ := strings.Cut(command.ArgsUsage, " "); strings.Contains(first, "|") {
		described.Choices = strings.Split(first, "|")
	} else if first == documentedName {
		described.Choices = doc.NewCatalog().Names()
	}
	for _, flag := range command.VisibleFlags() {
		if flag, ok := flag.(cli.DocGenerationFlag); ok {
			described.Flags = append(described.Flags, describeFlag(flag))
		}
	}
	return described
}

func describeFlag(flag cli.DocGenerationFlag) completion.Flag {
	name := flag.Names()[0]
	return completion.Flag{
		Name:       "--"[:min(len(name), 2)] + name,
		Usage:      strings.ReplaceAll(flag.GetUsage(), "`", ""),
		TakesValue: flag.TakesValue(),
		TakesFile:  name == "o",
		Values: map[string][]string{
			"O":      {"0", "1", "2", "3"},
			"target": {"aarch64-linux-gnu", "x86_64-linux-gnu"},
		}[name],
	}
}
