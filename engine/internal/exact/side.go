package exact

import (
	"cmp"
	"slices"
)

// A side is one graph with equal layers stored once and twins (vertices that
// neither a layer nor a constraint tells apart) merged into classes.
type side struct {
	layers  [][]Entry // the distinct layers; after merge, Vertex is a class
	layerOf []int32   // the distinct layer shown at each time
	repeats []bool    // whether the next time shows the same layer
	classOf []int32
	members [][]int
	symbols []int32 // the caller's number for each symbol

	fresh int32 // an unused class number, while classes are being split
	split map[Entry]int32
}

// newSide finds the distinct layers, and the vertices that they tell apart.
func newSide(layers [][]Entry, n int, m *meter) *side {
	s := &side{classOf: make([]int32, n), fresh: 1, split: map[Entry]int32{}}
	type memory struct {
		first *Entry
		size  int
	}
	byMemory, byHash := map[memory]int32{}, map[uint64][]int32{}
	shown := make([]int32, n)
	for _, layer := range layers {
		where := memory{size: len(layer)}
		if len(layer) > 0 {
			where.first = &layer[0]
		}
		id, seen := byMemory[where]
		if !seen && m.spend(50+8*len(layer)) {
			id = s.intern(layer, byHash, shown)
			byMemory[where] = id
		}
		s.layerOf = append(s.layerOf, id)
	}
	s.repeats = make([]bool, len(layers))
	for i := 1; i < len(layers); i++ {
		s.repeats[i-1] = s.layerOf[i-1] == s.layerOf[i]
	}
	for _, layer := range s.layers {
		if m.spend(30 * len(layer)) {
			s.refine(layer)
		}
	}
	return s
}

// intern returns the number of the distinct layer equal to layer. It needs
// shown to be all zeros, and leaves it so.
func (s *side) intern(layer []Entry, byHash map[uint64][]int32, shown []int32) int32 {
	var hash uint64
	for _, e := range layer {
		shown[e.Vertex] = e.Symbol
		x := (uint64(e.Vertex)<<32 | uint64(e.Symbol)) * 0x9e3779b97f4a7c15
		hash += (x ^ x>>29) * 0xbf58476d1ce4e5b9
	}
	at := slices.IndexFunc(byHash[hash], func(id int32) bool {
		return len(s.layers[id]) == len(layer) &&
			!slices.ContainsFunc(s.layers[id], func(e Entry) bool { return shown[e.Vertex] != e.Symbol || e.Symbol == 0 })
	})
	for _, e := range layer {
		shown[e.Vertex] = 0
	}
	if at >= 0 {
		return byHash[hash][at]
	}
	id := int32(len(s.layers))
	s.layers = append(s.layers, layer)
	byHash[hash] = append(byHash[hash], id)
	return id
}

// refine splits every class by the symbols that marks gives its vertices.
func (s *side) refine(marks []Entry) {
	if len(s.split) > 64 {
		s.split = map[Entry]int32{} // clearing a map takes as long as it once was
	}
	clear(s.split)
	for _, e := range marks {
		if e.Symbol == 0 {
			continue
		}
		key := Entry{s.classOf[e.Vertex], e.Symbol}
		class, seen := s.split[key]
		if !seen {
			class = s.fresh
			s.fresh++
			s.split[key] = class
		}
		s.classOf[e.Vertex] = class
	}
}

// merge numbers the classes from 0 and rewrites the layers in terms of them.
// Symbols are renumbered from 0 too, the others in rising order of weight.
func (s *side) merge(weight func(symbol int32) float64, m *meter) {
	number := map[int32]int32{}
	for v, class := range s.classOf {
		if _, seen := number[class]; !seen {
			number[class] = int32(len(s.members))
			s.members = append(s.members, nil)
		}
		s.classOf[v] = number[class]
		s.members[s.classOf[v]] = append(s.members[s.classOf[v]], v)
	}
	rank := s.rankSymbols(weight, m)
	for id, layer := range s.layers {
		if !m.spend(10 * len(layer)) {
			return
		}
		merged := make([]Entry, 0, min(len(layer), len(s.members)))
		for _, e := range layer {
			if class := s.classOf[e.Vertex]; e.Symbol != 0 && s.members[class][0] == int(e.Vertex) {
				merged = append(merged, Entry{class, rank[e.Symbol]})
			}
		}
		s.layers[id] = merged
	}
}

func (s *side) rankSymbols(weight func(symbol int32) float64, m *meter) []int32 {
	s.symbols = []int32{0}
	weights := []float64{0} // negative for a symbol that is not in use
	for _, layer := range s.layers {
		m.spend(3 * len(layer))
		for _, e := range layer {
			for len(weights) <= int(e.Symbol) {
				weights = append(weights, -1)
			}
			if weights[e.Symbol] < 0 && m.spend(200) {
				weights[e.Symbol] = weight(e.Symbol)
				s.symbols = append(s.symbols, e.Symbol)
			}
		}
	}
	slices.SortFunc(s.symbols[1:], func(a, b int32) int { return cmp.Compare(weights[a], weights[b]) })
	rank := make([]int32, len(weights))
	for r, symbol := range s.symbols {
		rank[symbol] = int32(r)
	}
	return rank
}

// show writes a layer's symbols into a slice by class; hide clears them again.
func (s *side) show(layer int32, symbols []int32) {
	for _, e := range s.layers[layer] {
		symbols[e.Vertex] = e.Symbol
	}
}

func (s *side) hide(layer int32, symbols []int32) {
	for _, e := range s.layers[layer] {
		symbols[e.Vertex] = 0
	}
}

func (s *side) sizes() []int64 {
	sizes := make([]int64, len(s.members))
	for class, members := range s.members {
		sizes[class] = int64(len(members))
	}
	return sizes
}
