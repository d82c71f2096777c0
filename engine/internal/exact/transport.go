package exact

// A transport is a reusable transportation problem: send each row's supply to
// the columns' demands at least cost. An infinite cost forbids a route.
type transport struct {
	rows, cols     int
	cost, flow     []int64
	supply, demand []int64 // used up by solve
	u, v           []int64 // the potentials of rows and columns

	distance, rowDistance []int64
	fromRow, fromCol      []int
	queue, reached        []int
	detour                []int64
}

// reset sizes the problem. The caller fills cost, supply and demand.
func (t *transport) reset(rows, cols int) {
	t.rows, t.cols = rows, cols
	t.cost, t.flow = resized(t.cost, rows*cols), resized(t.flow, rows*cols)
	t.supply, t.u, t.rowDistance = resized(t.supply, rows), resized(t.u, rows), resized(t.rowDistance, rows)
	t.demand, t.v, t.distance = resized(t.demand, cols), resized(t.v, cols), resized(t.distance, cols)
	t.fromRow, t.fromCol, t.queue = resized(t.fromRow, cols), resized(t.fromCol, rows), resized(t.queue, cols)
}

// solve returns the least cost, or infinite if the demands cannot be met. It
// augments along shortest paths, each found in O(rows × cols).
func (t *transport) solve(work *meter) int64 {
	clear(t.flow)
	clear(t.v)
	for r := range t.rows {
		row := t.cost[r*t.cols : (r+1)*t.cols]
		least := infinite
		for _, cost := range row {
			least = min(least, cost)
		}
		t.u[r], t.rowDistance[r] = least, infinite
		for c, cost := range row {
			if amount := min(t.supply[r], t.demand[c]); cost == least && amount > 0 && cost < infinite {
				t.flow[r*t.cols+c] = amount
				t.supply[r] -= amount
				t.demand[c] -= amount
			}
		}
	}
	work.spend(40 + 5*len(t.cost))
	for r := range t.rows {
		for t.supply[r] > 0 {
			end := t.shortestPath(r)
			if end < 0 || !work.spend(30+4*len(t.reached)*(t.rows+t.cols)) {
				return infinite
			}
			t.augment(r, end)
		}
	}
	var total int64
	for k, amount := range t.flow {
		total += amount * t.cost[k]
	}
	return total
}

// shortestPath finds the nearest column with demand left, or -1, and moves the
// potentials so that the way there is tight.
func (t *transport) shortestPath(start int) int {
	for c := range t.queue {
		t.queue[c], t.distance[c] = c, infinite
	}
	t.reached = t.reached[:0]
	t.relax(start, 0, t.queue)
	for done := range t.queue {
		nearest := done
		for k := done + 1; k < t.cols; k++ {
			d, least := t.distance[t.queue[k]], t.distance[t.queue[nearest]]
			if d < least || d == least && t.demand[t.queue[k]] > 0 {
				nearest = k
			}
		}
		c := t.queue[nearest]
		t.queue[nearest], t.queue[done] = t.queue[done], c
		d := t.distance[c]
		if d == infinite {
			break
		}
		if t.demand[c] > 0 {
			for _, r := range t.reached {
				t.u[r] += d - t.rowDistance[r]
				t.rowDistance[r] = infinite
			}
			for _, passed := range t.queue[:done] {
				t.v[passed] -= d - t.distance[passed]
			}
			return c
		}
		for r := range t.rows {
			if t.flow[r*t.cols+c] > 0 && t.rowDistance[r] == infinite {
				t.fromCol[r] = c
				t.relax(r, d, t.queue[done+1:])
			}
		}
	}
	return -1
}

func (t *transport) relax(r int, d int64, cols []int) {
	t.rowDistance[r] = d
	t.reached = append(t.reached, r)
	row := t.cost[r*t.cols : (r+1)*t.cols]
	d -= t.u[r]
	for _, c := range cols {
		if via := d + row[c] - t.v[c]; via < t.distance[c] && row[c] < infinite {
			t.distance[c], t.fromRow[c] = via, r
		}
	}
}

func (t *transport) augment(start, end int) {
	amount := min(t.supply[start], t.demand[end])
	for r := t.fromRow[end]; r != start; r = t.fromRow[t.fromCol[r]] {
		amount = min(amount, t.flow[r*t.cols+t.fromCol[r]])
	}
	t.supply[start] -= amount
	t.demand[end] -= amount
	for c := end; ; {
		r := t.fromRow[c]
		t.flow[r*t.cols+c] += amount
		if r == start {
			return
		}
		c = t.fromCol[r]
		t.flow[r*t.cols+c] -= amount
	}
}

// reduce replaces, after solve, each cost by a lower bound on how much the
// optimum rises if that route must be used.
func (t *transport) reduce() {
	for r := range t.rows {
		row := t.cost[r*t.cols : (r+1)*t.cols]
		for c := range row {
			if row[c] < infinite {
				row[c] -= t.u[r] + t.v[c]
			}
		}
	}
}

// sharpen makes the bounds of reduce exact as far as limit, in O(cols³): a new
// route also has to push a unit from its column round to one that its row frees.
func (t *transport) sharpen(limit int64, work *meter) {
	n := t.cols
	t.detour = resized(t.detour, n*n)
	fill(t.detour, infinite)
	for k, amount := range t.flow {
		if amount > 0 {
			r, from := k/n, k%n
			for to, cost := range t.cost[r*n : (r+1)*n] {
				t.detour[from*n+to] = min(t.detour[from*n+to], cost)
			}
		}
	}
	for via := 0; via < n && work.spend(n*n); via++ {
		onward := t.detour[via*n : (via+1)*n]
		for from := range n {
			if first := t.detour[from*n+via]; first <= limit {
				row := t.detour[from*n : (from+1)*n]
				for to, second := range onward {
					row[to] = min(row[to], first+second)
				}
			}
		}
	}
	for r := range t.rows {
		fill(t.distance, infinite)
		for freed, amount := range t.flow[r*n : (r+1)*n] {
			for c := 0; amount > 0 && c < n; c++ {
				t.distance[c] = min(t.distance[c], t.detour[c*n+freed])
			}
		}
		for c, back := range t.distance {
			t.cost[r*n+c] = min(infinite, t.cost[r*n+c]+back)
		}
	}
}
