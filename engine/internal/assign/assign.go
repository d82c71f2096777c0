// Package assign solves the assignment problem in integers, by shortest
// augmenting paths in the manner of Jonker and Volgenant. A row or a column may
// stand for several equal ones, which makes it the transportation problem.
package assign

import (
	"slices"

	"github.com/dtgw/dtgw/engine/internal/work"
)

// Forbidden is the cost of a pair that must not be used. The costs of any
// complete assignment must add up to less than Forbidden/32 in absolute value.
const Forbidden = 1 << 61

// A Problem sends Supply[r] units from each row and Demand[c] units to each
// column. The totals are equal. A unit costs Cost[r*len(Demand)+c].
type Problem struct {
	Supply, Demand []int
	Cost           []int64
	Prices         []int64 // nil, or those that solved a similar problem, which saves work
}

// A Share is the part of a column's demand that one row meets.
type Share struct{ Row, Units int }

// A Solution is a cheapest way to meet the demands.
type Solution struct {
	Shares [][]Share // of each column
	Cost   int64
	Prices []int64 // of the columns
	Stuck  int     // a row that forbidden pairs leave no room for, or -1
}

type solver struct {
	cost    []int64
	room    []int // of each column
	shares  [][]Share
	price   []int64 // a row uses only the columns of least cost minus price
	open    []label // the columns that the current search has not settled
	settled []label
	reached []int // for each column, the row that the search reached it from
	entered []int // for each row, the column that the search entered it by
	seen    []int // for each row, the number of the last search that entered it
	search  int
}

// A label is a column's distance from the root of the current search.
type label struct {
	distance int64
	column   int
}

// Solve returns a cheapest solution in O(n³) time for n rows and columns of one
// unit each. It reports false if the meter stopped it or a row is stuck.
func Solve(p Problem, meter *work.Meter) (Solution, bool) {
	s := newSolver(p)
	for row, supply := range p.Supply {
		for supply > 0 {
			end, effort := s.shortestPath(row)
			if end < 0 {
				return Solution{Stuck: row}, false
			}
			supply -= s.augment(row, end, supply)
			if !meter.Spend(2 * effort) {
				return Solution{Stuck: -1}, false
			}
		}
	}
	solution := Solution{Shares: s.shares, Prices: s.price, Stuck: -1}
	for column, shares := range s.shares {
		for _, share := range shares {
			solution.Cost += int64(share.Units) * s.row(share.Row)[column]
		}
	}
	return solution, true
}

func newSolver(p Problem) *solver {
	rows, columns := len(p.Supply), len(p.Demand)
	ints, labels, shares := make([]int, columns+2*rows), make([]label, 2*columns), make([]Share, columns)
	s := &solver{
		cost: p.Cost, room: slices.Clone(p.Demand), shares: make([][]Share, columns),
		open: labels[:columns], settled: labels[columns:],
		reached: ints[:columns], entered: ints[columns : columns+rows], seen: ints[columns+rows:],
	}
	for c := range columns {
		s.shares[c] = shares[c : c : c+1]
	}
	s.startPrices(rows, p.Prices)
	return s
}

// startPrices raises each column's price from the one given until the column is
// among some row's favourites. Any prices would do; good ones keep paths short.
func (s *solver) startPrices(rows int, given []int64) {
	s.price = slices.Repeat([]int64{Forbidden}, len(s.room))
	var top int64
	if len(given) > 0 {
		top = slices.Max(given)
	}
	for r := range rows {
		row, least := s.row(r), int64(Forbidden/32)
		for c, cost := range row {
			if given != nil {
				cost += top - given[c]
			}
			least = min(least, cost)
		}
		for c, cost := range row {
			s.price[c] = min(s.price[c], cost-least)
		}
	}
	for c, price := range s.price {
		if price > Forbidden/2 {
			s.price[c] = 0
		}
	}
}

func (s *solver) row(r int) []int64 { return s.cost[r*len(s.room):][:len(s.room)] }

// shortestPath runs Dijkstra's search from a row to the nearest column with
// room, which it returns, or -1. It then lowers the prices of the columns passed.
func (s *solver) shortestPath(root int) (end, effort int) {
	s.search++
	s.seen[root] = s.search
	open, settled := s.open, s.settled[:0]
	for c := range open {
		open[c] = label{2 * Forbidden, c}
	}
	nearest := s.relax(open, root, 0)
	for effort = len(open); nearest >= 0; effort += len(open) {
		at := open[nearest]
		if s.room[at.column] > 0 {
			for _, l := range settled {
				s.price[l.column] += l.distance - at.distance
			}
			return at.column, effort
		}
		settled = append(settled, at)
		open[nearest] = open[len(open)-1]
		open = open[:len(open)-1]
		scanned := false
		for _, share := range s.shares[at.column] {
			if r := share.Row; s.seen[r] != s.search {
				s.seen[r], s.entered[r], scanned = s.search, at.column, true
				nearest = s.relax(open, r, at.distance-s.row(r)[at.column]+s.price[at.column])
			}
		}
		if !scanned {
			nearest = s.relax(open, root, 0) // changes no label
		}
	}
	return -1, effort
}

// relax offers the open columns a way through a row at the given distance. It
// returns the place of the nearest one, preferring one with room, or -1.
func (s *solver) relax(open []label, row int, distance int64) int {
	cost, price := s.row(row), s.price
	nearest, least := -1, int64(Forbidden/2)
	for k := range open {
		l := &open[k]
		if d := distance + cost[l.column] - price[l.column]; d < l.distance {
			l.distance, s.reached[l.column] = d, row
		}
		if l.distance <= least && (l.distance < least || s.room[l.column] > 0) {
			nearest, least = k, l.distance
		}
	}
	return nearest
}

// augment sends as many units as it can, up to a limit, along the path found.
func (s *solver) augment(root, end, limit int) int {
	units := min(limit, s.room[end])
	for r := s.reached[end]; r != root; r = s.reached[s.entered[r]] {
		shares := s.shares[s.entered[r]]
		units = min(units, shares[find(shares, r)].Units)
	}
	s.room[end] -= units
	for column := end; ; {
		r := s.reached[column]
		s.send(r, column, units)
		if r == root {
			return units
		}
		column = s.entered[r]
		s.send(r, column, -units)
	}
}

func (s *solver) send(row, column, units int) {
	shares := s.shares[column]
	k := find(shares, row)
	if k < 0 {
		s.shares[column] = append(shares, Share{row, units})
	} else if shares[k].Units += units; shares[k].Units == 0 {
		s.shares[column] = slices.Delete(shares, k, k+1)
	}
}

func find(shares []Share, row int) int {
	return slices.IndexFunc(shares, func(s Share) bool { return s.Row == row })
}
