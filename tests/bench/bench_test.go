package main

import (
	"encoding/xml"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
)

// judgeOutputs takes lines that begin with the name of the program that printed the rest.
func judgeOutputs(t *testing.T, row Row, lines ...string) (Result, error) {
	t.Helper()
	var samples []sample
	for _, line := range lines {
		program, text, _ := strings.Cut(line, " ")
		more, err := parseSamples(program, text)
		if err != nil {
			return Result{}, err
		}
		samples = append(samples, more...)
	}
	return judge(row, samples)
}

func TestTheFastestPeerThatCountsIsCompared(t *testing.T) {
	row := Row{Key: "k", Against: []string{"A", "B"}, Target: 2, Tolerance: 1e-3}
	got, err := judgeOutputs(t, row, "VGM k 3 1", "A k 5 1", "B k 6 1.0001", "C k 1", "VGM k 2 1", "B k 4 1", "B other 1 9")
	if want := (Result{Peer: "B", Seconds: 2, PeerSeconds: 4, Target: 2}); err != nil || got != want || !got.met() {
		t.Errorf("got %+v (%v), want %+v", got, err, want)
	}
}

func TestAColdRowCountsOurFirstTime(t *testing.T) {
	got, err := judgeOutputs(t, Row{Key: "k", Cold: true}, "VGM k 3 1", "VGM k 1 1", "A k 5 1", "A k 4 1")
	if want := (Result{Peer: "A", Seconds: 3, PeerSeconds: 4}); err != nil || got != want {
		t.Errorf("got %+v (%v), want %+v", got, err, want)
	}
}

func TestDoubtfulMeasurementsAreRefused(t *testing.T) {
	for name, lines := range map[string][]string{
		"different results":     {"VGM k 1 5", "A k 1 6"},
		"different large ints":  {"VGM k 1 9007199254740993", "A k 1 9007199254740992"},
		"not a number":          {"VGM k 1 nan", "A k 1 nan"},
		"no result":             {"VGM k 1", "A k 1"},
		"no time":               {"VGM k 0 5", "A k 1 5"},
		"nothing from the peer": {"VGM k 1 5"},
		"nothing from VGM":      {"A k 1 5"},
	} {
		if result, err := judgeOutputs(t, Row{Key: "k"}, lines...); err == nil {
			t.Errorf("%s: got %+v", name, result)
		}
	}
}

func TestTableAndChart(t *testing.T) {
	results := []Result{
		{Title: "`a | b` & <c>", Peer: "C", Seconds: 1, PeerSeconds: 0.8999, Target: 0.9, Note: "n"},
		{Title: "run", Seconds: 2e-6, Limit: (30 * time.Millisecond).Seconds()},
		{Title: "peak", Seconds: 1.5e9, Limit: 12, InBytes: true},
	}
	want := []string{
		"| `a \\| b` & <c> | 1 s | C, 900 ms | 0.89x | 0.9x | **missed**; n |",
		"| run | 2 µs |  |  | under 30 ms | met |",
		"| peak | 1.5 GB |  |  | under 12 bytes | **missed** |",
		"",
	}
	if diff := cmp.Diff(want, strings.Split(table(results), "\n")[2:]); diff != "" {
		t.Error(diff)
	}
	var svg struct {
		Texts []string `xml:"text"`
	}
	if err := xml.Unmarshal([]byte(chart(results)), &svg); err != nil || !slices.Contains(svg.Texts, "a | b & <c> (C)") {
		t.Errorf("the chart says %q (%v)", svg.Texts, err)
	}
}

func TestPartialRunsMerge(t *testing.T) {
	path := filepath.Join(t.TempDir(), "results.json")
	for _, id := range []string{"loops/edit", "text/count", "loops/sieve"} {
		results, err := loadResults(path)
		if err != nil {
			t.Fatal(err)
		}
		results[id] = []Result{{Title: id}}
		if err := results.save(path); err != nil {
			t.Fatal(err)
		}
	}
	results, _ := loadResults(path)
	jobs, _ := selectJobs(allSuites(), []string{"loops/s*", "text"})
	if diff := cmp.Diff([]Result{{Title: "loops/sieve"}, {Title: "text/count"}}, results.of(jobs)); diff != "" {
		t.Error(diff)
	}
}
