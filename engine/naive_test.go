package engine

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
)

// naive is the definition of dtgw, with dense tables and no cunning.
type naive struct {
	g, h       *Graph
	s          Settings
	sigG, sigH [][][]float64 // by layer and vertex, all equally long
}

func newNaive(g, h *Graph, s Settings) *naive {
	n, length := &naive{g: g, h: h, s: s}, 1
	describe := func(g *Graph) (all [][][]float64) {
		for _, edges := range g.Layers {
			all = append(all, s.signature().Vectors(len(g.Vertices), edges))
		}
		return all
	}
	n.sigG, n.sigH = describe(g), describe(h)
	for range 2 {
		for _, layer := range slices.Concat(n.sigG, n.sigH) {
			for v := range layer {
				length = max(length, len(layer[v]))
				layer[v] = padded(layer[v], length)
			}
		}
	}
	return n
}

func (n *naive) pairCost(c Cell, u, v int) float64 {
	deletion := func(_, _ int, signature []float64) float64 {
		return n.s.metric().Distance(signature, make([]float64, len(signature)))
	}
	if n.s.Deletion != nil {
		deletion = n.s.Deletion
	}
	var cost float64
	switch {
	case v == Deleted:
		cost = deletion(c.I, u, n.sigG[c.I][u])
	case u == Deleted:
		cost = deletion(c.J, v, n.sigH[c.J][v])
	default:
		cost = n.s.metric().Distance(n.sigG[c.I][u], n.sigH[c.J][v])
	}
	if n.s.Normalize {
		cost /= float64(max(1, min(len(n.g.Vertices), len(n.h.Vertices))))
	}
	return cost
}

func (n *naive) cost(m Mapping, cells ...Cell) (total float64) {
	for _, c := range cells {
		for u, v := range m {
			total += n.pairCost(c, u, v)
		}
		for v := 0; v < len(n.h.Vertices) && len(m) < len(n.h.Vertices); v++ {
			if !slices.Contains(m, v) {
				total += n.pairCost(c, Deleted, v)
			}
		}
	}
	return total
}

func (n *naive) obeys(m Mapping) bool {
	for u, list := range n.s.Allowed {
		if !slices.Contains(list, m[u]) {
			return false
		}
	}
	return !slices.ContainsFunc(n.s.Pins, func(p Pair) bool { return m[p.G] != p.H })
}

func (n *naive) mappings() (all []Mapping) {
	var extend func(m Mapping)
	extend = func(m Mapping) {
		if len(m) == len(n.g.Vertices) {
			if checkMapping(n.g, n.h, m, false) == nil && n.obeys(m) {
				all = append(all, slices.Clone(m))
			}
			return
		}
		for v := Deleted; v < len(n.h.Vertices); v++ {
			if v == Deleted || !slices.Contains(m, v) {
				extend(append(m, v))
			}
		}
	}
	extend(Mapping{})
	return all
}

func (n *naive) inBand(c Cell) bool {
	t, u := len(n.g.Layers), len(n.h.Layers)
	return n.s.Band == nil || -*n.s.Band-max(0, u-t) <= c.I-c.J && c.I-c.J <= *n.s.Band+max(0, t-u)
}

func (n *naive) allows(p Path) bool {
	short := n.s.Slack == nil || len(p) <= max(len(n.g.Layers), len(n.h.Layers))+*n.s.Slack
	return short && !slices.ContainsFunc(p, func(c Cell) bool { return !n.inBand(c) })
}

// warp returns the least cost of an allowed path, by recursion on the cells left.
func (n *naive) warp(cost func(Cell) float64) float64 {
	known := map[[3]int]float64{}
	var reach func(i, j, left int) float64
	reach = func(i, j, left int) float64 {
		if i < 0 || j < 0 || !n.inBand(Cell{i, j}) || n.s.Slack != nil && left <= max(i, j) {
			return math.Inf(1)
		}
		total, found := known[[3]int{i, j, left}]
		if !found {
			if rest := max(0, left-1); i+j > 0 {
				total = min(reach(i-1, j-1, rest), reach(i-1, j, rest), reach(i, j-1, rest))
			}
			total += cost(Cell{i, j})
			known[[3]int{i, j, left}] = total
		}
		return total
	}
	t, u, left := len(n.g.Layers), len(n.h.Layers), 0
	if n.s.Slack != nil {
		left = max(t, u) + *n.s.Slack
	}
	return reach(t-1, u-1, left)
}

func (n *naive) bestPath(m Mapping) float64 {
	return n.warp(func(c Cell) float64 { return n.cost(m, c) })
}

