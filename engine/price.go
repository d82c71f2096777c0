package engine

import "fmt"

// Price returns the cost of a mapping and a warping path, straight from the
// definition and without any of the solvers' code. Of the settings it uses
// Signature, Metric, Deletion and Normalize; it does not ask whether the answer
// obeys the others.
func Price(g, h *Graph, m Mapping, p Path, s Settings) (float64, error) {
	if err := checkGraphs(g, h); err != nil {
		return 0, err
	}
	if err := checkMapping(g, h, m, false); err != nil {
		return 0, err
	}
	if err := checkPath(g, h, p); err != nil {
		return 0, err
	}
	pricer := pricer{settings: &s, length: 1}
	for k, graph := range []*Graph{g, h} {
		if err := pricer.describe(k, graph); err != nil {
			return 0, inGraph(k, err)
		}
	}
	pricer.pair(m)
	var total float64
	known := map[[2]int32]float64{}
	for _, c := range p {
		key := [2]int32{pricer.sides[0].index[c.I], pricer.sides[1].index[c.J]}
		if _, found := known[key]; !found {
			known[key] = pricer.pairs(c)
		}
		deletions, err := pricer.deletions(c)
		if err != nil {
			return 0, err
		}
		total += known[key] + deletions
	}
	if !finite(total) {
		return 0, fmt.Errorf("the metric's distances add up to %g", total)
	}
	return total / s.divisor(g, h), nil
}

// divisor returns what Normalize divides by.
func (s *Settings) divisor(g, h *Graph) float64 {
	if !s.Normalize {
		return 1
	}
	return float64(max(1, min(len(g.Vertices), len(h.Vertices))))
}

type pricer struct {
	settings *Settings
	sides    [2]pricedSide
	blank    []float64
	length   int // of the longest signature
}

type pricedSide struct {
	graph     *Graph
	index     []int32             // of each layer in vertices and signature
	vertices  [][]int32           // those that may not show the blank signature
	signature []map[int][]float64 // of those vertices
	partner   []int
	deleted   []int
}

func (p *pricer) describe(k int, g *Graph) error {
	first, index := g.distinctLayers()
	side := pricedSide{graph: g, index: index}
	for _, i := range first {
		vertices, vectors, err := signatures(p.settings.signature(), g, i, unlimited)
		if err != nil {
			return err
		}
		signature := make(map[int][]float64, len(vertices))
		for n, v := range vertices {
			signature[int(v)] = append([]float64(nil), vectors[n]...)
			p.length = max(p.length, len(vectors[n]))
		}
		side.vertices, side.signature = append(side.vertices, vertices), append(side.signature, signature)
	}
	p.sides[k], p.blank = side, blank(p.settings.signature())
	p.length = max(p.length, len(p.blank))
	return nil
}

func (p *pricer) pair(m Mapping) {
	g, h := &p.sides[0], &p.sides[1]
	g.partner, h.partner = m, make([]int, len(h.graph.Vertices))
	for v := range h.partner {
		h.partner[v] = Deleted
	}
	for u, v := range m {
		if v != Deleted {
			h.partner[v] = u
		}
	}
	for _, side := range []*pricedSide{g, h} {
		for v, partner := range side.partner {
			if partner == Deleted {
				side.deleted = append(side.deleted, v)
			}
		}
	}
}

// vector returns a vertex's signature, and whether it is listed.
func (p *pricer) vector(side *pricedSide, layer, v int) ([]float64, bool) {
	vector, listed := side.signature[side.index[layer]][v]
	if !listed {
		vector = p.blank
	}
	return padded(vector, p.length), listed
}

// pairs adds up the distances between partners. Two blank signatures add nothing.
func (p *pricer) pairs(c Cell) (total float64) {
	g, h, metric := &p.sides[0], &p.sides[1], p.settings.metric()
	for _, u := range g.vertices[g.index[c.I]] {
		if v := g.partner[u]; v != Deleted {
			a, _ := p.vector(g, c.I, int(u))
			b, _ := p.vector(h, c.J, v)
			total += metric.Distance(a, b)
		}
	}
	for _, v := range h.vertices[h.index[c.J]] {
		if u := h.partner[v]; u != Deleted {
			if a, counted := p.vector(g, c.I, u); !counted {
				b, _ := p.vector(h, c.J, int(v))
				total += metric.Distance(a, b)
			}
		}
	}
	return total
}

func (p *pricer) deletions(c Cell) (total float64, err error) {
	for k, layer := range [2]int{c.I, c.J} {
		side := &p.sides[k]
		for _, v := range side.deleted {
			vector, _ := p.vector(side, layer, v)
			var cost float64
			if p.settings.Deletion == nil {
				cost = p.settings.metric().Distance(vector, make([]float64, p.length))
			} else if cost, err = p.settings.deletionCost(side.graph, layer, v, vector); err != nil {
				return 0, inGraph(k, err)
			}
			total += cost
		}
	}
	return total, nil
}
