package exact

import "slices"

// presolve narrows a domain and a grid for the target, again and again while
// they shrink, and raises the lower bound. It returns nil if no answer meets the
// target, which the lower bound then shows, or if the stage would be too large.
func (r *run) presolve(d *domain, g grid) *stage {
	for !r.stopped {
		s := r.newStage(d, g)
		if s == nil {
			return nil
		}
		s.thorough = true
		if !s.propagate() {
			r.raise(r.target + 1)
			return nil
		}
		r.raise(s.bound)
		s.thorough = false
		var err error
		if d, g, err = s.narrowed(); err != nil || !s.shrinksTo(d, g) {
			return s
		}
	}
	return nil
}

func (s *stage) shrinksTo(d *domain, g grid) bool {
	return 16*d.area() < 15*s.domain.area() || 16*len(g) < 15*len(s.grid) || len(d.blocks) > len(s.knots)
}

// byPropagation returns a search that takes or excludes one pair at a time, and
// propagates between the pairs and the cells at every node.
func (r *run) byPropagation(d *domain, g grid) search {
	return func() {
		s := r.presolve(d, g)
		if s != nil && s.probe() {
			if narrow, cells, err := s.narrowed(); err == nil {
				s = r.presolve(narrow, cells)
			}
		}
		switch {
		case r.roundOver():
		case s == nil:
			r.byMapping(d)()
		default:
			s.visit(0)
		}
	}
}

// probe tries to do without each pair that the cheapest path wants in a large
// knot, and takes it if that fails. It reports whether it took any.
func (s *stage) probe() (took bool) {
	s.priceTrial()
	for _, k := range s.knots {
		if len(k.g) <= 2 || s.assign(k, k.trial) == infinite {
			continue
		}
		for _, wanted := range s.solution(nil) {
			r, c := int(wanted.g), int(wanted.h)
			for k.live[r*len(k.h)+c] != 0 && !s.roundOver() && s.needs(k, r, c) {
				took = true
				if s.take(k, r, c, 1); !s.propagate() {
					s.raise(s.target + 1)
					return false
				}
			}
		}
	}
	return took
}

func (s *stage) needs(k *knot, r, c int) bool {
	mark := len(s.trail)
	s.exclude(k, r, c)
	ok := s.propagate()
	if !ok {
		s.nodes++
		s.report(1, k, r, c, true, false)
	}
	s.undo(mark)
	return !ok
}

// solution appends the pairs of the last assign, by row and column of its knot.
func (s *stage) solution(pairs []pair) []pair {
	rows, cols := s.scratch.rows, s.scratch.cols
	for p, amount := range s.transport.flow {
		if amount > 0 {
			pairs = append(pairs, pair{int32(rows[p/len(cols)]), int32(cols[p%len(cols)]), int32(amount)})
		}
	}
	return pairs
}

// visit searches below a node that has been propagated.
func (s *stage) visit(depth int) {
	k := s.examine()
	if s.slack() < 0 || s.roundOver() {
		return
	}
	if k == nil {
		plan := s.settled()
		if path, cost := s.bestPath(plan, s.target); path != nil {
			s.offer(plan, path, cost)
		}
		return
	}
	r, c := s.hottestPair(k)
	for _, excluded := range [2]bool{false, true} {
		if s.slack() < 0 || s.roundOver() {
			return
		}
		mark := len(s.trail)
		if s.nodes++; excluded {
			s.exclude(k, r, c)
		} else {
			s.take(k, r, c, 1)
		}
		ok := s.propagate()
		if s.report(depth+1, k, r, c, excluded, ok); ok {
			s.visit(depth + 1)
		}
		s.undo(mark)
	}
}

// priceTrial sets each open knot's trial costs and score.
func (s *stage) priceTrial() {
	for _, k := range s.knots {
		if k.score = 0; k.left > 0 {
			copy(k.trial, k.cost)
			clear(k.heat)
			k.expected = k.value
		}
	}
	for _, x := range s.stretches {
		if x.doubt == 0 {
			continue
		}
		for c := s.cells[x.first].next; c < int64(x.last); c = s.cells[c].next {
			for _, t := range s.cells[c].terms() {
				if t.doubt != 0 {
					s.addLayers(t.knot.trial, len(t.knot.h), t.left, t.right, 1)
					t.knot.expected += t.value
				}
			}
		}
		s.score(x)
	}
	s.spend(2 * (len(s.knots) + len(s.stretches)))
}

