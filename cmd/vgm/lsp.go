package main

import (
	"io"
	"os"

	"github.com/urfave/cli/v2"

	"vgm/cmd/internal/lsp"
)

func lspCommand() *cli.Command {
	return &cli.Command{
		Name:  "lsp",
		Usage: "serve an editor by the Language Server Protocol, on standard input and output",
		// Some clients add this flag to whatever server they start.
		Flags:  []cli.Flag{&cli.BoolFlag{Name: "stdio", Hidden: true}},
		Action: serveEditor,
	}
}

func serveEditor(c *cli.Context) error {
	if c.Args().Present() {
		return usagef(c, "lsp takes no files; the editor sends them")
	}
	stream := struct {
		io.ReadCloser
		io.Writer
	}{os.Stdin, os.Stdout}
	return lsp.Serve(c.Context, stream, os.Stderr)
}
