package main

import (
	"context"
	"errors"
	"os"
	"os/signal"
	"syscall"

	"github.com/urfave/cli/v2"

	"vgm/cmd/internal/build"
	"vgm/frontend/source"
)

// loadRoot reads the source file that operands name, and the options to compile it with.
func loadRoot(c *cli.Context, operands []string) (*source.File, build.Options, error) {
	options, err := buildOptions(c)
	if err != nil {
		return nil, options, err
	}
	path, err := onlyFile(c, operands)
	if err != nil {
		return nil, options, err
	}
	root, err := source.Load(path)
	if err == nil {
		prepareHeap(len(root.Text))
	}
	return root, options, err
}

// analyze checks a program and shows its diagnostics.
func analyze(root *source.File, options build.Options, asJSON bool) (*build.Program, error) {
	program := build.Analyze(root, options)
	return program, report(program.Diagnostics, asJSON)
}

// interruptible does work that has processes to stop and files to remove if vgm is told to end.
func interruptible[T any](ctx context.Context, work func(context.Context) (T, error)) (T, error) {
	signals := make(chan os.Signal, 1)
	for _, ending := range []os.Signal{syscall.SIGINT, syscall.SIGTERM, syscall.SIGHUP} {
		if !signal.Ignored(ending) { // as under nohup
			signal.Notify(signals, ending)
		}
	}
	ctx, cancel := context.WithCancelCause(ctx)
	go func() {
		var cause error
		if received, ok := (<-signals).(syscall.Signal); ok {
			cause = exitError(128 + received) // as a shell reports it
		}
		cancel(cause)
	}()
	result, err := work(ctx)
	signal.Stop(signals)
	close(signals)
	<-ctx.Done()
	if cause, interrupted := errors.AsType[exitError](context.Cause(ctx)); interrupted {
		err = cause
	}
	return result, err
}
