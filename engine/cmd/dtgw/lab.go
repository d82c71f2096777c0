package main

import (
	"context"
	"flag"
	"fmt"
	"io"
	"text/tabwriter"
	"time"

	"github.com/dtgw/dtgw/engine"
)

// labFlags holds the flags that all experiments take.
type labFlags struct {
	solveFlags
	reading readFlags
	json    bool
}

func (f *labFlags) register(fs *flag.FlagSet) {
	f.reading.register(fs)
	f.registerCosts(fs)
	fs.Uint64Var(&f.settings.Seed, "seed", 1, "`seed` of all random choices")
	fs.BoolVar(&f.json, "json", false, "print every number as JSON")
}

// load reads the networks, if any are named.
func (f *labFlags) load(paths []string, stderr io.Writer) ([]*engine.Graph, error) {
	if len(paths) == 0 {
		fmt.Fprintln(stderr, "No file is named, so the networks are generated.")
		return nil, nil
	}
	return f.reading.load(paths, stderr)
}

// A labReport is the outcome of an experiment.
type labReport interface{ print(table io.Writer) }

// print writes a report, and says if an interrupt cut it short.
func (f *labFlags) print(ctx context.Context, report labReport, stdout, stderr io.Writer) error {
	if ctx.Err() != nil {
		fmt.Fprintln(stderr, "Interrupted: these are the results so far.")
	}
	if f.json {
		return printJSON(stdout, report)
	}
	table := tabwriter.NewWriter(stdout, 0, 0, 2, ' ', 0)
	report.print(table)
	return table.Flush()
}

// labProgress returns a function to call after each of total pieces of work. It
// writes a line every few seconds.
func labProgress[T any](stderr io.Writer, what string, total int) func(T) {
	done, written := 0, time.Now()
	return func(T) {
		if done++; time.Since(written) > 3*time.Second {
			fmt.Fprintf(stderr, "%s: %d of %d\n", what, done, total)
			written = time.Now()
		}
	}
}
