package main

import (
	"context"
	"flag"
	"fmt"
	"io"

	"github.com/dtgw/dtgw/engine"
	"github.com/dtgw/dtgw/engine/graphio"
	"github.com/dtgw/dtgw/engine/lab"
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
	refine := fs.Bool("refine", false, "also give a mapping improved by who meets whom, which goes beyond dtgw")
	asJSON := fs.Bool("json", false, "print the result as JSON")
	return func(ctx context.Context, paths []string, stdout, stderr io.Writer) error {
		if *refine && isBaseline(flags.settings.Method) {
			return usageError("--refine starts from a mapping and a path, and the baselines give only one of them")
		}
		g, h, settings, err := flags.load(paths, stderr)
		if err != nil {
			return err
		}
		result, err := engine.Compare(ctx, g, h, settings)
		if err != nil {
			return err
		}
		var refined engine.Mapping
		if *refine {
			if refined, err = lab.Refine(ctx, g, h, result, settings); err != nil {
				return fmt.Errorf("--refine: %w", err)
			}
		}
		if *asJSON {
			return graphio.WriteResultJSON(stdout, g, h, result, refined)
		}
		return printResult(stdout, g, h, result, refined, settings.Method)
	}
}
