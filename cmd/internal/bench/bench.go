// Package bench runs a built program several times and reports where its time goes.
//
// It takes two executables of the program. The times are those of the ordinary one. The other has
// probes, which would distort them, and runs once at the end for the figures by source line.
package bench

import (
	"context"
	"fmt"
	"io"
	"os"
	"time"
)

// Benchmark says what to measure.
type Benchmark struct {
	File            string   // of the source
	Command         []string // the program's name and arguments
	Plain, Profiled string   // paths of the executables
	Input           io.Reader
	Runs            int // or 0, for as many as fit in a few seconds
	// Progress is told of each run before it starts.
	Progress func(stage string)
}

const (
	fewestRuns, mostRuns = 5, 200
	timeToFill           = 2 * time.Second
)

// Measure warms up, repeats and profiles. It stops at the first run that does not succeed.
func (b Benchmark) Measure(ctx context.Context) (*Report, error) {
	input, err := newReplay(b.Input)
	if err != nil {
		return nil, err
	}
	defer input.close()
	r := runner{b, input}
	warmUp, err := r.run(ctx, "the warm-up", b.Plain)
	if err != nil {
		return nil, err
	}
	count := b.Runs
	if count == 0 {
		count = min(max(int(timeToFill/max(warmUp.wall, 1)), fewestRuns), mostRuns)
	}
	var timings []timing
	for i := range count {
		took, err := r.run(ctx, fmt.Sprintf("run %d of %d", i+1, count), b.Plain)
		if err != nil {
			return nil, err
		}
		timings = append(timings, took)
	}
	report := newReport(b.File, b.Command[1:], timings)
	report.Profile, err = r.profile(ctx)
	return report, err
}

func (r runner) profile(ctx context.Context) (Profile, error) {
	file, err := anonymousFile()
	if err != nil {
		return Profile{}, err
	}
	defer file.Close()
	took, err := r.run(ctx, "the profiled run", r.Profiled, file)
	if err != nil {
		return Profile{}, err
	}
	text, err := io.ReadAll(io.NewSectionReader(file, 0, 1<<62))
	if err != nil {
		return Profile{}, err
	}
	return parseProfile(string(text), took.wall)
}

// anonymousFile has no name, so nothing is left of it however vgm ends.
func anonymousFile() (*os.File, error) {
	file, err := os.CreateTemp("", "vgm-bench-")
	if err != nil {
		return nil, fmt.Errorf("%w; set TMPDIR to a writable folder", err)
	}
	return file, os.Remove(file.Name())
}
