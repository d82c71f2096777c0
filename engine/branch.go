package engine

import (
	"math"
	"slices"

	"github.com/dtgw/dtgw/engine/internal/exact"
	"github.com/dtgw/dtgw/engine/internal/model"
	"github.com/dtgw/dtgw/engine/internal/warp"
)

// nodeSteps is how many branch and prune steps a recorder receives.
const nodeSteps = 4000

// branchAndBound runs the exact search, for at most the given work unless that is 0.
func (r *run) branchAndBound(budget int64) {
	r.stage = Exact
	options := exact.Options{Budget: budget, Stop: func() bool { return !r.meter.Poll() }}
	if r.best.Cost != noAnswer {
		options.Incumbent = &exact.Answer{
			Mapping: r.permutation(r.best.Mapping), Path: convertCells[exact.Cell](r.best.Path), Cost: r.plain(r.best.Cost),
		}
	}
	if r.settings.Threshold != nil {
		threshold := r.plain(r.limit)
		options.Threshold = &threshold
	}
	if r.settings.Recorder != nil {
		options.Event, options.NodeEvents = r.forward, nodeSteps
	}
	result := exact.Solve(r.squareProblem(), options)
	r.nodes = result.Nodes
	if result.Best.Mapping != nil {
		r.offer(r.answer(r.unpadded(result.Best.Mapping), convertCells[warp.Cell](result.Best.Path)))
	}
	if result.Proved {
		r.raise(r.best.Cost)
	} else {
		r.raise(r.bound(result.LowerBound))
	}
}

// plain converts units to the costs of the exact search, which are not normalised.
func (r *run) plain(units int64) float64 { return float64(units) / r.model.Costs.Scale }

// bound converts a lower bound of the exact search to units.
func (r *run) bound(cost float64) int64 {
	return int64(min(math.Floor(cost*r.model.Costs.Scale), 1<<60))
}

// forward passes an event of the exact search on to the recorder.
func (r *run) forward(e exact.Event) {
	r.nodes = e.Nodes
	switch e.Kind {
	case exact.Improved:
		r.offer(r.answer(r.unpadded(e.Mapping), convertCells[warp.Cell](e.Path)))
	case exact.Bound:
		r.raise(r.bound(e.LowerBound))
	case exact.Branch, exact.Prune:
		step := Step{
			Kind: StepBranch, Mapping: r.unpadded(e.Mapping), Path: convertCells[Cell](e.Path),
			Cost: e.Cost / r.settings.divisor(r.g, r.h), Depth: e.Depth, Choice: Choice(e.Choice),
		}
		if e.Kind == exact.Prune {
			step.Kind = StepPrune
		}
		if c := &step.Choice; !c.Layers && c.G >= r.model.G.N {
			c.G = Deleted
		} else if !c.Layers && c.H >= r.model.H.N {
			c.H = Deleted
		}
		r.send(step)
	}
}

// permutation extends a mapping to the vertices that pad the smaller graph.
func (r *run) permutation(mapping []int) []int {
	n := max(r.model.G.N, r.model.H.N)
	permutation, taken := slices.Repeat([]int{Deleted}, n), make([]bool, n)
	copy(permutation, mapping)
	for _, v := range mapping {
		if v != Deleted {
			taken[v] = true
		}
	}
	spare := 0
	for u, v := range permutation {
		for v == Deleted && taken[spare] {
			spare++
		}
		if v == Deleted {
			permutation[u], taken[spare] = spare, true
		}
	}
	return permutation
}

// unpadded is the reverse of permutation.
func (r *run) unpadded(permutation []int) []int {
	if permutation == nil {
		return nil
	}
	mapping := slices.Clone(permutation[:r.model.G.N])
	for u, v := range mapping {
		if v >= r.model.H.N {
			mapping[u] = Deleted
		}
	}
	return mapping
}

// squareProblem states the model for the exact search. The padding shows the
// blank symbol if deletion costs the same as a blank partner, and else its own.
func (r *run) squareProblem() *exact.Problem {
	m, costs := r.model, r.model.Costs
	n, padding := max(m.G.N, m.H.N), int32(0)
	if !costs.DeletesAsBlank() {
		padding = int32(len(costs.Vectors))
	}
	p := &exact.Problem{N: n, G: squareLayers(m.G, n, padding), H: squareLayers(m.H, n, padding), Integer: costs.Integer}
	p.Cost = func(a, b int32) float64 {
		switch absent := int32(len(costs.Vectors)); {
		case a == absent && b == absent:
			return 0
		case a == absent || b == absent:
			return r.plain(costs.Delete(min(a, b)))
		}
		return r.plain(costs.Pair(a, b))
	}
	if band := min(m.Grid.Band, m.Grid.Slack); band != warp.Unlimited {
		p.Band = &band
	}
	if length := m.Grid.MaxLength(); length < m.Grid.T+m.Grid.U-1 {
		p.MaxLength = length
	}
	if !m.Rules.None() {
		p.Allowed = make([][]int, n)
		for u := range m.G.N {
			list := m.Rules.Partners(u)
			if p.Allowed[u] = list; len(list) > 0 && list[0] == Deleted {
				p.Allowed[u] = slices.Clone(list[1:])
				for v := m.H.N; v < n; v++ {
					p.Allowed[u] = append(p.Allowed[u], v)
				}
			}
		}
	}
	return p
}

// squareLayers returns a side's layers, padded to n vertices. Equal ones share a slice.
func squareLayers(side *model.Side, n int, padding int32) [][]exact.Entry {
	kinds := make([][]exact.Entry, len(side.Kinds))
	for k, entries := range side.Kinds {
		for _, e := range entries {
			kinds[k] = append(kinds[k], exact.Entry(e))
		}
		for v := side.N; v < n && padding != 0; v++ {
			kinds[k] = append(kinds[k], exact.Entry{Vertex: int32(v), Symbol: padding})
		}
	}
	layers := make([][]exact.Entry, len(side.Kind))
	for i, kind := range side.Kind {
		layers[i] = kinds[kind]
	}
	return layers
}