func least(mappings []Mapping, cost func(Mapping) float64) float64 {
	best := math.Inf(1)
	for _, m := range mappings {
		best = min(best, cost(m))
	}
	return best
}

func near(a, b float64) bool { return math.Abs(a-b) <= 1e-9*(1+math.Abs(b)) }

// randomGraph has layers of the given density, some of them repeated or empty.
func randomGraph(r *rand.Rand, vertices, layers int, density float64) *Graph {
	g := &Graph{Layers: make([][]Edge, layers)}
	for v := range vertices {
		g.Vertices = append(g.Vertices, fmt.Sprint("v", v))
	}
	for i := range g.Layers {
		if i > 0 && r.IntN(4) == 0 {
			g.Layers[i] = g.Layers[i-1]
			continue
		}
		p := density * 2 * r.Float64()
		for u := range int32(vertices) {
			for v := range u {
				if r.Float64() < p {
					g.Layers[i] = append(g.Layers[i], Edge{u, v})
				}
			}
		}
	}
	return g
}

// rootSignature is fractional, partly negative, of varying length, and not zero on isolated vertices.
type rootSignature struct{}

func (rootSignature) Vectors(n int, edges []Edge) [][]float64 {
	vectors := new(Settings).signature().Vectors(n, edges)
	for v, degree := range vectors {
		if vectors[v] = []float64{math.Sqrt(degree[0]) - 0.7}; v%3 == 0 {
			vectors[v] = append(vectors[v], float64(len(edges)*v)/7)
		}
	}
	return vectors
}

// squaredMetric breaks the triangle inequality.
type squaredMetric struct{}

func (squaredMetric) Distance(a, b []float64) float64 { return math.Pow(l1.Distance(a, b), 2) }

// cappedMetric cannot tell some signatures apart.
type cappedMetric struct{}

func (cappedMetric) Distance(a, b []float64) float64 { return math.Abs(min(a[0], 1) - min(b[0], 1)) }

func pick[T any](r *rand.Rand, options ...T) T { return options[r.IntN(len(options))] }

// randomSettings draws from every option but the rules.
func randomSettings(r *rand.Rand) (s Settings) {
	if r.IntN(2) == 0 {
		s.Signature, _ = ParseSignature(pick(r, "component", "betweenness", "neighbor-degrees", "degree,component", "neighbor-degrees,betweenness"))
		s.Signature = pick[Signature](r, s.Signature, s.Signature, rootSignature{})
	}
	s.Metric = pick[Metric](r, nil, l1, l1, l2, maximum, squaredMetric{}, cappedMetric{})
	s.Deletion = pick(r, nil, nil, nil,
		func(int, int, []float64) float64 { return 0 },
		func(layer, vertex int, signature []float64) float64 {
			return float64((layer+vertex)%3) + math.Abs(signature[0])/2
		})
	s.Normalize = r.IntN(4) == 0
	s.Band, s.Slack = pick(r, nil, nil, new(r.IntN(3))), pick(r, nil, nil, new(r.IntN(3)))
	return s
}

func randomMapping(r *rand.Rand, g, h *Graph) Mapping {
	m := Mapping(r.Perm(max(len(g.Vertices), len(h.Vertices)))[:len(g.Vertices)])
	for u, v := range m {
		if v >= len(h.Vertices) {
			m[u] = Deleted
		}
	}
	return m
}

// smallCase returns an instance that can be searched exhaustively.
func smallCase(seed uint64) (*Graph, *Graph, Settings) {
	r := rand.New(rand.NewPCG(seed, 1))
	n, density := r.IntN(6), pick(r, 0.1, 0.3, 0.7)
	g := randomGraph(r, n, 1+r.IntN(5), density)
	h := randomGraph(r, pick(r, n, r.IntN(6)), 1+r.IntN(5), density)
	if r.IntN(4) == 0 {
		h = &Graph{Vertices: g.Vertices}
		for _, layer := range g.Layers {
			h.Layers = append(h.Layers, slices.Repeat([][]Edge{layer}, 1+r.IntN(2))...)
		}
	}
	s := randomSettings(r)
	if r.IntN(3) == 0 {
		s.Allowed = map[int][]int{}
		for u, v := range randomMapping(r, g, h) {
			switch r.IntN(4) {
			case 0:
				s.Pins = append(s.Pins, Pair{u, v})
			case 1:
				s.Allowed[u] = []int{v, r.IntN(len(h.Vertices)+1) - 1, r.IntN(len(h.Vertices)+1) - 1}
			}
		}
	}
	return g, h, s
}
