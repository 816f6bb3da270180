package bench

import (
	"errors"
	"fmt"
	"io"
	"os"
	"syscall"
)

// replay gives every run the same standard input. It records the source while the first run reads
// it, not beforehand: the source may be endless, or a pipe that nobody closes.
type replay struct {
	source    io.Reader // nil once the first run has it
	recording *os.File
	live      *os.File // the first run's end of its pipe
	failure   chan error
}

func newReplay(source io.Reader) (*replay, error) {
	recording, err := anonymousFile()
	return &replay{source: source, recording: recording, failure: make(chan error, 1)}, err
}

// next is the input of a run that is about to start.
func (r *replay) next() (*os.File, error) {
	if r.source == nil {
		_, err := r.recording.Seek(0, io.SeekStart)
		return r.recording, err
	}
	live, feed, err := os.Pipe()
	if err != nil {
		return nil, err
	}
	go r.record(r.source, feed)
	r.source, r.live = nil, live
	return live, nil
}

// record writes at offsets of its own, since it may still be at work when the next run reads.
func (r *replay) record(source io.Reader, feed *os.File) {
	defer feed.Close()
	_, err := io.Copy(io.MultiWriter(io.NewOffsetWriter(r.recording, 0), feed), source)
	if err != nil && !errors.Is(err, syscall.EPIPE) {
		r.failure <- fmt.Errorf("cannot record the standard input: %w", err)
	}
}

// done is for after a run. It tells if that run's input was cut short.
func (r *replay) done() error {
	if r.live != nil {
		r.live.Close()
		r.live = nil
	}
	select {
	case err := <-r.failure:
		return err
	default:
		return nil
	}
}

func (r *replay) close() { r.recording.Close() }
