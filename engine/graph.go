package engine

import (
	"errors"
	"fmt"
)

// An Edge joins two different vertices, given as indices into Graph.Vertices.
// It has no direction.
type Edge struct{ U, V int32 }

// A Graph is a temporal graph: one set of named vertices and a sequence of edge
// sets. Vertices may be isolated and layers may be empty. The engine never
// writes to a Graph, so equal layers may share one slice.
type Graph struct {
	Vertices []string
	Layers   [][]Edge
}

// EdgeCount returns the number of edges, summed over the layers.
func (g *Graph) EdgeCount() int {
	count := 0
	for _, layer := range g.Layers {
		count += len(layer)
	}
	return count
}

// Validate reports the first way in which g is not a temporal graph: no layer,
// a repeated name, an unknown endpoint, a self-loop, or an edge that stands
// twice in one layer. Its messages count layers from 1.
func (g *Graph) Validate() error {
	if len(g.Layers) == 0 {
		return errors.New("a temporal graph needs at least one layer")
	}
	names := make(map[string]bool, len(g.Vertices))
	for _, name := range g.Vertices {
		if names[name] {
			return fmt.Errorf("two vertices are named %q", name)
		}
		names[name] = true
	}
	n := int32(len(g.Vertices))
	for i, layer := range g.Layers {
		seen := make(map[Edge]bool, len(layer))
		for _, e := range layer {
			e = Edge{min(e.U, e.V), max(e.U, e.V)}
			switch {
			case e.U < 0 || e.V >= n:
				return fmt.Errorf("layer %d: the edge %d–%d needs a vertex that the graph lacks", i+1, e.U, e.V)
			case e.U == e.V:
				return fmt.Errorf("layer %d: %q is joined to itself", i+1, g.Vertices[e.U])
			case seen[e]:
				return fmt.Errorf("layer %d: the edge %q–%q stands twice", i+1, g.Vertices[e.U], g.Vertices[e.V])
			}
			seen[e] = true
		}
	}
	return nil
}
