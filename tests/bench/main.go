// Bench measures VGM against its peers. It reads the suites in this folder and their programs,
// builds them under bin/bench, runs them in turns, checks that their results agree, and prints a
// Markdown table of ratios.
//
//	go run ./tests/bench [flags] [SUITE | SUITE/CASE]...
//
// A name may hold wildcards, as in 'loops/s*'. To add a suite, see case.go and suites.go.
package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"path"
	"slices"
)

type options struct {
	list, buildOnly, runOnly, reportOnly bool
	rounds                               int
	saved, chart                         string
}

func main() {
	var o options
	flag.BoolVar(&o.list, "list", false, "list the cases")
	flag.BoolVar(&o.buildOnly, "build", false, "only build; also leaves this program as bin/bench/bench")
	flag.BoolVar(&o.runOnly, "run", false, "only run what was built before")
	flag.BoolVar(&o.reportOnly, "report", false, "only report the results in the -save file")
	flag.IntVar(&o.rounds, "rounds", 0, "run each program `N` times, whatever its case says")
	flag.StringVar(&o.saved, "save", "", "merge the results into the JSON `FILE`")
	flag.StringVar(&o.chart, "chart", "", "draw the results in the SVG `FILE`")
	flag.Parse()
	if err := run(o, flag.Args()); err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

// A job is a case that was asked for.
type job struct {
	Case
	suite string
}

func (j job) id() string { return j.suite + "/" + j.Name }

func selectJobs(suites []Suite, patterns []string) ([]job, error) {
	var jobs []job
	for _, suite := range suites {
		for _, c := range suite.Cases {
			jobs = append(jobs, job{c, suite.Name})
		}
	}
	for _, pattern := range patterns {
		if !slices.ContainsFunc(jobs, func(j job) bool { return j.matches(pattern) }) {
			return nil, fmt.Errorf("no case matches %q; -list shows them, and flags go first", pattern)
		}
	}
	return slices.DeleteFunc(jobs, func(j job) bool {
		return len(patterns) > 0 && !slices.ContainsFunc(patterns, j.matches)
	}), nil
}

func (j job) matches(pattern string) bool {
	bySuite, _ := path.Match(pattern, j.suite)
	byCase, _ := path.Match(pattern, j.id())
	return bySuite || byCase
}

func run(o options, patterns []string) error {
	jobs, err := selectJobs(allSuites(), patterns)
	if err != nil {
		return err
	}
	if o.list {
		for _, j := range jobs {
			fmt.Println(j.id())
		}
		return nil
	}
	results, err := loadResults(o.saved)
	if err != nil {
		return err
	}
	var failure error
	if !o.reportOnly {
		failure = buildAndMeasure(o, jobs, results)
	}
	if o.buildOnly {
		return failure
	}
	return errors.Join(failure, report(o, results.of(jobs)))
}

// buildAndMeasure goes on after a case fails, so that one fault does not cost a whole run.
func buildAndMeasure(o options, jobs []job, results savedResults) error {
	space, err := openWorkspace(!o.runOnly)
	if err != nil {
		return err
	}
	var failures []error
	forEachJob := func(verb string, step func(job) error) {
		jobs = slices.DeleteFunc(slices.Clone(jobs), func(j job) bool {
			fmt.Fprintln(os.Stderr, verb, j.id())
			err := step(j)
			if err != nil {
				delete(results, j.id())
				failures = append(failures, fmt.Errorf("%s: %w", j.id(), err))
			}
			return err != nil
		})
	}
	if !o.runOnly {
		forEachJob("building", space.build)
	}
	if !o.buildOnly {
		forEachJob("running", func(j job) (err error) {
			if results[j.id()], err = space.measure(j, o.rounds); err != nil {
				return err
			}
			return results.save(o.saved)
		})
	}
	return errors.Join(failures...)
}

func report(o options, results []Result) error {
	if len(results) == 0 {
		return errors.New("there are no results")
	}
	fmt.Print(table(results))
	if o.chart == "" {
		return nil
	}
	return os.WriteFile(o.chart, []byte(chart(results)), 0o666)
}