// terms returns the terms of an optional cell.
func (c *stageCell) terms() []*term {
	if c.state != optional {
		return nil
	}
	return c.price.terms
}

// score credits the knots that a stretch depends on: more if it has few options
// left, and more if it has often failed.
func (s *stage) score(x *stretch) {
	options := float64(x.options)
	weight := (1 + x.failures) / (options * options * options)
	for c := x.first + 1; c < x.last; c++ {
		for _, t := range s.cells[c].terms() {
			if t.doubt == 0 {
				continue
			}
			k := t.knot
			k.score += weight
			for _, e := range t.left {
				k.heat[e.Vertex] += weight
			}
			for _, e := range t.right {
				k.heat[len(k.g)+int(e.Vertex)] += weight
			}
			s.work += int64(10 + len(t.left) + len(t.right))
		}
	}
}

// examine offers the cheapest path with its best plan, and returns the knot to
// branch on: one that cannot give all cells of that path what they hope for.
func (s *stage) examine() *knot {
	s.priceTrial()
	var chosen, open *knot
	cost := s.bound
	for _, k := range s.knots {
		if k.left == 0 {
			continue
		}
		if open = k; k.score == 0 {
			continue
		}
		if gap := s.assign(k, k.trial) - k.expected; gap > 0 && !s.stopped {
			if cost += gap; chosen == nil || k.urgency() > chosen.urgency() {
				chosen = k
			}
		}
	}
	if cost <= s.best-s.prices.step {
		if path := s.cheapestPath(); s.fits(len(path)) {
			s.offer(s.trialPlan(), path, cost)
		}
	}
	if chosen == nil {
		return open
	}
	return chosen
}

func (k *knot) urgency() float64 { return k.score * (1 + k.failures) }

func (s *stage) trialPlan() []pair {
	plan := s.settled()
	for _, k := range s.knots {
		if k.left > 0 && s.assign(k, k.trial) < infinite {
			for _, p := range s.solution(nil) {
				plan = append(plan, pair{k.g[p.g], k.h[p.h], p.count})
			}
		}
	}
	return plan
}

func (s *stage) cheapestPath() []Cell {
	path := []Cell{s.grid[0].Cell}
	for c := int64(0); int(c) < len(s.grid)-1; path = append(path, s.grid[c].Cell) {
		c = max(c+1, s.cells[c].next)
	}
	s.spend(5 * len(path))
	return path
}

// hottestPair returns the pair of the trial plan on which most depends.
func (s *stage) hottestPair(k *knot) (r, c int) {
	s.assign(k, k.trial)
	s.scratch.plan = s.solution(s.scratch.plan[:0])
	hottest := -1.0
	for _, p := range s.scratch.plan {
		if heat := k.heat[p.g] + k.heat[len(k.g)+int(p.h)]; heat > hottest {
			hottest, r, c = heat, int(p.g), int(p.h)
		}
	}
	return r, c
}

// report tells of the node just entered by taking or excluding a pair.
func (s *stage) report(depth int, k *knot, r, c int, excluded, alive bool) {
	if !s.watched() {
		return
	}
	view := nodeView{depth: depth, bound: max(s.bound, s.target+s.prices.step), settled: s.settled()}
	view.choice = Choice{G: s.g.members[k.g[r]][0], H: s.h.members[k.h[c]][0], Excluded: excluded}
	if !excluded {
		mapping := s.mapping(view.settled)
		at := slices.IndexFunc(s.g.members[k.g[r]], func(u int) bool { return mapping[u] >= 0 && s.h.classOf[mapping[u]] == k.h[c] })
		view.choice.G = s.g.members[k.g[r]][at]
		view.choice.H = mapping[view.choice.G]
	}
	if alive {
		view.bound, view.path = s.bound, s.cheapestPath()
	}
	if s.emitNode(Branch, view); !alive {
		s.emitNode(Prune, view)
	}
}
