package main

import (
	"context"
	"flag"
	"fmt"
	"io"
	"strconv"

	"github.com/dtgw/dtgw/engine"
)

func init() {
	commands["compare"] = command{"G H", "Print the distance between two networks, with its mapping and path.", setupCompare}
}

// pairFlags holds the flags of the commands that take two networks.
type pairFlags struct {
	solveFlags
	reading readFlags
}

func (f *pairFlags) register(fs *flag.FlagSet) {
	f.reading.register(fs)
	f.registerCosts(fs)
	f.registerRules(fs)
}

func (f *pairFlags) load(paths []string, stderr io.Writer) (g, h *engine.Graph, s engine.Settings, err error) {
	if len(paths) != 2 {
		return nil, nil, s, usageError(fmt.Sprintf("it takes two networks, not %d", len(paths)))
	}
	graphs, err := f.reading.load(paths, stderr)
	if err != nil {
		return nil, nil, s, err
	}
	s, err = f.forPair(graphs[0], graphs[1])
	return graphs[0], graphs[1], s, err
}

func setupCompare(fs *flag.FlagSet) action {
	var flags pairFlags
	flags.register(fs)
	flags.registerMethod(fs)
	fs.Func("threshold", "decide whether the distance is at most `C`, and stop once that is known", func(text string) error {
		threshold, err := parseNumber(text)
		flags.settings.Threshold = &threshold
		return err
	})
	asJSON := fs.Bool("json", false, "print the result as JSON")
	return func(ctx context.Context, paths []string, stdout, stderr io.Writer) error {
		g, h, settings, err := flags.load(paths, stderr)
		if err != nil {
			return err
		}
		result, err := engine.Compare(ctx, g, h, settings)
		if err != nil {
			return err
		}
		c := newComparison(g, h, result)
		if *asJSON {
			return printJSON(stdout, c)
		}
		c.print(stdout)
		return nil
	}
}

// A comparison is a result with vertices by name and layers counted from 1.
type comparison struct {
	Distance   float64         `json:"distance"`
	LowerBound float64         `json:"lower_bound"`
	Optimal    bool            `json:"optimal"`
	Decision   engine.Decision `json:"decision,omitempty"`
	Status     engine.Status   `json:"status"`
	Iterations int             `json:"iterations"`
	Nodes      int             `json:"nodes"`
	Seconds    float64         `json:"seconds"`
	Mapping    [][2]string     `json:"mapping"`
	Path       [][2]int        `json:"path"`
}

func newComparison(g, h *engine.Graph, r engine.Result) comparison {
	c := comparison{
		Distance: r.Distance, LowerBound: r.LowerBound, Optimal: r.Optimal, Decision: r.Decision, Status: r.Status,
		Iterations: r.Iterations, Nodes: r.Nodes, Seconds: r.Elapsed.Seconds(),
		Mapping: namedPairs(g, h, r.Mapping), Path: [][2]int{},
	}
	for _, cell := range r.Path {
		c.Path = append(c.Path, [2]int{cell.I + 1, cell.J + 1})
	}
	return c
}

func namedPairs(g, h *engine.Graph, m engine.Mapping) [][2]string {
	pairs := [][2]string{}
	for u, v := range m {
		if v != engine.Deleted {
			pairs = append(pairs, [2]string{g.Vertices[u], h.Vertices[v]})
		}
	}
	return pairs
}

func (c comparison) print(w io.Writer) {
	fmt.Fprintf(w, "distance %s\n", formatDistance(c.Distance))
}

func formatDistance(x float64) string {
	x, _ = strconv.ParseFloat(strconv.FormatFloat(x, 'g', 12, 64), 64)
	return strconv.FormatFloat(x, 'f', -1, 64)
}
