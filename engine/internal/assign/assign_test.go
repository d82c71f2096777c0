package assign

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/dtgw/dtgw/engine/internal/work"
)

// cheapest tries every way to place the units, and returns Forbidden if there is none.
func cheapest(p Problem) int64 {
	row := slices.IndexFunc(p.Supply, func(units int) bool { return units > 0 })
	if row < 0 {
		return 0
	}
	best := int64(Forbidden)
	for column, room := range p.Demand {
		if cost := p.Cost[row*len(p.Demand)+column]; room > 0 && cost != Forbidden {
			p.Supply[row]--
			p.Demand[column]--
			if rest := cheapest(p); rest != Forbidden {
				best = min(best, cost+rest)
			}
			p.Supply[row]++
			p.Demand[column]++
		}
	}
	return best
}

func TestSolveAgainstAllPlacements(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	split := func(total int) (parts []int) {
		for ; total > 0; total -= parts[len(parts)-1] {
			parts = append(parts, min(total, 1+r.IntN(1+r.IntN(4))))
		}
		return parts
	}
	for range 3000 {
		units, spread := r.IntN(8), []int64{2, 20, 1 << 52}[r.IntN(3)]
		p := Problem{Supply: split(units), Demand: split(units)}
		for range len(p.Supply) * len(p.Demand) {
			p.Cost = append(p.Cost, []int64{r.Int64N(spread), r.Int64N(spread), -r.Int64N(spread), Forbidden}[r.IntN(4)])
		}
		for k := 0; k < len(p.Demand) && units%2 == 0; k++ {
			p.Prices = append(p.Prices, r.Int64N(4*spread))
		}
		got, ok := Solve(p, work.Endless())
		if want := cheapest(p); ok != (want != Forbidden) || ok && got.Cost != want || ok != (got.Stuck < 0) {
			t.Fatalf("%+v: got %+v, want %d", p, got, want)
		}
		for column, shares := range got.Shares {
			for _, share := range shares {
				p.Supply[share.Row] -= share.Units
				p.Demand[column] -= share.Units
			}
		}
		if ok && slices.ContainsFunc(slices.Concat(p.Supply, p.Demand), func(left int) bool { return left != 0 }) {
			t.Fatalf("%+v leaves %v and %v", got, p.Supply, p.Demand)
		}
	}
}
