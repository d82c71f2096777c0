package exact

import (
	"errors"
	"fmt"
	"slices"
)

// maxPairs limits the pairs of classes that a search will hold in memory.
const maxPairs = 1 << 22

var (
	errNoAnswer = errors.New("the limits admit no answer")
	errTooLarge = errors.New("too many pairs of unlike vertices")
)

// A model is a problem in terms of vertex classes and distinct layers.
type model struct {
	problem      *Problem
	g, h         *side
	rows, cols   int // the lifetimes of G and H
	below, above int // the path keeps to -below <= j-i <= above
	// spare is how many steps may advance the shorter graph alone. Each makes
	// the path one cell longer than the longer graph.
	spare int
	root  *domain
}

// A pair maps count vertices of class g to vertices of class h. A list of
// pairs that covers every vertex is called a plan.
type pair struct{ g, h, count int32 }

// A kind is a pair of distinct layers. Cells of one kind cost the same.
type kind struct{ g, h int32 }

func newModel(p *Problem, work *meter) (*model, error) {
	t, u := len(p.G), len(p.H)
	m := &model{problem: p, rows: t, cols: u, spare: min(t, u)}
	if p.MaxLength > 0 {
		m.spare = min(m.spare, p.MaxLength-max(t, u))
	}
	width := m.spare
	if p.Band != nil {
		width = min(width, *p.Band)
	}
	if width < 0 {
		return nil, errNoAnswer
	}
	m.below, m.above = width+max(0, t-u), width+max(0, u-t)
	m.g, m.h = newSide(p.G, p.N, work), newSide(p.H, p.N, work)
	pinned, err := m.separateByConstraints(work)
	if err != nil {
		return nil, err
	}
	m.g.merge(func(a int32) float64 { return p.Cost(a, 0) }, work)
	m.h.merge(func(b int32) float64 { return p.Cost(0, b) }, work)
	m.root, err = m.rootDomain(pinned)
	return m, err
}

// separateByConstraints splits the classes that Allowed treats unequally, and
// reports which vertices of H are pinned. Pinned pairs that look alike on both
// sides stay together.
func (m *model) separateByConstraints(work *meter) ([]bool, error) {
	pinned := make([]bool, m.problem.N)
	var marksG, marksH []Entry
	var lists [][]int
	listNumber := map[string]int32{}
	for u, list := range m.problem.Allowed {
		switch {
		case list == nil || !work.spend(60*len(list)):
		case len(list) == 1:
			v := list[0]
			if pinned[v] {
				return nil, errNoAnswer
			}
			pinned[v] = true
			marksG = append(marksG, Entry{int32(u), -1 - m.h.classOf[v]})
			marksH = append(marksH, Entry{int32(v), -1 - m.g.classOf[u]})
		default:
			list = slices.Compact(slices.Sorted(slices.Values(list)))
			key := fmt.Sprint(list)
			if listNumber[key] == 0 {
				lists = append(lists, list)
				listNumber[key] = int32(len(lists))
			}
			marksG = append(marksG, Entry{int32(u), listNumber[key]})
		}
	}
	m.g.refine(marksG)
	m.h.refine(marksH)
	for _, list := range lists {
		marksH = marksH[:0]
		for _, v := range list {
			if !pinned[v] {
				marksH = append(marksH, Entry{int32(v), 1})
			}
		}
		m.h.refine(marksH)
		work.spend(30 * len(list))
	}
	return pinned, nil
}

func (m *model) rootDomain(pinned []bool) (*domain, error) {
	supply, demand := m.g.sizes(), m.h.sizes()
	var everyone []int
	for _, members := range m.h.members {
		if !pinned[members[0]] {
			everyone = append(everyone, members[0])
		}
	}
	var fixed []pair
	lists, size := make([][]int, len(supply)), 0
	for a, members := range m.g.members {
		if lists[a] = everyone; m.problem.Allowed != nil && m.problem.Allowed[members[0]] != nil {
			lists[a] = m.problem.Allowed[members[0]]
		}
		if size += len(lists[a]); size > maxPairs {
			return nil, errTooLarge
		}
	}
	open := make([]pair, 0, size)
	for a, list := range lists {
		if len(list) == 1 && pinned[list[0]] {
			b := m.h.classOf[list[0]]
			fixed = append(fixed, pair{int32(a), b, int32(supply[a])})
			supply[a], demand[b] = 0, 0
		}
		for _, v := range list {
			if !pinned[v] {
				open = append(open, pair{g: int32(a), h: m.h.classOf[v]})
			}
		}
	}
	return newDomain(open, fixed, supply, demand)
}

func (m *model) kindAt(i, j int) kind { return kind{m.g.layerOf[i], m.h.layerOf[j]} }

// mayTurn reports whether a path need ever leave cell (i,j) other than
// diagonally. Where both layers repeat, the diagonal step is never worse.
func (m *model) mayTurn(i, j int) bool { return !m.g.repeats[i] || !m.h.repeats[j] }

// fits reports whether a path of so many cells is short enough.
func (m *model) fits(cells int) bool { return cells <= max(m.rows, m.cols)+m.spare }

// shortestPath returns the path closest to the straight line.
func (m *model) shortestPath() []Cell {
	path := make([]Cell, max(m.rows, m.cols))
	last := max(1, len(path)-1)
	for k := range path {
		path[k] = Cell{(k*(m.rows-1) + last/2) / last, (k*(m.cols-1) + last/2) / last}
	}
	return path
}

// mapping turns pairs of classes into pairs of vertices, with -1 for the rest.
func (m *model) mapping(pairs []pair) []int {
	mapping := make([]int, m.problem.N)
	fill(mapping, -1)
	usedG, usedH := make([]int, len(m.g.members)), make([]int, len(m.h.members))
	if m.problem.Allowed != nil {
		for u, list := range m.problem.Allowed {
			if len(list) == 1 {
				mapping[u] = list[0]
			}
		}
	}
	for _, p := range pairs {
		for range p.count {
			if u := m.g.members[p.g][usedG[p.g]]; mapping[u] < 0 {
				mapping[u] = m.h.members[p.h][usedH[p.h]]
			}
			usedG[p.g]++
			usedH[p.h]++
		}
	}
	return mapping
}

// plan turns a complete mapping into pairs of classes.
func (m *model) plan(mapping []int) []pair {
	var plan []pair
	place := map[pair]int{}
	for u, v := range mapping {
		key := pair{g: m.g.classOf[u], h: m.h.classOf[v]}
		if _, seen := place[key]; !seen {
			place[key] = len(plan)
			plan = append(plan, key)
		}
		plan[place[key]].count++
	}
	return plan
}

// trueCost prices an answer with the caller's own costs, unrounded.
func (m *model) trueCost(plan []pair, path []Cell, work *meter) float64 {
	shownG, shownH := make([]int32, len(m.g.members)), make([]int32, len(m.h.members))
	idle := m.problem.Cost(0, 0)
	known := map[kind]float64{}
	total := 0.0
	for _, c := range path {
		k := m.kindAt(c.I, c.J)
		cost, seen := known[k]
		if !seen && work.spend(5*len(plan)) {
			m.g.show(k.g, shownG)
			m.h.show(k.h, shownH)
			for _, p := range plan {
				each := idle
				if a, b := shownG[p.g], shownH[p.h]; a != 0 || b != 0 {
					each = m.problem.Cost(m.g.symbols[a], m.h.symbols[b])
				}
				cost += float64(p.count) * each
			}
			m.g.hide(k.g, shownG)
			m.h.hide(k.h, shownH)
			known[k] = cost
		}
		total += cost
	}
	return total
}
