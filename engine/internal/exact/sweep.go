package exact

// A sweep holds the tables of the node that a mappingSearch is expanding.
type sweep struct {
	kept       bool // false if the node has too many cells to keep them
	cells      []sweepCell
	start      []int   // cell (i,j) is cells[start[i]+j]
	last, next []int64 // two rows of a path table, shifted by one column
	shown      []int32
	partners   [][]int32
}

type sweepCell struct {
	paid  int64 // for the pairs made so far
	cost  int64 // with the bound on the other vertices
	value int64 // forward: the cheapest way to here, inclusive; backward: from here on, exclusive
}

// prepare makes room for the cells within spans.
func (w *sweep) prepare(spans []span, cols int) {
	w.start = resized(w.start, len(spans))
	area := 0
	for i, each := range spans {
		w.start[i] = area - each.from
		area += each.to - each.from
	}
	if w.kept = area <= maxTable/2; !w.kept {
		clear(w.start)
		area = cols
	}
	w.cells = resized(w.cells, area)
	w.last, w.next = resized(w.last, cols+2), resized(w.next, cols+2)
}

// forward returns the bound of the current node, and narrows its spans to the
// cells that can be reached within the target.
func (s *mappingSearch) forward(depth int, spans []span) int64 {
	here, w := &s.levels[depth], &s.sweep
	w.prepare(spans, s.cols)
	here.spans = resized(here.spans, s.rows)
	made := s.pairs[len(s.domain.fixed):]
	w.shown, w.partners = resized(w.shown, depth), resized(w.partners, depth)
	for k, p := range made {
		w.partners[k] = s.inH[p.h]
	}
	last, next, reached := w.last, w.next, span{-1, 0}
	last[0], last[1] = 0, infinite
	for i, layer := range s.g.layerOf {
		for k, p := range made {
			w.shown[k] = s.inG[p.g][layer]
		}
		from, now, left := max(spans[i].from, reached.from), span{-1, -1}, infinite
		next[from] = infinite
		j := from
		for ; j < spans[i].to && (j <= reached.to || left < infinite); j++ {
			if j <= reached.to {
				left = min(left, last[j], last[j+1])
			}
			c := &w.cells[w.start[i]+j]
			if left < infinite {
				c.paid = s.paid(i, j)
				c.cost = c.paid + here.matcher.cost(here.left[layer], here.right[s.h.layerOf[j]])
				left += c.cost
			}
			if left > s.target {
				left = infinite
			} else if now.to = j + 1; now.from < 0 {
				now.from = j
			}
			c.value, next[j+1] = left, left
		}
		if now.from < 0 || !s.spend(10+(j-from)*(10+2*depth)) {
			return infinite
		}
		next[j+1] = infinite
		last, next, reached, here.spans[i] = next, last, now, now
	}
	if reached.to < s.cols {
		return infinite
	}
	return last[s.cols]
}

// paid returns what the pairs made so far cost in a cell of the current row.
func (s *mappingSearch) paid(i, j int) int64 {
	var total int64
	if s.fixed != nil {
		total = s.fixed(i, j)
	}
	layer := s.h.layerOf[j]
	for k, symbols := range s.sweep.partners {
		total += s.prices.of(s.sweep.shown[k], symbols[layer])
	}
	return total
}

// backward gives each cell the bound on the rest of the path, or infinite if no
// path through it is within the target, and narrows spans to the others.
func (s *mappingSearch) backward(spans []span) {
	w := &s.sweep
	last, next, alive := w.last, w.next, span{s.cols, s.cols + 1}
	last[s.cols] = 0
	for i := s.rows - 1; i >= 0; i-- {
		now, onward := span{-1, -1}, infinite
		for j := spans[i].to - 1; j >= spans[i].from; j-- {
			if j >= alive.from && j < alive.to {
				onward = min(onward, last[j])
			}
			if j+1 >= alive.from && j+1 < alive.to {
				onward = min(onward, last[j+1])
			}
			c := &w.cells[w.start[i]+j]
			if c.value+onward > s.target {
				c.value, onward = infinite, infinite
			} else {
				c.value, onward = onward, onward+c.cost
				now = span{j, max(now.to, j+1)}
			}
			next[j] = onward
		}
		s.spend(10 + 5*(spans[i].to-spans[i].from))
		last, next, alive, spans[i] = next, last, now, now
	}
}

// lookAhead returns the bound of a child, or infinite if it is over the target.
// The parent's backward table ends most paths early.
func (s *mappingSearch) lookAhead(depth int, partner int32) int64 {
	w, spans, below := &s.sweep, s.levels[depth].spans, &s.levels[depth+1]
	own, others := s.inG[s.order[depth]], s.inH[partner]
	last, next, reached := w.last, w.next, span{-1, 0}
	last[0], last[1] = 0, infinite
	for i, layer := range s.g.layerOf {
		from, now, left := max(spans[i].from, reached.from), span{-1, -1}, infinite
		symbol, histogram, start := own[layer], below.left[layer], w.start[i]
		next[from] = infinite
		j := from
		for ; j < spans[i].to && (j <= reached.to || left < infinite); j++ {
			if j <= reached.to {
				left = min(left, last[j], last[j+1])
			}
			c := &w.cells[start+j]
			if left+c.value <= s.target {
				other := s.h.layerOf[j]
				left += c.paid + s.prices.of(symbol, others[other]) + below.matcher.cost(histogram, below.right[other])
			}
			if left+c.value > s.target {
				left = infinite
			} else if now.to = j + 1; now.from < 0 {
				now.from = j
			}
			next[j+1] = left
		}
		if !s.spend(10+10*max(0, j-from)) || now.from < 0 {
			return infinite
		}
		next[j+1] = infinite
		last, next, reached = next, last, now
	}
	if reached.to < s.cols {
		return infinite
	}
	return last[s.cols]
}
