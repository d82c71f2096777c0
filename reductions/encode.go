package reductions

import "github.com/dtgw/dtgw/engine"

// Mapping returns the vertex mapping that encodes a, an assignment to all the
// variables of in.Formula: true literals go to ⊤, false ones to ⊥, and every
// other vertex to its copy. On its best path it costs 42m, plus 2 for each
// clause that a leaves false.
func (in *Instance) Mapping(a Assignment) engine.Mapping {
	m := make(engine.Mapping, len(in.placeG))
	for u, at := range in.placeG {
		partner := u
		if u < 2*in.Layout.N && !a[u/2] {
			partner = u ^ 1
		}
		m[at] = in.placeH[partner]
	}
	return m
}

// Assignment reads the variables of in.Formula from a mapping: a variable is
// true if its vertex goes to its ⊤. The flag says whether each variable's two
// vertices go to its ⊤ and ⊥, as in every answer that meets the threshold.
func (in *Instance) Assignment(m engine.Mapping) (a Assignment, faithful bool) {
	a, faithful = make(Assignment, in.Layout.N), true
	for v := range a {
		positive, negative := m[in.placeG[2*v]], m[in.placeG[2*v+1]]
		top, bottom := in.placeH[2*v], in.placeH[2*v+1]
		a[v] = positive == top
		faithful = faithful && (positive == top && negative == bottom || positive == bottom && negative == top)
	}
	return a, faithful
}

// Path returns the warping path that selects, in each clause j of in.Formula,
// the literal at position selected[j], from 0 to 2: it warps the middle layer
// of G's block to that layer of H's block, and is diagonal outside the blocks.
func (in *Instance) Path(selected []int) engine.Path {
	y := in.Layout
	path := make(engine.Path, 0, y.Layers()+y.M)
	for i := range y.Layers() {
		at := i - y.Block(0)
		if at < 0 || i >= y.Tail() || at%4 != 1 {
			path = append(path, engine.Cell{I: i, J: i})
			continue
		}
		switch selected[at/4] {
		case 0:
			path = append(path, engine.Cell{I: i, J: i - 1}, engine.Cell{I: i + 1, J: i})
		case 1:
			path = append(path, engine.Cell{I: i, J: i})
		default:
			path = append(path, engine.Cell{I: i - 1, J: i}, engine.Cell{I: i, J: i + 1})
		}
	}
	return path
}

// Hints returns what the proof establishes, as ordinary engine settings: band 1,
// each literal allowed only its variable's ⊤ and ⊥, and every other vertex
// pinned to its copy. They say nothing about which variables are true. Under
// them the distance is 42m, plus 2 for each clause that must fail.
func (in *Instance) Hints() engine.Settings {
	band := 1
	s := engine.Settings{Band: &band, Allowed: make(map[int][]int, 2*in.Layout.N)}
	for u, at := range in.placeG {
		if u < 2*in.Layout.N {
			s.Allowed[at] = []int{in.placeH[u&^1], in.placeH[u|1]}
		} else {
			s.Pins = append(s.Pins, engine.Pair{G: at, H: in.placeH[u]})
		}
	}
	return s
}
