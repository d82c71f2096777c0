package model

import (
	"slices"

	"github.com/dtgw/dtgw/engine/internal/assign"
	"github.com/dtgw/dtgw/engine/internal/warp"
)

// BestMapping returns a cheapest mapping that the rules allow for some cells.
// Pinned vertices stay out of the assignment, and twins enter it as one.
func (s *Solver) BestMapping(cells []warp.Cell) []int {
	problem := s.assignment()
	if !s.pathCosts(problem.Cost, cells, s.rows, s.columns) {
		return nil
	}
	return s.assign(problem)
}

func (s *Solver) assignment() assign.Problem {
	if s.rows == nil {
		s.rows, s.columns = s.Rules.groups(s.G.Class, s.H.Class)
	}
	problem := newAssignment(s.rows, s.columns, s.matrix)
	s.matrix = problem.Cost
	return problem
}

func (s *Solver) assign(problem assign.Problem) []int {
	s.Rules.forbid(problem, s.rows, s.columns)
	solution, ok := assign.Solve(problem, s.Meter)
	if !ok {
		return nil
	}
	return s.Rules.mapping(solution, s.rows, s.columns)
}

// VertexCosts returns, row by row, the square matrix of what each pair of
// vertices costs over some cells. Deletions pad the smaller graph.
func (s *Solver) VertexCosts(cells []warp.Cell) []int64 {
	n := max(s.G.N, s.H.N)
	singles := func(vertices int) []group {
		groups := make([]group, n)
		for v := range groups {
			if groups[v] = (group{v}); v >= vertices {
				groups[v][0] = Deleted
			}
		}
		return groups
	}
	matrix := make([]int64, n*n)
	s.pathCosts(matrix, cells, singles(s.G.N), singles(s.H.N))
	return matrix
}

// An axis is one side's groups along the rows or columns of a matrix.
type axis struct {
	side        *Side
	groups      []group
	first, next []int32 // lead from a class to each of its groups, and then to -1
	entries     []Entry
	plain       bool // each class is the group of its own number
}

func newAxis(s *Side, groups []group) *axis {
	a := &axis{side: s, groups: groups, plain: true, first: make([]int32, s.classes), next: make([]int32, len(groups))}
	for class := range a.first {
		a.first[class] = -1
	}
	for k, g := range groups {
		if g[0] != Deleted {
			class := s.Class[g[0]]
			a.first[class], a.next[k] = int32(k), a.first[class]
			a.plain = a.plain && int(class) == k
		}
	}
	a.plain = a.plain && !slices.Contains(a.first, -1)
	return a
}

// active returns the entries of a kind by group. They are valid until the next call.
func (a *axis) active(kind int32) []Entry {
	if a.plain {
		return a.side.active[kind]
	}
	entries := a.entries[:0]
	for _, e := range a.side.active[kind] {
		for k := a.first[e.Vertex]; k >= 0; k = a.next[k] {
			entries = append(entries, Entry{k, e.Symbol})
		}
	}
	a.entries = entries
	return entries
}

// alone returns, for each group, the cost of a member against a blank partner
// and the cost of deleting it, when each kind counts as often as its weight.
func (a *axis) alone(c *Costs, weights []int64) (blank, deletion []int64) {
	blank, deletion = make([]int64, len(a.groups)), make([]int64, len(a.groups))
	var total int64
	for kind, weight := range weights {
		if total += weight; weight == 0 {
			continue
		}
		for _, e := range a.active(int32(kind)) {
			blank[e.Vertex] += weight * c.toBlank[e.Symbol]
			deletion[e.Vertex] += weight * (c.deletion[e.Symbol] - c.deletion[0])
		}
	}
	for k := range deletion {
		deletion[k] += total * c.deletion[0]
	}
	return blank, deletion
}

// pathCosts fills a matrix of zeros with the cost of each pair of groups over
// some cells. It reports false if the meter stops it.
func (s *Solver) pathCosts(matrix []int64, cells []warp.Cell, rowGroups, columnGroups []group) bool {
	rows, columns := newAxis(s.G, rowGroups), newAxis(s.H, columnGroups)
	stretches := s.stretches(cells)
	if !s.subtractOverlaps(matrix, stretches, rows, columns) {
		return false
	}
	weightsG, weightsH := make([]int64, len(s.G.Kinds)), make([]int64, len(s.H.Kinds))
	for _, x := range stretches {
		weightsG[x.kindG] += x.cells
		weightsH[x.kindH] += x.cells
	}
	blankG, deletionG := rows.alone(s.Costs, weightsG)
	blankH, deletionH := columns.alone(s.Costs, weightsH)
	for i, g := range rowGroups {
		row := matrix[i*len(columnGroups):][:len(columnGroups)]
		for j, h := range columnGroups {
			switch {
			case g[0] == Deleted:
				row[j] = deletionH[j]
			case h[0] == Deleted:
				row[j] = deletionG[i]
			default:
				row[j] += blankG[i] + blankH[j]
			}
		}
	}
	return s.Meter.Spend(2*len(matrix) + 20*len(cells) + 1000)
}
