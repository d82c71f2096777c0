package warp

import (
	"fmt"
	"slices"

	"github.com/dtgw/dtgw/engine/internal/work"
)

const (
	shortTable = 1 << 22 // totals that the way back may hold at once
	shortRow   = 1 << 22 // the most totals in one row
)

// A shortWarper finds the cheapest path of limited length. A path is longer
// than the shortest by its detours: the steps that advance only the shorter
// side. So it keeps a total for each cell and each allowance of detours.
type shortWarper struct {
	grid        Grid
	rows        Rows
	meter       *work.Meter
	width       int // of the widest span, plus a column on either side
	down, right int // the detours that such a step takes: 0 or 1
	at          Cell
	allowance   int
	path        []Cell
	cost        int64
}

// A shortRowTotals holds the totals of one row: allowance a and column j are at
// a*width + j-lo+1.
type shortRowTotals struct {
	lo     int
	totals []int64
}

func bestShort(g Grid, rows Rows, meter *work.Meter) ([]Cell, int64) {
	s := shortWarper{grid: g, rows: rows, meter: meter, at: Cell{g.T - 1, g.U - 1}, allowance: g.Slack, right: 1}
	if g.T < g.U {
		s.down, s.right = 1, 0
	}
	for i := range g.T {
		lo, hi := g.Span(i)
		s.width = max(s.width, hi-lo+2)
	}
	if s.width*(g.Slack+1) > shortRow {
		meter.Fail(fmt.Errorf("a slack of %d needs too much memory on graphs this long: choose a smaller one, or a band", g.Slack))
		return nil, 0
	}
	start := s.newRow()
	for k := range start.totals {
		if k%s.width != 0 {
			start.totals[k] = unreachable
		}
	}
	if !s.trace(start, 0, g.T) {
		return nil, 0
	}
	slices.Reverse(s.path)
	return s.path, s.cost
}

func (s *shortWarper) newRow() shortRowTotals {
	return shortRowTotals{totals: make([]int64, (s.allowance+1)*s.width)}
}

// trace extends the path backwards through the rows [first, end), given the
// totals above them. Rows too many to hold at once are halved.
func (s *shortWarper) trace(above shortRowTotals, first, end int) bool {
	if end-first == 1 || (end-first)*(s.allowance+1)*s.width <= shortTable {
		table := []shortRowTotals{above}
		for range end - first {
			table = append(table, s.newRow())
		}
		if !s.sweep(above, first, end, table[1:]) {
			return false
		}
		for s.at.I >= first {
			s.stepBack(table[s.at.I-first], table[s.at.I-first+1])
		}
		return true
	}
	middle := (first + end) / 2
	turns := []shortRowTotals{s.newRow(), s.newRow()}
	return s.sweep(above, first, middle, turns) &&
		s.trace(turns[(middle-first-1)%2], middle, end) && s.trace(above, first, middle)
}

// sweep computes the rows [first, end) into the given rows, in turn.
func (s *shortWarper) sweep(above shortRowTotals, first, end int, into []shortRowTotals) bool {
	costs := make([]int64, s.width)
	for i := first; i < end; i++ {
		lo, hi := s.grid.Span(i)
		s.rows.Seek(i, i+1, lo, hi)
		increments, effort := s.rows.Next()
		var cost int64
		for k, increment := range increments {
			cost += increment
			costs[k] = cost
		}
		row := &into[(i-first)%len(into)]
		row.lo = lo
		for a := range s.allowance + 1 {
			s.relax(above, *row, a, costs[:hi-lo])
		}
		above = *row
		if !s.meter.Spend(effort + 2*(s.allowance+1)*s.width) {
			return false
		}
	}
	return true
}

// relax computes a row's totals for one allowance.
func (s *shortWarper) relax(above, row shortRowTotals, allowance int, costs []int64) {
	totals := row.totals[allowance*s.width:][:s.width]
	totals[0] = unreachable
	for k := len(costs) + 1; k < s.width; k++ {
		totals[k] = unreachable
	}
	diagonal := above.totals[allowance*s.width+row.lo-above.lo:]
	up, left := diagonal, diagonal // a step that the allowance rules out adds no choice
	if allowance >= s.down {
		up = above.totals[(allowance-s.down)*s.width+row.lo-above.lo+1:]
	}
	if allowance >= s.right {
		left = row.totals[(allowance-s.right)*s.width:]
	}
	for k, cost := range costs {
		totals[k+1] = min(diagonal[k], up[k], left[k]) + cost
	}
}

func (s *shortWarper) total(row shortRowTotals, allowance, j int) int64 {
	if allowance < 0 {
		return unreachable
	}
	return row.totals[allowance*s.width+j-row.lo+1]
}

func (s *shortWarper) stepBack(above, row shortRowTotals) {
	if s.path == nil {
		s.cost = s.total(row, s.allowance, s.at.J)
	}
	s.path = append(s.path, s.at)
	diagonal := s.total(above, s.allowance, s.at.J-1)
	up, left := s.total(above, s.allowance-s.down, s.at.J), s.total(row, s.allowance-s.right, s.at.J-1)
	switch {
	case diagonal <= min(up, left):
		s.at = Cell{s.at.I - 1, s.at.J - 1}
	case up <= left:
		s.at.I, s.allowance = s.at.I-1, s.allowance-s.down
	default:
		s.at.J, s.allowance = s.at.J-1, s.allowance-s.right
	}
}
