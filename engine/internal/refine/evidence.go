package refine

import "math"

// surprise is the log ratio that one meeting of G brings by showing in H, over
// not showing, if it was due with the given chance and happens anyway at a rate.
func surprise(rate, chance float64) float64 { return math.Log1p(chance / (1 - chance) / rate) }

// rate estimates how often something happens that does so in count layers of H.
func (s *solver) rate(count int) float64 {
	return float64(count+smoothing) / float64(s.h.layers+2*smoothing)
}

// rateEdges tabulates the surprise of each edge of H.
func (s *solver) rateEdges() {
	s.rarity = s.newTable()
	for e, layers := range s.h.together {
		rarity := surprise(s.rate(len(layers)), recall)
		s.rarity[e.U][e.V], s.rarity[e.V][e.U] = rarity, rarity
	}
}

// soloEvidence rates each pair u, v by how surely v is active when u is. Runs of
// layers are not independent, so a count of k weighs only as the root of k.
func (s *solver) soloEvidence() [][]float64 {
	table, rarity := s.newTable(), make([]float64, s.n)
	for v := range rarity {
		rarity[v] = soloWeight * surprise(s.rate(len(s.h.when[v])), recall)
	}
	for u, row := range table {
		if s.ctx.Err() != nil {
			break
		}
		weight := 1 / math.Sqrt(float64(len(s.g.when[u])))
		for _, i := range s.g.when[u] {
			for _, v := range s.h.active[s.time[i]] {
				row[v] += weight * rarity[v]
			}
		}
	}
	return table
}

// addEdgeEvidence rates each pair u, v by whether, when u meets some w, v meets
// a likely partner of w. As in belief propagation, the likelihood ratios of w's
// candidates are averaged before the logarithm is taken.
func (s *solver) addEdgeEvidence(table [][]float64) {
	hits, ratios := newTally(s.n), newTally(s.n)
	for k, e := range s.g.edges {
		if stopped(s.ctx, k) {
			return
		}
		layers := s.g.together[e]
		weight := 1 / math.Sqrt(float64(len(layers)))
		for _, ends := range [2][2]int32{{e.U, e.V}, {e.V, e.U}} {
			u, w := ends[0], ends[1]
			for _, c := range s.candidates[w] {
				for _, i := range layers {
					for _, v := range s.h.neighbours(c.vertex, s.time[i]) {
						hits.add(int(v), weight)
					}
				}
				hits.drain(func(v int, count float64) {
					ratio := math.Exp(min(count*s.rarity[c.vertex][v], mostEvidence))
					ratios.add(v, c.belief*(ratio-1))
				})
			}
			ratios.drain(func(v int, ratio float64) { table[u][v] += math.Log(1 + ratio) })
		}
	}
}

// A tally sums positive numbers by vertex, and empties in the time it took to fill.
type tally struct {
	sums    []float64
	touched []int
}

func newTally(n int) *tally { return &tally{sums: make([]float64, n)} }

func (t *tally) add(v int, x float64) {
	if t.sums[v] == 0 {
		t.touched = append(t.touched, v)
	}
	t.sums[v] += x
}

func (t *tally) drain(visit func(v int, sum float64)) {
	for _, v := range t.touched {
		visit(v, t.sums[v])
		t.sums[v] = 0
	}
	t.touched = t.touched[:0]
}
