package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"math"
	"os"
	"strings"
)

// A Result is a measured row. It has either a peer and a target, or a limit.
type Result struct {
	Title, Peer, Note    string
	Seconds, PeerSeconds float64
	Target, Limit        float64
	InBytes              bool // Seconds and Limit measure memory
}

// ratio is above 1 where VGM is faster.
func (r Result) ratio() float64 { return r.PeerSeconds / r.Seconds }

// ratioText rounds down, so that a miss never looks like its target.
func (r Result) ratioText() string { return fmt.Sprintf("%.2fx", math.Floor(r.ratio()*100)/100) }

func (r Result) met() bool {
	if r.Limit > 0 {
		return r.Seconds < r.Limit
	}
	return r.ratio() >= r.Target
}

// savedResults holds the rows of each case under its SUITE/CASE name.
type savedResults map[string][]Result

func loadResults(path string) (savedResults, error) {
	results := savedResults{}
	text, err := os.ReadFile(path)
	if errors.Is(err, fs.ErrNotExist) {
		return results, nil
	}
	if err == nil {
		err = json.Unmarshal(text, &results)
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return results, nil
}

func (s savedResults) save(path string) error {
	if path == "" {
		return nil
	}
	text, err := json.MarshalIndent(s, "", "  ")
	if err != nil {
		return err
	}
	return os.WriteFile(path, text, 0o666)
}

func (s savedResults) of(jobs []job) []Result {
	var results []Result
	for _, j := range jobs {
		results = append(results, s[j.id()]...)
	}
	return results
}

func table(results []Result) string {
	var out strings.Builder
	out.WriteString("| Work | VGM | Peer | Ratio | Target | Verdict |\n|---|--:|---|--:|--:|---|\n")
	for _, r := range results {
		show := duration
		if r.InBytes {
			show = size
		}
		peer, ratio, target := "", "", "under "+show(r.Limit)
		if r.Limit == 0 {
			peer, ratio, target = r.Peer+", "+duration(r.PeerSeconds), r.ratioText(), fmt.Sprintf("%.3gx", r.Target)
		}
		verdict := "**missed**"
		if r.met() {
			verdict = "met"
		}
		if r.Note != "" {
			verdict += "; " + r.Note
		}
		for _, cell := range []string{r.Title, show(r.Seconds), peer, ratio, target, verdict} {
			fmt.Fprintf(&out, "| %s ", strings.ReplaceAll(cell, "|", `\|`))
		}
		out.WriteString("|\n")
	}
	return out.String()
}

func size(bytes float64) string {
	for _, unit := range []string{"bytes", "kB", "MB"} {
		if bytes < 999.5 {
			return fmt.Sprintf("%.3g %s", bytes, unit)
		}
		bytes /= 1000
	}
	return fmt.Sprintf("%.3g GB", bytes)
}

func duration(seconds float64) string {
	for _, unit := range []string{"s", "ms", "µs"} {
		if seconds >= 0.9995 {
			return fmt.Sprintf("%.3g %s", seconds, unit)
		}
		seconds *= 1000
	}
	return fmt.Sprintf("%.3g ns", seconds)
}
