package main

import (
	"slices"
	"strings"

	"github.com/urfave/cli/v2"
)

// programArguments is the ArgsUsage of a command that runs a program: all that follows the file
// belongs to that program, even what looks like a flag.
const programArguments = "FILE [ARGS...]"

// firstOperand is the FILE of programArguments, if it was given.
func firstOperand(c *cli.Context) []string { return c.Args().Slice()[:min(c.NArg(), 1)] }

// programCommand is the command line that the program of programArguments sees.
func programCommand(c *cli.Context) []string {
	return append([]string{programName(c.Args().First())}, c.Args().Tail()...)
}

// flagsFirst rewrites a command line as people type it to what the flag parser accepts: the flags,
// each apart from its value, then "--", then the operands.
func flagsFirst(app *cli.App, args []string) []string {
	if len(args) < 2 {
		return args
	}
	if args[1] == "--version" || args[1] == "-v" {
		return []string{args[0], "version"}
	}
	command := app.Command(args[1])
	if command == nil {
		return args
	}
	var flags, operands []string
	for rest := args[2:]; len(rest) > 0; {
		arg := rest[0]
		rest = rest[1:]
		switch {
		case arg == "--":
			operands, rest = append(operands, rest...), nil
		case !isFlag(arg) && command.ArgsUsage == programArguments:
			operands, rest = append([]string{arg}, rest...), nil
		case !isFlag(arg):
			operands = append(operands, arg)
		case arg == "-h" || arg == "--help":
			return []string{args[0], args[1], arg}
		case strings.HasPrefix(arg, "-O") && len(arg) > 2 && arg[2] != '=':
			flags = append(flags, "-O", arg[2:])
		case !takesValue(command, arg):
			flags = append(flags, arg)
		case len(rest) == 0:
			return []string{args[0], args[1], arg} // for the parser to complain about
		default:
			flags, rest = append(flags, arg, rest[0]), rest[1:]
		}
	}
	return slices.Concat(args[:2], flags, []string{"--"}, operands)
}

func isFlag(arg string) bool {
	return len(arg) > 1 && arg[0] == '-' && (!isSourceName(arg) || strings.Contains(arg, "="))
}

func isSourceName(name string) bool { return strings.HasSuffix(name, ".vgm") }

func takesValue(command *cli.Command, arg string) bool {
	return slices.ContainsFunc(command.Flags, func(flag cli.Flag) bool {
		described, ok := flag.(cli.DocGenerationFlag)
		return ok && described.TakesValue() && slices.Contains(flag.Names(), strings.TrimLeft(arg, "-"))
	})
}

// onlyFile returns the one source file that operands must name.
func onlyFile(c *cli.Context, operands []string) (string, error) {
	switch len(operands) {
	case 0:
		return "", usagef(c, "no source file given")
	case 1:
		return operands[0], nil
	}
	return "", usagef(c, "%s takes one source file, but %s follows %s", c.Command.Name, operands[1], operands[0])
}
