// Package exact finds a cheapest vertex mapping and warping path by branch and
// bound. It sees signatures only as symbols with a cost between them.
package exact

// An Entry says that a vertex shows a symbol in some layer.
type Entry struct{ Vertex, Symbol int32 }

// A Cell warps layer I of G to layer J of H.
type Cell struct{ I, J int }

// A Problem asks for the permutation M and the warping path that minimise the
// sum, over the path's cells (i,j) and all vertices u, of Cost(u's symbol in
// G[i], M(u)'s symbol in H[j]). The caller pads the smaller graph.
type Problem struct {
	N int // vertices on each side
	// G and H list each layer's entries, in any order; there is at least one
	// layer. A vertex without an entry shows symbol 0. Symbols are small
	// non-negative numbers, and each side may have its own.
	G, H [][]Entry
	// Cost prices a symbol of G against a symbol of H. It is finite and not
	// negative, but need not be a metric.
	Cost func(g, h int32) float64
	// Integer promises that every cost is a whole number.
	Integer bool
	// Allowed is nil, or lists each vertex's possible partners; a nil list
	// allows all. A pin is a list of one.
	Allowed [][]int
	// Band w keeps the path within -w-max(0,U-T) <= i-j <= w+max(0,T-U).
	Band *int
	// MaxLength limits the cells of the path, unless it is 0.
	MaxLength int
}

// An Answer is a permutation and a warping path, with their cost.
type Answer struct {
	Mapping []int
	Path    []Cell
	Cost    float64
}

// Options steer a search. The zero value runs until the optimum is proved.
type Options struct {
	// Incumbent is an answer to beat. It must obey the problem's limits, and its
	// Cost must be right.
	Incumbent *Answer
	// Threshold ends the search once an answer costs at most this much, or the
	// lower bound exceeds it.
	Threshold *float64
	// Budget ends the search after this much work, unless it is 0. A unit takes
	// about a nanosecond natively, and the count is deterministic.
	Budget int64
	// Stop is called after about every half a million units of work. True ends the search.
	Stop func() bool
	// Event receives what the search does.
	Event func(Event)
	// NodeEvents limits how many Branch and Prune events are sent.
	NodeEvents int
}

// A Result is what a search found and proved.
type Result struct {
	// Best has a nil Mapping and an infinite Cost if there is no answer yet.
	// Together with Proved, that means that the limits admit none.
	Best       Answer
	LowerBound float64
	Proved     bool // Best is optimal
	Nodes      int
}

// An EventKind says what the search has just done.
type EventKind int

// The kinds of event.
const (
	Improved EventKind = iota // Mapping and Path are a cheaper answer, of cost Cost
	Bound                     // LowerBound rose
	Branch                    // Choice led to a node at Depth, with the bound Cost
	Prune                     // the node at Depth was given up
)

// A Choice pairs vertex G with vertex H or, if Layers is set, warps layer G to
// layer H; or, if Excluded is set, forbids that.
type Choice struct {
	G, H     int
	Layers   bool
	Excluded bool
}

// An Event is one step of the search. Its slices belong to the receiver.
type Event struct {
	Kind EventKind
	// Mapping holds, for Branch and Prune, the pairs settled at the node and -1
	// elsewhere.
	Mapping []int
	// Path is, for Branch and Prune, the node's most promising path, or nil.
	Path       []Cell
	Cost       float64
	Best       float64
	LowerBound float64
	Depth      int // the root has 0
	Choice     Choice
	Nodes      int
}
