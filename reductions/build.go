package reductions

import (
	"fmt"
	"strconv"

	"github.com/dtgw/dtgw/engine"
)

// An Instance is the pair of temporal graphs for a formula.
type Instance struct {
	Source   Formula   // as it was given
	Formula  Formula   // normalised; its first variables are Source's
	Rewrites []Rewrite // one for each clause of Source, then the padding if any
	Layout   Layout
	G, H     *engine.Graph

	// placeG and placeH give the index in G and H of each vertex of the Layout.
	placeG, placeH []int
}

// Build normalises f and builds its instance. Equal layers share one slice, so
// time and memory are linear in the size of f. A formula past MaxVariables or
// MaxClauses is refused before any graph is built.
func Build(f Formula) (*Instance, error) {
	normal, rewrites, err := normalize(f)
	if err != nil {
		return nil, err
	}
	y := Layout{N: len(normal.Variables), M: len(normal.Clauses)}
	in := &Instance{Source: f, Formula: normal, Rewrites: rewrites, Layout: y}
	in.G = &engine.Graph{Vertices: vertexNames(normal, "", "¬", "")}
	in.H = &engine.Graph{Vertices: vertexNames(normal, "⊤", "⊥", "′")}
	in.placeG = identity(y.Vertices())
	in.placeH = in.placeG
	in.addLayers()
	return in, nil
}

func (in *Instance) addLayers() {
	y := in.Layout
	add := func(g, h []engine.Edge) {
		in.G.Layers, in.H.Layers = append(in.G.Layers, g), append(in.H.Layers, h)
	}
	anchors, separation := matching(y.Anchor(0), 4), matching(y.Separator(0), 22*y.M)
	for v := range y.N {
		pair := matching(y.Literal(Literal(v+1)), 1)
		add(pair, pair)
		add(separation, separation)
	}
	for j, clause := range in.Formula.Clauses {
		add(anchors, offerLayer(y, j, clause, 0))
		add(literalLayer(y, j, clause), append(offerLayer(y, j, clause, 1), anchors...))
		add(anchors, offerLayer(y, j, clause, 2))
		add(separation, separation)
	}
	for range 22 * y.M {
		add(anchors, anchors)
	}
}

// literalLayer is the middle layer of a block in G: each slot holds its literal.
func literalLayer(y Layout, j int, clause Clause) []engine.Edge {
	edges := make([]engine.Edge, len(clause))
	for k, l := range clause {
		edges[k] = edge(y.Slot(j, k), y.Literal(l))
	}
	return edges
}

// offerLayer is layer k of a block in H. Every vertex of the clause has an edge
// in it, except for the ⊥ vertex of the variable at position k.
func offerLayer(y Layout, j int, clause Clause, k int) []engine.Edge {
	edges := make([]engine.Edge, 0, 4)
	for i, l := range clause {
		positive := max(l, -l)
		if i == k {
			edges = append(edges, edge(y.Slot(j, k), y.Literal(positive)))
		} else {
			edges = append(edges, edge(y.Literal(positive), y.Literal(-positive)))
		}
	}
	return append(edges, edge(y.Slot(j, (k+1)%3), y.Slot(j, (k+2)%3)))
}

// matching returns disjoint edges on consecutive vertices, from first on.
func matching(first, size int) []engine.Edge {
	edges := make([]engine.Edge, size)
	for k := range edges {
		edges[k] = edge(first+2*k, first+2*k+1)
	}
	return edges
}

func edge(u, v int) engine.Edge { return engine.Edge{U: int32(min(u, v)), V: int32(max(u, v))} }

// vertexNames lists one graph's names in the order of the Layout. The prefixes
// tell a variable's two vertices apart, and mark follows every other letter.
func vertexNames(f Formula, positive, negative, mark string) []string {
	var names []string
	taken := nameSet{}
	add := func(format string, args ...any) { names = append(names, taken.claim(fmt.Sprintf(format, args...))) }
	for _, name := range f.Variables {
		add("%s%s", positive, name)
		add("%s%s", negative, name)
	}
	for i := range 3 * len(f.Clauses) {
		add("C%s%d.%d", mark, i/3+1, i%3+1)
	}
	for k := range 4 {
		add("X%s%d", mark, k+1)
		add("Y%s%d", mark, k+1)
	}
	for k := range 44 * len(f.Clauses) {
		name := "D" + mark + strconv.Itoa(k+1)
		if taken[name] { // these are many and differ from each other, so only a clash is recorded
			name = taken.claim(name)
		}
		names = append(names, name)
	}
	return names
}

func identity(n int) []int {
	order := make([]int, n)
	for i := range order {
		order[i] = i
	}
	return order
}
