package warp

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/dtgw/dtgw/engine/internal/work"
)

// cheapest goes through the paths by their length, a whole table for each.
func cheapest(g Grid, cost func(i, j int) int64) int64 {
	best := int64(unreachable)
	last := slices.Repeat([]int64{unreachable}, (g.T+1)*(g.U+1))
	next := slices.Clone(last)
	last[0] = 0
	for range min(g.T+g.U-1, max(g.T, g.U)+g.Slack) {
		for i := range g.T {
			for j := max(0, i-g.Band-max(0, g.T-g.U)); j < g.U && j <= i+g.Band+max(0, g.U-g.T); j++ {
				k := (i+1)*(g.U+1) + j + 1
				next[k] = min(last[k-1], last[k-g.U-1], last[k-g.U-2]) + cost(i, j)
			}
		}
		last, next = next, last
		next[0] = unreachable
		best = min(best, last[len(last)-1])
	}
	return best
}

func TestBestAgainstAllLengths(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	grids := []Grid{{300, 200, Unlimited, 60}, {190, 260, 70, 50}} // too large to trace in one piece
	for range 150 {
		limits := []int{Unlimited, Unlimited, 0, r.IntN(4), r.IntN(60)}
		grids = append(grids, Grid{1 + r.IntN(110), 1 + r.IntN(110), limits[r.IntN(5)], limits[r.IntN(5)]})
	}
	var w Warper
	for _, g := range grids {
		table := make([]int64, g.T*g.U)
		for k := range table {
			if table[k] = r.Int64N(4); k/g.U%20 != 0 && k%g.U%20 != 0 {
				table[k] += 9 // the cheap lines draw the path into detours
			}
		}
		cost := func(i, j int) int64 { return table[i*g.U+j] }
		path, got := w.Best(g, Func(cost, 1), work.Endless())
		var sum int64
		for k, c := range path {
			next := path[max(0, k-1)].Successors()
			if sum += cost(c.I, c.J); !g.Fits(c, k+1) || k > 0 && !slices.Contains(next[:], c) {
				t.Fatalf("%+v: cell %d of %v is not allowed", g, k, path)
			}
		}
		if want := cheapest(g, cost); got != want || sum != want || path[0] != (Cell{}) || path[len(path)-1] != (Cell{g.T - 1, g.U - 1}) {
			t.Fatalf("%+v: %v costs %d, reported as %d; want %d", g, path, sum, got, want)
		}
	}
}
