package model

import "slices"

// An Entry says that a vertex, or a class of vertices, shows a symbol.
type Entry struct{ Vertex, Symbol int32 }

// A run says that a class shows a symbol from layer start on.
type run struct{ start, symbol int32 }

// A change is a class's step from one symbol to another between two layers.
type change struct{ class, from, to int32 }

// A Side is one temporal graph as symbols. Equal layers form a kind, and
// vertices that show equal symbols in every layer form a class.
type Side struct {
	N     int
	Kinds [][]Entry // by vertex, in order; the vertices left out show symbol 0
	Kind  []int32   // of each layer
	Class []int32   // of each vertex

	classes int
	active  [][]Entry  // of each kind, by class, in order
	runs    [][]run    // of each class; before the first, it shows symbol 0
	changes [][]change // into each layer
	symbols [][]int32  // that each class shows, in order, without the blank

	changeCount int
	density     float64 // the classes that are not blank, on average over the layers
	blankCost   []int64 // of each layer against a blank one, if no vertex is deleted
	mostOverlap int64   // of any one layer, in steps of the packing
}

// NewSide returns the side on n vertices whose layer i has the entries
// layers[index[i]], in order of vertex. It takes time linear in the entries
// given plus, for each layer, the classes that have an entry.
func NewSide(n int, layers [][]Entry, index []int32) *Side {
	s := &Side{N: n, Kind: make([]int32, len(index))}
	var kinds interner
	kindOf := make([]int32, len(layers))
	for k, layer := range layers {
		kindOf[k] = kinds.id(layer)
	}
	for i, k := range index {
		s.Kind[i] = kindOf[k]
	}
	s.Kinds = kinds.lists
	s.findClasses()
	s.findChanges()
	s.findRuns()
	return s
}

// Symbol returns what a vertex shows in a layer.
func (s *Side) Symbol(layer, vertex int) int32 {
	entries := s.Kinds[s.Kind[layer]]
	k, found := slices.BinarySearchFunc(entries, vertex, func(e Entry, v int) int { return int(e.Vertex) - v })
	if !found {
		return 0
	}
	return entries[k].Symbol
}

// findClasses splits the vertices by each kind in turn.
func (s *Side) findClasses() {
	parts := newRefinement(s.N)
	for _, entries := range s.Kinds {
		parts.split(entries)
	}
	s.Class, s.classes = parts.numbered()
	if s.classes == s.N {
		s.active = s.Kinds
		return
	}
	first := make([]int32, s.classes)
	for v := s.N - 1; v >= 0; v-- {
		first[s.Class[v]] = int32(v)
	}
	s.active = make([][]Entry, len(s.Kinds))
	var active []Entry
	for k, entries := range s.Kinds {
		active = active[:0]
		for _, e := range entries {
			if class := s.Class[e.Vertex]; first[class] == e.Vertex {
				active = append(active, Entry{class, e.Symbol})
			}
		}
		s.active[k] = slices.Clone(active)
	}
}

func (s *Side) findChanges() {
	s.changes = make([][]change, len(s.Kind))
	shown, next := make([]int32, s.classes), make([]int32, s.classes)
	var before []Entry
	var found []change
	for i, kind := range s.Kind {
		found = found[:0]
		for _, e := range s.active[kind] {
			next[e.Vertex] = e.Symbol
			if shown[e.Vertex] == 0 {
				found = append(found, change{e.Vertex, 0, e.Symbol})
			}
		}
		for _, e := range before {
			if next[e.Vertex] != e.Symbol {
				found = append(found, change{e.Vertex, e.Symbol, next[e.Vertex]})
			}
			shown[e.Vertex] = 0
		}
		s.changeCount += len(found)
		s.density += float64(len(s.active[kind])) / float64(len(s.Kind))
		s.changes[i], before, shown, next = slices.Clone(found), s.active[kind], next, shown
	}
}

func (s *Side) findRuns() {
	counts, last := make([]int, s.classes), int32(0)
	for _, changes := range s.changes {
		for _, c := range changes {
			counts[c.class]++
			last = max(last, c.to)
		}
	}
	s.runs, s.symbols = make([][]run, s.classes), make([][]int32, s.classes)
	free := make([]run, s.changeCount)
	for class, count := range counts {
		s.runs[class], free = free[:0:count], free[count:]
	}
	for i, changes := range s.changes {
		for _, c := range changes {
			s.runs[c.class] = append(s.runs[c.class], run{int32(i), c.to})
		}
	}
	seenBy := make([]int, last+1)
	for class, runs := range s.runs {
		seenBy[0] = class + 1
		for _, r := range runs {
			if seenBy[r.symbol] != class+1 {
				seenBy[r.symbol], s.symbols[class] = class+1, append(s.symbols[class], r.symbol)
			}
		}
		slices.Sort(s.symbols[class])
	}
}
