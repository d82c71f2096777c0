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

// pathCost returns the cost of some pairs, summed over some cells.
func (r *run) pathCost(pairs []pair, cells []Cell) int64 {
	cost := r.byCell(r.newPricer(pairs).cost)
	var total int64
	for _, c := range cells {
		total += cost(c.I, c.J)
	}
	return total
}

// alternate takes the best plan for the given costs, the best path for that
// plan, and so on while the cost falls.
func (r *run) alternate(matrices [][]int64, path []Cell) {
	for last := infinite; !r.finished(); matrices = r.pairCosts(r.root, path) {
		plan, ok := r.cheapestPlan(r.root, matrices)
		if !ok {
			return
		}
		cost := r.pathCost(plan, path)
		if r.fits(len(path)) {
			r.offer(plan, path, cost)
		} else {
			cost = r.pathCost(plan, r.shortestPath())
		}
		if path, cost = r.bestPath(plan, min(cost, last-1)); path == nil {
			return
		}
		r.offer(plan, path, cost)
		last = cost
	}
}

func (r *run) alternateFrom(path []Cell) { r.alternate(r.pairCosts(r.root, path), path) }

// shake spends about the given work on alternating from the best answer with
// a few of its pairs forbidden.
func (r *run) shake(work int64) {
	d := r.root
	for until := r.work + work; r.work < until && !r.finished(); {
		loose := slices.DeleteFunc(slices.Clone(r.bestPlan), func(p pair) bool { return d.inG[p.g].block < 0 })
		if len(loose) == 0 {
			return
		}
		matrices := r.pairCosts(d, r.answer.Path)
		for range 1 + r.random.IntN(1+min(len(loose)/2, 12)) {
			p := loose[r.random.IntN(len(loose))]
			row, col := d.inG[p.g], d.inH[p.h]
			matrices[row.block][int(row.at)*len(d.blocks[row.block].h)+int(col.at)] = r.best
		}
		r.alternate(matrices, r.answer.Path)
	}
}
