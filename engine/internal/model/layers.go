package model

import (
	"slices"

	"github.com/dtgw/dtgw/engine/internal/warp"
)

// A link stands for the pairs of a mapping that join one class to one class.
type link struct {
	class int32 // of the columns' side
	pairs int64
}

// A pairing is a mapping between the sides of a table of layer costs. The cost
// of cell (i,j) is rowCost[i] + columnCost[j], less the overlaps of all links.
type pairing struct {
	rows, columns       *Side
	costs               *Costs
	links               [][]link // of each class of the rows' side
	rowCost, columnCost []int64
}

func newPairing(g, h *Side, costs *Costs, mapping []int) *pairing {
	p := &pairing{rows: g, columns: h, costs: costs, links: make([][]link, g.classes)}
	firstLinks := make([]link, g.classes)
	for class := range p.links {
		p.links[class] = firstLinks[class : class : class+1]
	}
	pairedG, pairedH := make([]int64, g.classes), make([]int64, h.classes)
	for u, v := range mapping {
		if v == Deleted {
			continue
		}
		from, to := g.Class[u], h.Class[v]
		pairedG[from]++
		pairedH[to]++
		if k := slices.IndexFunc(p.links[from], func(l link) bool { return l.class == to }); k >= 0 {
			p.links[from][k].pairs++
		} else {
			p.links[from] = append(p.links[from], link{to, 1})
		}
	}
	p.rowCost, p.columnCost = g.costAlone(costs, pairedG), h.costAlone(costs, pairedH)
	return p
}

// costAlone returns the cost of each layer against a blank one, given how many
// vertices of each class have a partner.
func (s *Side) costAlone(c *Costs, paired []int64) []int64 {
	deleted := make([]int64, s.classes)
	for _, class := range s.Class {
		deleted[class]++
	}
	var cost int64
	for class := range deleted {
		deleted[class] -= paired[class]
		cost += deleted[class] * c.deletion[0]
	}
	costs := make([]int64, len(s.Kind))
	for i, changes := range s.changes {
		for _, x := range changes {
			cost += paired[x.class]*(c.toBlank[x.to]-c.toBlank[x.from]) + deleted[x.class]*(c.deletion[x.to]-c.deletion[x.from])
		}
		costs[i] = cost
	}
	return costs
}

// LayerRows returns the table of the costs C(G_i,H_j,M) for a mapping.
func (m *Model) LayerRows(mapping []int) warp.Rows {
	return &sparseRows{pairing: newPairing(m.G, m.H, m.Costs, mapping)}
}

// sparseRows keeps one row as increments. From one row to the next, an
// increment changes only where both vertices of a pair change their symbols.
type sparseRows struct {
	*pairing
	first, i, lo int
	increments   []int64
}

func (r *sparseRows) Seek(i, lo, hi int) {
	r.first, r.i, r.lo = i, i, lo
	r.increments = zeroed(r.increments, hi-lo)
	var last int64
	for k, cost := range r.columnCost[lo:hi] {
		r.increments[k], last = cost-last, cost
	}
}

func (r *sparseRows) Next() (increments []int64, effort int) {
	if r.i == r.first {
		for _, e := range r.rows.active[r.rows.Kind[r.i]] {
			effort += r.apply(change{e.Vertex, 0, e.Symbol})
		}
	} else {
		r.increments[0] -= r.rowCost[r.i-1]
		for _, c := range r.rows.changes[r.i] {
			effort += r.apply(c)
		}
	}
	r.increments[0] += r.rowCost[r.i]
	r.i++
	return r.increments, effort
}

func (r *sparseRows) apply(c change) (effort int) {
	costs, increments := r.costs, r.increments
	for _, l := range r.links[c.class] {
		symbol, runs := r.columns.runsFrom(l.class, r.lo)
		last := l.pairs * (costs.overlap(c.from, symbol) - costs.overlap(c.to, symbol))
		increments[0] += last
		for _, run := range runs {
			k := int(run.start) - r.lo
			if k >= len(increments) {
				break
			}
			shift := l.pairs * (costs.overlap(c.from, run.symbol) - costs.overlap(c.to, run.symbol))
			increments[k] += shift - last
			last = shift
			effort += 3
		}
		effort += 30
	}
	return effort
}
