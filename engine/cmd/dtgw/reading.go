package main

import (
	"context"
	"flag"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/dtgw/dtgw/engine"
	"github.com/dtgw/dtgw/engine/graphio"
)

// readFlags holds the flags that say how to read networks.
type readFlags struct {
	options     graphio.Options
	sharedClock bool
}

func (r *readFlags) register(fs *flag.FlagSet) {
	o := &r.options
	fs.StringVar(&o.Step, "step", "", "layer `width`: a number, or a duration such as 20s, 5m, 1h, 1d (default: from the data)")
	fs.StringVar(&o.From, "from", "", "drop what happens before this `time`")
	fs.StringVar(&o.To, "to", "", "drop what happens after this `time`")
	fs.StringVar(&o.Columns, "columns", "", "column `roles`, such as u,v,-,t or t=when,u=from,v=to (default: from the data)")
	fs.StringVar(&o.Header, "header", "", "whether the first row holds titles: `yes|no` (default: from the data)")
	fs.StringVar(&o.DateOrder, "date-order", "", "`dmy|mdy|ymd`, for dates such as 01/02/2024")
	fs.StringVar(&o.Decimal, "decimal", "", "`point|comma`, for times such as 1,250")
	fs.StringVar(&o.Encoding, "encoding", "", "character `set` of a file that is not Unicode, such as windows-1251")
	fs.StringVar(&o.Part, "part", "", "`name` of the sheet, or of the file in a zip archive, to read")
	fs.BoolVar(&o.SkipEmpty, "skip-empty", false, "drop the layers that have no edge")
	fs.BoolVar(&r.sharedClock, "shared-clock", false, "give all networks the same layers in time")
	fs.Func("vertices", "keep only the vertices with these comma-separated `names`", func(list string) error {
		for name := range strings.SplitSeq(list, ",") {
			o.Vertices = append(o.Vertices, strings.TrimSpace(name))
		}
		return nil
	})
}

// load reads one network from each path, and prints the readers' notes.
func (r *readFlags) load(paths []string, stderr io.Writer) ([]*engine.Graph, error) {
	networks, err := r.networks(paths)
	if err != nil {
		return nil, err
	}
	graphs := make([]*engine.Graph, len(networks))
	for i, n := range networks {
		graphs[i] = n.Graph
		for _, note := range n.Report.Notes {
			fmt.Fprintf(stderr, "%s: %s\n", paths[i], note.Text)
		}
	}
	return graphs, nil
}

func (r *readFlags) networks(paths []string) ([]graphio.Network, error) {
	inputs := make([]graphio.Input, len(paths))
	for i, path := range paths {
		files, err := filesAt(path)
		if err != nil {
			return nil, err
		}
		inputs[i] = graphio.Input{Files: files, Options: r.options}
	}
	return graphio.ReadAll(context.Background(), inputs, r.sharedClock)
}

// filesAt returns the file at path or, for a folder, the snapshots in it.
func filesAt(path string) ([]graphio.File, error) {
	paths := []string{path}
	if entries, err := os.ReadDir(path); err == nil {
		paths = nil
		for _, entry := range entries {
			if !entry.IsDir() {
				paths = append(paths, filepath.Join(path, entry.Name()))
			}
		}
	}
	var files []graphio.File
	for _, p := range paths {
		data, err := os.ReadFile(p)
		if err != nil {
			return nil, err
		}
		files = append(files, graphio.File{Name: p, Data: data})
	}
	return files, nil
}
