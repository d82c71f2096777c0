package exact

import (
	"math"
	"slices"
)

// Solve searches for a cheapest answer. Stopped early, it returns the best
// answer so far and a valid lower bound.
func Solve(p *Problem, o Options) Result {
	r := Result{Best: Answer{Cost: math.Inf(1)}}
	if o.Incumbent != nil {
		r.Best = *o.Incumbent
	}
	g, h := dense(p.G, p.N), dense(p.H, p.N)
	var mapping []int
	var work int64
	var visit func() bool
	visit = func() bool {
		r.Nodes++
		work += int64(10 * len(g) * len(h) * (1 + len(mapping)))
		if o.Budget > 0 && work > o.Budget || o.Stop != nil && o.Stop() || o.Threshold != nil && r.Best.Cost <= *o.Threshold {
			return false
		}
		path, cost := bestPath(p, g, h, mapping)
		u := len(mapping)
		if cost >= r.Best.Cost {
			return true
		}
		if u == p.N {
			r.Best = Answer{append([]int{}, mapping...), path, cost}
			return true
		}
		for v := range p.N {
			if slices.Contains(mapping, v) || p.Allowed != nil && p.Allowed[u] != nil && !slices.Contains(p.Allowed[u], v) {
				continue
			}
			mapping = append(mapping[:u], v)
			if !visit() {
				return false
			}
			mapping = mapping[:u]
		}
		return true
	}
	if r.Proved = visit(); r.Proved {
		r.LowerBound = r.Best.Cost
	}
	return r
}

func dense(layers [][]Entry, n int) [][]int32 {
	out := make([][]int32, len(layers))
	for i, layer := range layers {
		out[i] = make([]int32, n)
		for _, e := range layer {
			out[i][e.Vertex] = e.Symbol
		}
	}
	return out
}

func bestPath(p *Problem, g, h [][]int32, mapping []int) ([]Cell, float64) {
	type state struct{ i, j, left int }
	type step struct {
		cost float64
		from state
	}
	memo := map[state]step{}
	var reach func(s state) float64
	reach = func(s state) float64 {
		if s.i < 0 || s.j < 0 || p.MaxLength > 0 && s.left <= max(s.i, s.j) ||
			p.Band != nil && (s.i-s.j < -*p.Band-max(0, len(h)-len(g)) || s.i-s.j > *p.Band+max(0, len(g)-len(h))) {
			return math.Inf(1)
		}
		if known, ok := memo[s]; ok {
			return known.cost
		}
		best := step{from: state{i: -1}}
		if s.i+s.j > 0 {
			best.cost = math.Inf(1)
			left := max(0, s.left-1)
			for _, from := range []state{{s.i - 1, s.j - 1, left}, {s.i - 1, s.j, left}, {s.i, s.j - 1, left}} {
				if c := reach(from); c < best.cost {
					best = step{c, from}
				}
			}
		}
		for u, v := range mapping {
			best.cost += p.Cost(g[s.i][u], h[s.j][v])
		}
		memo[s] = best
		return best.cost
	}
	end := state{len(g) - 1, len(h) - 1, p.MaxLength}
	cost := reach(end)
	var path []Cell
	for s := end; s.i >= 0 && !math.IsInf(cost, 1); s = memo[s].from {
		path = append(path, Cell{s.i, s.j})
	}
	slices.Reverse(path)
	return path, cost
}
