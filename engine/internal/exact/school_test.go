package exact

import (
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"testing"
)

// readDegrees returns the number of vertices and the degrees of a graph file.
func readDegrees(tb testing.TB, name string) (int, [][]Entry) {
	tb.Helper()
	var file struct {
		Vertices []string
		Layers   [][][2]string
	}
	data, err := os.ReadFile(name)
	if err == nil {
		err = json.Unmarshal(data, &file)
	}
	if err != nil {
		tb.Fatal(err)
	}
	layers := make([][]Entry, len(file.Layers))
	for i, edges := range file.Layers {
		degrees := make([]int32, len(file.Vertices))
		for _, edge := range edges {
			degrees[slices.Index(file.Vertices, edge[0])]++
			degrees[slices.Index(file.Vertices, edge[1])]++
		}
		for v, degree := range degrees {
			if degree > 0 {
				layers[i] = append(layers[i], Entry{int32(v), degree})
			}
		}
	}
	return len(file.Vertices), layers
}

// schoolPairs returns every pair of a set of networks, in the order of their names.
func schoolPairs(tb testing.TB, set string) []*Problem {
	tb.Helper()
	names, _ := filepath.Glob("../../../../shared/data/exact/" + set + "/*.json")
	if len(names) == 0 {
		tb.Skipf("../shared/data/exact/%s is absent", set)
	}
	var pairs []*Problem
	for k, name := range names {
		n, g := readDegrees(tb, name)
		for _, other := range names[k+1:] {
			_, h := readDegrees(tb, other)
			pairs = append(pairs, &Problem{N: n, G: g, H: h, Cost: difference, Integer: true})
		}
	}
	return pairs
}
