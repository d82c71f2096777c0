package exact

import "math"

const (
	// infinite is above every total, and a few of them add up without overflow.
	infinite int64 = 1 << 60
	// maxTable limits the entries of any table of remembered costs.
	maxTable = 1 << 22
)

// prices holds the costs between symbols as integers. Fractional costs are
// scaled and rounded down, so that no solver can be led in circles by rounding.
type prices struct {
	model   *model
	scale   float64
	ceiling float64 // dearer pairs are cut down to this; they occur in no useful answer
	table   []int64 // nil if there are too many symbols
	width   int
	// step is the least improvement worth seeking. For exact prices it divides
	// every total; otherwise it covers the rounding.
	step  int64
	exact bool
	// monge says that matching symbols in their order is optimal.
	monge bool
}

// newPrices chooses a scale fit for answers that cost no more than known.
func newPrices(m *model, known float64, work *meter) *prices {
	terms := float64(m.problem.N+1) * float64(m.rows+m.cols)
	room := min(1<<48, 1<<57/terms)
	p := &prices{model: m, scale: 1, ceiling: 4 * known, step: 1, width: len(m.h.symbols)}
	if p.exact = m.problem.Integer && p.ceiling <= room; !p.exact {
		p.scale = math.Ldexp(1, min(1000, math.Ilogb(room)-math.Ilogb(known)-3))
		p.step = 2 * int64(terms)
	}
	if len(m.g.symbols) > maxTable/p.width {
		return p
	}
	table := make([]int64, len(m.g.symbols)*p.width)
	for k := range table {
		if !work.spend(15) {
			return p
		}
		table[k] = p.compute(int32(k/p.width), int32(k%p.width))
	}
	p.table = table
	p.monge = p.isMonge()
	if p.exact {
		p.step = max(1, p.commonDivisor())
	}
	return p
}

// of returns the price of symbol a of G against symbol b of H.
func (p *prices) of(a, b int32) int64 {
	if p.table == nil {
		return p.compute(a, b)
	}
	return p.table[int(a)*p.width+int(b)]
}

func (p *prices) compute(a, b int32) int64 {
	m := p.model
	return int64(min(m.problem.Cost(m.g.symbols[a], m.h.symbols[b]), p.ceiling) * p.scale)
}

func (p *prices) isMonge() bool {
	var rounding int64
	if !p.exact {
		rounding = 2
	}
	for k := p.width; k < len(p.table); k++ {
		if up := k - p.width; k%p.width > 0 && p.table[up-1]+p.table[k] > p.table[up]+p.table[k-1]+rounding {
			return false
		}
	}
	return true
}

// commonDivisor returns a number that divides the cost of every cell under
// every mapping. Modulo it, each price is a part for a plus a part for b, so
// the mapping does not matter, and each layer's parts add up to nothing. For
// degrees under absolute difference it is 2.
func (p *prices) commonDivisor() int64 {
	idle := p.table[0]
	divisor := idle * int64(p.model.problem.N)
	for k, price := range p.table {
		b := k % p.width
		divisor = gcd(divisor, price-p.table[k-b]-p.table[b]+idle)
	}
	for s, stride := range map[*side]int{p.model.g: p.width, p.model.h: 1} {
		for _, layer := range s.layers {
			var parts int64
			for _, e := range layer {
				parts += int64(len(s.members[e.Vertex])) * (p.table[int(e.Symbol)*stride] - idle)
			}
			divisor = gcd(divisor, parts)
		}
	}
	return divisor
}

func gcd(a, b int64) int64 {
	for b != 0 {
		a, b = b, a%b
	}
	return max(a, -a)
}

// A pricer gives the cost of a list of pairs in a cell, in time proportional to
// the entries of its layers.
type pricer struct {
	*run
	pairs  []pair
	byH    [][]pair
	layer  int32   // the layer of G in shown
	shown  []int32 // by class of G
	vacant int64   // the cost against a layer of H without entries
}

func (r *run) newPricer(pairs []pair) *pricer {
	p := &pricer{run: r, pairs: pairs, byH: make([][]pair, len(r.h.members)), layer: -1, shown: make([]int32, len(r.g.members))}
	for k, each := range pairs {
		if p.byH[each.h] == nil {
			p.byH[each.h] = pairs[k : k+1 : k+1]
		} else {
			p.byH[each.h] = append(p.byH[each.h], each)
		}
	}
	return p
}

func (p *pricer) cost(k kind) int64 {
	if len(p.pairs) == 0 {
		return 0
	}
	if k.g != p.layer {
		clear(p.shown)
		p.g.show(k.g, p.shown)
		p.layer, p.vacant = k.g, 0
		for _, each := range p.pairs {
			p.vacant += int64(each.count) * p.prices.of(p.shown[each.g], 0)
		}
		p.spend(3 * len(p.pairs))
	}
	total := p.vacant
	for _, e := range p.h.layers[k.h] {
		for _, each := range p.byH[e.Vertex] {
			a := p.shown[each.g]
			total += int64(each.count) * (p.prices.of(a, e.Symbol) - p.prices.of(a, 0))
		}
	}
	p.spend(5 + 6*len(p.h.layers[k.h]))
	return total
}

// A memo remembers non-negative costs by two small numbers, as far as room allows.
type memo struct {
	rows [][]int64 // each cost plus one
	size int
}

// get returns a remembered cost, or -1.
func (m *memo) get(a, b int32) int64 {
	if int(a) < len(m.rows) && int(b) < len(m.rows[a]) {
		return m.rows[a][b] - 1
	}
	return -1
}

func (m *memo) put(a, b int32, cost int64) {
	if missing := int(a) + 1 - len(m.rows); missing > 0 {
		m.rows = append(m.rows, make([][]int64, missing)...)
	}
	if missing := int(b) + 1 - len(m.rows[a]); missing > 0 {
		if m.size+missing > maxTable/2 {
			return
		}
		m.size += missing
		m.rows[a] = append(m.rows[a], make([]int64, missing)...)
	}
	m.rows[a][b] = cost + 1
}

// A cellCost gives the cost of the cell (i,j), or a lower bound on it.
type cellCost func(i, j int) int64

// byCell returns cost as a function of cells that remembers its results.
func (m *model) byCell(cost func(kind) int64) cellCost {
	var known memo
	return func(i, j int) int64 {
		k := m.kindAt(i, j)
		value := known.get(k.g, k.h)
		if value < 0 {
			value = cost(k)
			known.put(k.g, k.h, value)
		}
		return value
	}
}
