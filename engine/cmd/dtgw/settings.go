package main

import (
	"errors"
	"flag"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/dtgw/dtgw/engine"
)

// solveFlags holds the flags that become engine.Settings. A command registers
// the groups that it takes.
type solveFlags struct {
	settings      engine.Settings
	pins, allowed []string
}

// registerCosts declares the flags that define the distance between any two networks.
func (f *solveFlags) registerCosts(fs *flag.FlagSet) {
	s := &f.settings
	fs.Func("signature", "vertex `signature`: degree, component, betweenness, neighbor-degrees, or several with commas (default: degree)",
		func(name string) (err error) {
			s.Signature, err = engine.ParseSignature(name)
			return err
		})
	fs.Func("metric", "`metric` between signatures: l1, l2 or max (default: l1)", func(name string) (err error) {
		s.Metric, err = engine.ParseMetric(name)
		return err
	})
	fs.Func("deletion", "`cost` of a vertex without a partner, in each layer (default: its distance to the zero signature)",
		func(text string) error {
			cost, err := parseNumber(text)
			if err == nil && cost < 0 {
				err = errors.New("a cost cannot be negative")
			}
			s.Deletion = func(int, int, []float64) float64 { return cost }
			return err
		})
	fs.BoolVar(&s.Normalize, "normalize", false, "divide by the size of the smaller vertex set")
	fs.Func("band", "keep the path within `W` layers of a shortest one", countInto(&s.Band, "band"))
	fs.Func("slack", "allow the path at most `L` more cells than a shortest one", countInto(&s.Slack, "slack"))
}

// registerMethod declares the flags that choose and steer the solver.
func (f *solveFlags) registerMethod(fs *flag.FlagSet) {
	s := &f.settings
	choiceFlag(fs, "method", "`method`", &s.Method,
		engine.Auto, engine.Alternating, engine.Search, engine.Exact, engine.Fixed, engine.NonConsistent, engine.NonTemporal)
	choiceFlag(fs, "init", "first `start` of the alternating heuristic", &s.Init,
		engine.ShortestPath, engine.OptimisticPath, engine.SigmaStar, engine.SigmaOpt)
	fs.Func("seed", "`seed` of the random choices of auto and search", func(text string) (err error) {
		if s.Seed, err = strconv.ParseUint(text, 10, 64); err != nil {
			return errors.New("the seed must be a whole number, and cannot be negative")
		}
		return nil
	})
	fs.Func("time-limit", "stop with the best answer so far after this `duration`, such as 10s; 0 means never", func(text string) (err error) {
		s.TimeLimit, err = parseTimeLimit(text)
		return err
	})
}

// choiceFlag declares a flag that takes one of some words. The first is its default.
func choiceFlag[T ~string](fs *flag.FlagSet, name, usage string, value *T, choices ...T) {
	list := string(choices[0])
	for _, choice := range choices[1:] {
		list += ", " + string(choice)
	}
	*value = choices[0]
	fs.Func(name, fmt.Sprintf("%s: one of %s (default: %s)", usage, list, *value), func(text string) error {
		if *value = T(text); !slices.Contains(choices, *value) {
			return errors.New("choose one of " + list)
		}
		return nil
	})
}

// parseTimeLimit reads a duration, or a number of seconds, which it never rounds down to no limit.
func parseTimeLimit(text string) (time.Duration, error) {
	if seconds, err := parseNumber(text); err == nil && seconds >= 0 {
		return time.Duration(math.Ceil(min(seconds, 1e9) * float64(time.Second))), nil
	}
	limit, err := time.ParseDuration(text)
	if err != nil || limit < 0 {
		return 0, errors.New("it must be a duration such as 500ms, 10s or 2m")
	}
	return limit, nil
}

// registerRules declares the flags that name vertices.
func (f *solveFlags) registerRules(fs *flag.FlagSet) {
	fs.Func("pin", "pair vertex a of G with vertex x of H: `a=x`; may be repeated", func(text string) error {
		f.pins = append(f.pins, text)
		return nil
	})
	fs.Func("allow", "give vertex a of G only these partners, where - means none: `a=x,y`; may be repeated", func(text string) error {
		f.allowed = append(f.allowed, text)
		return nil
	})
}

func parseNumber(text string) (float64, error) {
	x, err := strconv.ParseFloat(text, 64)
	if err != nil || math.IsNaN(x) || math.IsInf(x, 0) {
		return 0, errors.New("it must be a number")
	}
	return x, nil
}

func countInto(setting **int, name string) func(string) error {
	return func(text string) error {
		n, err := strconv.Atoi(text)
		if err != nil || n < 0 {
			return fmt.Errorf("the %s must be a whole number, and cannot be negative", name)
		}
		*setting = &n
		return nil
	}
}

// forPair returns the settings with the names of --pin and --allow looked up.
func (f *solveFlags) forPair(g, h *engine.Graph) (engine.Settings, error) {
	s := f.settings
	for _, text := range f.pins {
		u, rest, err := splitRule(text, g)
		if err != nil {
			return s, fmt.Errorf("--pin %s: %w", text, err)
		}
		v, err := partner(rest, h)
		if err != nil {
			return s, fmt.Errorf("--pin %s: %w", text, err)
		}
		s.Pins = append(s.Pins, engine.Pair{G: u, H: v})
	}
	s.Allowed = map[int][]int{}
	for _, text := range f.allowed {
		if err := allow(s.Allowed, text, g, h); err != nil {
			return s, fmt.Errorf("--allow %s: %w", text, err)
		}
	}
	return s, nil
}

func allow(allowed map[int][]int, text string, g, h *engine.Graph) error {
	u, rest, err := splitRule(text, g)
	if err != nil {
		return err
	}
	names := []string{rest}
	if !slices.Contains(h.Vertices, rest) {
		names = strings.Split(rest, ",")
	}
	for _, name := range names {
		v, err := partner(name, h)
		if err != nil {
			return err
		}
		allowed[u] = append(allowed[u], v)
	}
	return nil
}

// splitRule cuts text at the last "=" that has the name of a vertex of g before it.
func splitRule(text string, g *engine.Graph) (vertex int, rest string, err error) {
	for k := strings.LastIndex(text, "="); k >= 0; k = strings.LastIndex(text[:k], "=") {
		if u := slices.Index(g.Vertices, text[:k]); u >= 0 {
			return u, text[k+1:], nil
		}
	}
	if name, _, found := strings.Cut(text, "="); found {
		return 0, "", fmt.Errorf("the first network has no vertex %q", name)
	}
	return 0, "", errors.New("write it as a=x, with a vertex of each network")
}

func partner(name string, h *engine.Graph) (int, error) {
	if v := slices.Index(h.Vertices, name); v >= 0 {
		return v, nil
	}
	if name == "-" {
		return engine.Deleted, nil
	}
	return 0, fmt.Errorf("the second network has no vertex %q", name)
}
