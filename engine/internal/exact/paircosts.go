package exact

import "slices"

// addLayers adds to one block's matrix, times over, what a cell costs beyond
// the price of two idle vertices. The layers are given by row and by column.
func (r *run) addLayers(matrix []int64, cols int, left, right []Entry, times int64) {
	idle := r.prices.of(0, 0)
	for _, b := range right {
		extra := times * (r.prices.of(0, b.Symbol) - idle)
		for k := int(b.Vertex); k < len(matrix); k += cols {
			matrix[k] += extra
		}
	}
	for _, a := range left {
		row := matrix[int(a.Vertex)*cols:][:cols]
		alone := r.prices.of(a.Symbol, 0) - idle
		for c := range row {
			row[c] += times * alone
		}
		for _, b := range right {
			row[b.Vertex] += times * (r.prices.of(a.Symbol, b.Symbol) - r.prices.of(0, b.Symbol) - alone)
		}
	}
	r.spend(10 + len(left)*(cols+4*len(right)) + len(right)*len(matrix)/cols)
}

// A splitter deals the entries of two layers out to the blocks of a domain.
type splitter struct {
	*model
	domain      *domain
	left, right [][]Entry // by block; Vertex is a row or a column
	touched     []int32   // the blocks with an entry
}

func (m *model) newSplitter(d *domain) *splitter {
	return &splitter{model: m, domain: d, left: make([][]Entry, len(d.blocks)), right: make([][]Entry, len(d.blocks))}
}

func (s *splitter) split(k kind) {
	for _, b := range s.touched {
		s.left[b], s.right[b] = s.left[b][:0], s.right[b][:0]
	}
	s.touched = s.touched[:0]
	s.deal(s.g.layers[k.g], s.domain.inG, s.left)
	s.deal(s.h.layers[k.h], s.domain.inH, s.right)
}

func (s *splitter) deal(layer []Entry, places []place, hands [][]Entry) {
	for _, e := range layer {
		if p := places[e.Vertex]; p.block >= 0 {
			if len(s.left[p.block])+len(s.right[p.block]) == 0 {
				s.touched = append(s.touched, p.block)
			}
			hands[p.block] = append(hands[p.block], Entry{p.at, e.Symbol})
		}
	}
}

// pairCosts returns, for each block, what its pairs cost beyond idle pairs,
// summed over some cells.
func (r *run) pairCosts(d *domain, cells []Cell) [][]int64 {
	matrices := make([][]int64, len(d.blocks))
	for b, each := range d.blocks {
		matrices[b] = make([]int64, len(each.open))
	}
	s := r.newSplitter(d)
	var times int64
	for at, c := range cells {
		k := r.kindAt(c.I, c.J)
		if times++; at+1 < len(cells) && r.kindAt(cells[at+1].I, cells[at+1].J) == k || r.stopped {
			continue
		}
		s.split(k)
		for _, b := range s.touched {
			r.addLayers(matrices[b], len(d.blocks[b].h), s.left[b], s.right[b], times)
		}
		times = 0
	}
	return matrices
}

// cheapestPlan returns the best plan for costs as pairCosts gives them, and
// false if the domain holds none.
func (r *run) cheapestPlan(d *domain, matrices [][]int64) ([]pair, bool) {
	plan := slices.Clone(d.fixed)
	t := &r.transport
	for at, b := range d.blocks {
		t.reset(len(b.g), len(b.h))
		copy(t.supply, b.supply)
		copy(t.demand, b.demand)
		for k, open := range b.open {
			if t.cost[k] = infinite; open {
				t.cost[k] = matrices[at][k]
			}
		}
		if t.solve(r.meter) == infinite {
			return nil, false
		}
		for k, amount := range t.flow {
			if amount > 0 {
				plan = append(plan, pair{b.g[k/t.cols], b.h[k%t.cols], int32(amount)})
			}
		}
	}
	return plan, true
}
