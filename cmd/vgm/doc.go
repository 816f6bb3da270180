package main

import (
	"fmt"

	"github.com/urfave/cli/v2"

	"vgm/cmd/internal/doc"
)

// documentedName is the ArgsUsage of a command that takes a name from the documentation.
const documentedName = "[NAME]"

func docCommand() *cli.Command {
	return &cli.Command{
		Name:        "doc",
		Usage:       "explain a built-in, a type or a standard module",
		Description: "NAME is like sqrt, vect.append, matrix, std/geometry or Point. Without one, all names are listed.",
		ArgsUsage:   documentedName,
		Flags:       []cli.Flag{toggle("markdown", "print the reference page of all built-ins")},
		Action:      printDocumentation,
	}
}

func printDocumentation(c *cli.Context) error {
	text, err := documentation(c)
	if err == nil {
		_, err = fmt.Print(text)
	}
	return err
}

func documentation(c *cli.Context) (string, error) {
	switch {
	case c.NArg() > 1:
		return "", usagef(c, "doc takes one name, such as vect.append")
	case c.Bool("markdown") && c.Args().Present():
		return "", usagef(c, "--markdown takes no name")
	case c.Bool("markdown"):
		return doc.Reference(), nil
	case !c.Args().Present():
		return doc.NewCatalog().Index(), nil
	}
	found, err := doc.NewCatalog().Find(c.Args().First())
	return found.Text(), err
}
