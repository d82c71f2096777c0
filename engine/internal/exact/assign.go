package exact

// An assigner solves square assignment problems from warm column potentials,
// and gives up as soon as its dual bound passes a limit.
type assigner struct {
	n            int
	cost         []int64
	u, distance  []int64
	rowOf, colOf []int32
	from, queue  []int32
	unmatched    []int32
}

func newAssigner(n int) *assigner {
	return &assigner{
		n: n, cost: make([]int64, n*n), u: make([]int64, n), distance: make([]int64, n),
		rowOf: make([]int32, n), colOf: make([]int32, n), from: make([]int32, n), queue: make([]int32, n),
	}
}

// solve returns the optimum, with the assignment in colOf, or a lower bound over
// the limit. It improves the potentials v, which may start as anything.
func (a *assigner) solve(v []int64, limit int64, work *meter) int64 {
	total := sum(v)
	fill(a.rowOf, -1)
	a.unmatched = a.unmatched[:0]
	for r := range a.n {
		row := a.cost[r*a.n:][:len(v)]
		least := infinite
		for c, cost := range row {
			least = min(least, cost-v[c])
		}
		a.u[r] = least
		total += least
	}
	if !work.spend(len(a.cost)) || total > limit {
		return max(total, limit+1)
	}
	for r := range a.n {
		if !a.matchTight(r, v) {
			a.unmatched = append(a.unmatched, int32(r))
		}
	}
	work.spend(len(a.cost))
	for _, r := range a.unmatched {
		rise, scanned := a.augment(r, v, limit-total)
		if total += rise; !work.spend(3*scanned*a.n) || total > limit {
			return max(total, limit+1)
		}
	}
	return total
}

func (a *assigner) matchTight(r int, v []int64) bool {
	least := a.u[r]
	for c, cost := range a.cost[r*a.n:][:len(v)] {
		if cost-v[c] == least && a.rowOf[c] < 0 {
			a.rowOf[c], a.colOf[r] = int32(r), int32(c)
			return true
		}
	}
	return false
}

// augment matches one more row along a shortest path and returns its length,
// unless that is over room. It also returns how many rows it scanned.
func (a *assigner) augment(start int32, v []int64, room int64) (int64, int) {
	queue, distance := a.queue, a.distance
	for c := range queue {
		queue[c], distance[c] = int32(c), infinite
	}
	r, reach := start, int64(0)
	for done := 0; ; done++ {
		row, base := a.cost[int(r)*a.n:][:len(v)], reach-a.u[r]
		nearest := done
		reach = infinite
		for k := done; k < len(queue); k++ {
			c := queue[k]
			d := distance[c]
			if via := base + row[c] - v[c]; via < d {
				d, distance[c], a.from[c] = via, via, r
			}
			if d < reach || d == reach && a.rowOf[c] < 0 {
				reach, nearest = d, k
			}
		}
		if reach > room {
			return reach, done + 1
		}
		c := queue[nearest]
		queue[nearest], queue[done] = queue[done], c
		if r = a.rowOf[c]; r >= 0 {
			continue
		}
		a.u[start] += reach
		for _, passed := range queue[:done] {
			v[passed] -= reach - distance[passed]
			a.u[a.rowOf[passed]] += reach - distance[passed]
		}
		for r != start {
			r = a.from[c]
			a.rowOf[c], a.colOf[r], c = r, c, a.colOf[r]
		}
		return reach, done + 1
	}
}
