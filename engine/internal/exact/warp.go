package exact

import "slices"

// A warper is the dynamic programme for the cheapest path. It visits only cells
// that can be reached within a limit. When its rows outgrow maxTable it keeps
// every second, fourth, ... row and computes the others again on the way back.
type warper struct {
	*run
	cost  cellCost
	limit int64
	// lanes is 1, or the number of states of a cell when the path's length is
	// limited. Lane k holds the best cost with at most k spare steps.
	lanes       int
	across, top int // the spare steps that a step along a row, or down a column, uses
	table       []warpRow
	thinned     bool
	// floor is the least value in the last complete row: a bound on every path.
	floor    int64
	progress func(floor int64) // if set, hears of floor now and then
	told     int64             // the work done when it last did
}

type warpRow struct {
	first  int
	values []int64 // nil if the row is not kept
}

// newWarper returns an empty table. If short is set, it honours the limit on length.
func (r *run) newWarper(cost cellCost, limit int64, short bool) *warper {
	w := &warper{run: r, cost: cost, limit: limit, lanes: 1, table: make([]warpRow, r.rows)}
	if short {
		w.lanes, w.across = r.spare+1, 1
		if r.rows < r.cols {
			w.across, w.top = 0, 1
		}
	}
	return w
}

// sweep fills the table.
func (w *warper) sweep() {
	w.told = w.work
	w.table[0] = w.nextRow(0)
	w.fillRows(0, w.rows-1)
}

// value returns the cost of the cheapest path, or infinite if over the limit.
func (w *warper) value() int64 { return w.at(w.table[w.rows-1], w.cols-1, w.lanes-1) }

func (w *warper) at(row warpRow, j, lane int) int64 {
	if k := (j-row.first)*w.lanes + lane; j >= row.first && lane >= 0 && k < len(row.values) {
		return row.values[k]
	}
	return infinite
}

func (w *warper) fillRows(from, to int) {
	stride, size := 1, 0
	for i := from + 1; i <= to && len(w.table[i-1].values) > 0 && !w.stopped; i++ {
		w.table[i] = w.nextRow(i)
		if (i-1-from)%stride != 0 {
			w.table[i-1].values = nil
		}
		size += len(w.table[i-1].values)
		if size > maxTable/2 && i-from >= 4*stride {
			for k := from + stride; k < i; k += 2 * stride {
				size -= len(w.table[k].values)
				w.table[k].values = nil
			}
			stride, w.thinned = 2*stride, true
		}
	}
}

func (w *warper) nextRow(i int) warpRow {
	var above warpRow
	if i > 0 {
		above = w.table[i-1]
	}
	row := warpRow{max(above.first, i-w.below), make([]int64, 0, len(above.values)+2*w.lanes)}
	beyond, kept, least := above.first+len(above.values)/w.lanes, 0, infinite
	for j := row.first; j <= min(w.cols-1, i+w.above) && w.spend(12*w.lanes); j++ {
		cost, value := int64(-1), infinite
		for lane := range w.lanes {
			if value, _ = w.arrival(above, row, i, j, lane); value <= w.limit {
				if cost < 0 {
					cost = w.cost(i, j)
				}
				value += cost
			}
			if value > w.limit {
				value = infinite
			}
			row.values = append(row.values, value)
		}
		if value < infinite {
			kept, least = len(row.values), min(least, value)
			continue
		}
		if j >= beyond {
			break
		}
		if kept == 0 {
			row = warpRow{j + 1, row.values[:0]}
		}
	}
	if !w.stopped {
		w.floor = max(w.floor, min(least, w.limit+1))
	}
	if w.progress != nil && w.work-w.told > 64*pollEvery {
		w.progress(w.floor)
		w.told = w.work
	}
	row.values = row.values[:kept]
	return row
}

// The moves of a path.
const (
	diagonal = iota
	down     // G advances
	along    // H advances
)

// arrival returns the cost of the cheapest way into a cell, and its last move.
func (w *warper) arrival(above, row warpRow, i, j, lane int) (int64, int) {
	if i == 0 && j == 0 {
		return 0, diagonal
	}
	best, move := w.at(above, j-1, lane), diagonal
	if value := w.at(above, j, lane-w.top); value < best && w.mayTurn(i-1, j) {
		best, move = value, down
	}
	if value := w.at(row, j-1, lane-w.across); value < best && w.mayTurn(i, j-1) {
		best, move = value, along
	}
	return best, move
}

// path traces the cheapest path, which must be within the limit. It returns nil
// if the meter stops.
func (w *warper) path() []Cell {
	i, j, lane := w.rows-1, w.cols-1, w.lanes-1
	path := []Cell{{i, j}}
	for i+j > 0 && !w.stopped {
		var above warpRow
		if i > 0 {
			kept := i - 1
			for w.table[kept].values == nil {
				kept--
			}
			w.fillRows(kept, i-1)
			above = w.table[i-1]
		}
		_, move := w.arrival(above, w.table[i], i, j, lane)
		if move != along && w.thinned {
			w.table[i].values = nil
		}
		switch move {
		case diagonal:
			i, j = i-1, j-1
		case down:
			i, lane = i-1, lane-w.top
		case along:
			j, lane = j-1, lane-w.across
		}
		path = append(path, Cell{i, j})
	}
	if w.stopped {
		return nil
	}
	slices.Reverse(path)
	return path
}

// bestPath returns the cheapest allowed path for a plan, with its cost, or
// infinite if that is over the limit.
func (r *run) bestPath(plan []pair, limit int64) ([]Cell, int64) {
	cost := r.byCell(r.newPricer(plan).cost)
	for short := false; ; short = true {
		w := r.newWarper(cost, limit, short)
		w.sweep()
		value := w.value()
		if value == infinite {
			return nil, infinite
		}
		if path := w.path(); r.fits(len(path)) {
			return path, value
		}
	}
}
