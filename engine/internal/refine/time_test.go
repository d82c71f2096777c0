package refine

import (
	"math"
	"math/rand/v2"
	"testing"
)

func TestAdvanceAgainstEveryPredecessor(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for range 500 {
		width, offset, pace := 1+rng.IntN(12), rng.IntN(15), rng.IntN(5)
		above, row, came := make([]float64, width), make([]float64, width), make([]uint16, width)
		for k := range above {
			above[k] = float64(rng.IntN(30))
		}
		advance(above, row, came, offset, pace)
		for k := range row {
			score := func(from int) float64 { return above[from] - slipCost*math.Abs(float64(k+offset-from-pace)) }
			want := math.Inf(-1)
			for from := range min(k+offset+1, width) {
				want = max(want, score(from))
			}
			if from := int(came[k]); row[k] != want || score(from) != want || from > k+offset {
				t.Fatalf("%v, offset %d, pace %d: cell %d gets %v from %d, want %v", above, offset, pace, k, row[k], from, want)
			}
		}
	}
}
