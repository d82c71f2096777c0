package main

import (
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/dtgw/dtgw/engine"
)

// shownItems is how much of a mapping or a path the text report lists.
const shownItems = 24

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
	Refined    [][2]string     `json:"refined_mapping,omitzero"`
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

// print writes the report for people.
func (c comparison) print(w io.Writer, method engine.Method) error {
	var report strings.Builder
	line := func(title, text string) {
		if text != "" {
			fmt.Fprintf(&report, "%-10s%s\n", title, text)
		}
	}
	pair := func(p [2]string) string { return p[0] + "=" + p[1] }
	line("distance", formatDistance(c.Distance)+" ("+c.standing(method)+")")
	line("decision", string(c.Decision))
	line("mapping", abridged(c.Mapping, pair))
	line("path", abridged(c.Path, func(c [2]int) string { return fmt.Sprintf("(%d,%d)", c[0], c[1]) }))
	if c.Refined != nil {
		line("refined", abridged(c.Refined, pair))
		line("", "(the refined mapping also uses who meets whom; it goes beyond dtgw)")
	}
	line("solver", fmt.Sprintf("%s, %s; rounds: %d, nodes: %d, seconds: %.3f", method, c.Status, c.Iterations, c.Nodes, c.Seconds))
	_, err := io.WriteString(w, report.String())
	return err
}

// standing says what is known about the distance.
func (c comparison) standing(method engine.Method) string {
	switch {
	case c.Optimal && (method == engine.NonConsistent || method == engine.NonTemporal):
		return "the " + string(method) + " baseline, not dtgw"
	case c.Optimal:
		return "proved optimal"
	}
	return "not proved: the optimum is between " + formatDistance(c.LowerBound) + " and " + formatDistance(c.Distance)
}

func abridged[T any](items []T, format func(T) string) string {
	var words []string
	for _, item := range items[:min(len(items), shownItems)] {
		words = append(words, format(item))
	}
	if len(items) > shownItems {
		words = append(words, fmt.Sprintf("... (--json lists all %d)", len(items)))
	}
	return strings.Join(words, " ")
}

// formatDistance gives ten significant digits, or all of a whole number, with no exponent.
func formatDistance(x float64) string {
	if x < 1e10 {
		x, _ = strconv.ParseFloat(strconv.FormatFloat(x, 'g', 10, 64), 64)
	}
	return strconv.FormatFloat(x, 'f', -1, 64)
}
