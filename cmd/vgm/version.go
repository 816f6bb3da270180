package main

import (
	"fmt"
	"runtime"

	"github.com/urfave/cli/v2"

	"vgm/cmd/internal/build"
)

// version is also read by scripts/release.
const version = "0.1.0"

func versionCommand() *cli.Command {
	return &cli.Command{
		Name:   "version",
		Usage:  "print the version of vgm and of the clang that it uses",
		Action: printVersion,
	}
}

func printVersion(c *cli.Context) error {
	if c.Args().Present() {
		return usagef(c, "version takes no arguments")
	}
	fmt.Printf("vgm %s %s/%s\n", version, runtime.GOOS, runtime.GOARCH)
	if toolchain, err := build.OpenToolchain(c.Context); err != nil {
		fmt.Println(err)
	} else {
		fmt.Printf("clang %s at %s\n", toolchain.Clang.Version, toolchain.Clang.Path)
	}
	return nil
}
