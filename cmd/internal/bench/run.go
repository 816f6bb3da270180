package bench

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"time"
)

type runner struct {
	Benchmark
	input *replay
}

type timing struct{ wall, cpu time.Duration }

// run discards the program's output, and shows its messages only if it fails.
func (r runner) run(ctx context.Context, stage, executable string, moreFiles ...*os.File) (timing, error) {
	r.Progress(stage)
	stdin, err := r.input.next()
	if err != nil {
		return timing{}, err
	}
	var messages tail
	command := exec.CommandContext(ctx, executable)
	command.Args, command.Stdin, command.Stderr, command.ExtraFiles = r.Command, stdin, &messages, moreFiles

	start := time.Now()
	err = command.Run()
	wall := time.Since(start)

	if err := r.input.done(); err != nil {
		return timing{}, err
	}
	if exit, failed := errors.AsType[*exec.ExitError](err); failed {
		return timing{}, fmt.Errorf("%s %s in %s, so nothing is reported%s", r.File, ending(exit), stage, messages.quoted())
	} else if err != nil {
		return timing{}, err
	}
	return timing{wall, command.ProcessState.UserTime() + command.ProcessState.SystemTime()}, nil
}

func ending(exit *exec.ExitError) string {
	if exit.Exited() {
		return fmt.Sprint("ended with status ", exit.ExitCode())
	}
	return fmt.Sprintf("was stopped (%v)", exit)
}

// tail keeps the last of what is written to it: enough for any run-time error.
type tail struct{ text []byte }

func (t *tail) Write(more []byte) (int, error) {
	const kept = 8 << 10
	t.text = append(t.text, more...)
	if excess := len(t.text) - kept; excess > 0 {
		t.text = t.text[excess+bytes.IndexByte(t.text[excess:len(t.text)-1], '\n')+1:]
	}
	return len(more), nil
}

func (t *tail) quoted() string {
	if text := bytes.TrimSpace(t.text); len(text) > 0 {
		return ". It said:\n" + string(text)
	}
	return ""
}
