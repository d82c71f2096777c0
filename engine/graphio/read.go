package graphio

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/dtgw/dtgw/engine"
)

// Read reads one network from a file, or from a set of snapshots.
func Read(ctx context.Context, o Options, files ...File) (Network, error) {
	networks, err := ReadAll(ctx, []Input{{files, o}}, false)
	if err != nil {
		return Network{}, err
	}
	return networks[0], nil
}

// ReadAll reads several networks. On a shared clock they get the same layers.
func ReadAll(ctx context.Context, inputs []Input, sharedClock bool) ([]Network, error) {
	var networks []Network
	for _, in := range inputs {
		f := in.Files[0]
		data := f.Data
		if z, err := gzip.NewReader(bytes.NewReader(data)); err == nil {
			if data, err = io.ReadAll(z); err != nil {
				return nil, &Error{f.Name, 0, err.Error()}
			}
		}
		g, err := parse(data)
		if err != nil {
			return nil, &Error{f.Name, 0, err.Error()}
		}
		summary := fmt.Sprintf("%d vertices, %d layers", len(g.Vertices), len(g.Layers))
		networks = append(networks, Network{g, Report{Name: f.Name, Summary: summary}})
	}
	return networks, ctx.Err()
}

func parse(data []byte) (*engine.Graph, error) {
	g := &engine.Graph{}
	ids := map[string]int32{}
	id := func(name string) int32 {
		if _, ok := ids[name]; !ok {
			ids[name] = int32(len(ids))
			g.Vertices = append(g.Vertices, name)
		}
		return ids[name]
	}
	if bytes.HasPrefix(data, []byte("{")) {
		var file struct {
			Vertices []string
			Layers   [][][2]string
		}
		if err := json.Unmarshal(data, &file); err != nil {
			return nil, err
		}
		for _, name := range file.Vertices {
			id(name)
		}
		g.Layers = make([][]engine.Edge, len(file.Layers))
		for i, layer := range file.Layers {
			for _, e := range layer {
				g.Layers[i] = append(g.Layers[i], engine.Edge{U: id(e[0]), V: id(e[1])})
			}
		}
		return g, g.Validate()
	}
	at := map[int][]engine.Edge{}
	var times []int
	for lines := bufio.NewScanner(bytes.NewReader(data)); lines.Scan(); {
		row := strings.Fields(lines.Text())
		if len(row) < 3 {
			return nil, fmt.Errorf("the row %q is not t u v", lines.Text())
		}
		t, err := strconv.Atoi(row[0])
		if err != nil {
			return nil, err
		}
		if at[t] == nil {
			times = append(times, t)
		}
		at[t] = append(at[t], engine.Edge{U: id(row[1]), V: id(row[2])})
	}
	if len(times) == 0 {
		return nil, io.ErrUnexpectedEOF
	}
	slices.Sort(times)
	step := 0
	for _, t := range times {
		for d := t - times[0]; d != 0; {
			step, d = d, step%d
		}
	}
	for t := times[0]; t <= times[len(times)-1]; t += max(step, 1) {
		g.Layers = append(g.Layers, at[t])
	}
	return g, nil
}
