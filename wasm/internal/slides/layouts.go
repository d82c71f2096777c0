package slides

import (
	"github.com/dtgw/dtgw/wasm/internal/scene"
	"github.com/dtgw/dtgw/wasm/internal/views"
)

// A Layout places some views of a picture in a rectangle.
type Layout func(s *scene.Scene, r scene.Rect, p views.Picture)

// NarrowHeight is the height that the layouts need on a phone.
const NarrowHeight = 520

// Split gives a share of r to a first view, on the left or, on a phone, on top.
func Split(s *scene.Scene, r scene.Rect, wide, narrow float64) (first, second scene.Rect) {
	if Narrow(s) {
		return r.SplitY(r.H*narrow, 8)
	}
	return r.SplitX(r.W*wide, 20)
}

// Films shows the two strips alone.
func Films(s *scene.Scene, r scene.Rect, p views.Picture) { p.Strips(s, r) }

// Layers shows one pair of layers side by side, with no costs between them.
func Layers(s *scene.Scene, r scene.Rect, p views.Picture) {
	g, h := r.SplitX((r.W-12)/2, 12)
	if Narrow(s) {
		g, h = r.SplitY((r.H-8)/2, 8)
	}
	p.LayerOfG(s, g)
	p.LayerOfH(s, h)
}

// Priced shows one pair of layers and works out its cost.
func Priced(s *scene.Scene, r scene.Rect, p views.Picture) {
	if !Narrow(s) {
		p.Pair(s, r)
		return
	}
	pair, ledger := r.SplitY(r.H*0.48, 8)
	p.Pair(s, pair)
	p.Ledger(s, ledger.Inset(r.W*0.22, 0))
}

// PairAndMatrix shows one pair of layers beside the matrix and the sum.
func PairAndMatrix(s *scene.Scene, r scene.Rect, p views.Picture) {
	pair, sums := Split(s, r, 0.62, 0.38)
	g, h := pair.SplitX((pair.W-10)/2, 10)
	p.LayerOfG(s, g)
	p.LayerOfH(s, h)
	p.Sums(s, sums)
}

// FilmsAndMatrix shows the strips beside the matrix and the sum.
func FilmsAndMatrix(s *scene.Scene, r scene.Rect, p views.Picture) {
	films, sums := Split(s, r, 0.56, 0.32)
	p.Strips(s, films)
	p.Sums(s, sums)
}

// BothMatrices shows the strips and the sum with both the vertices' and the
// layers' costs.
func BothMatrices(s *scene.Scene, r scene.Rect, p views.Picture) {
	left, right := Split(s, r, 0.42, 0.52)
	films, sum := left.SplitY(max(0, left.H-62), 6)
	p.Strips(s, films)
	p.Tally(s, sum)
	vertices, layers := right.SplitX(right.W*0.45, 12)
	if spare := right.H - right.W*0.65; spare > 0 {
		vertices, layers = vertices.Inset(0, spare/2), layers.Inset(0, spare/2)
	}
	p.Assignment(s, vertices)
	p.Heat(s, layers)
}

// NamedFilms shows the strips over a key to their vertices: both networks with
// all their layers merged.
func NamedFilms(s *scene.Scene, r scene.Rect, p views.Picture) {
	films, key := Split(s, r, 0.78, 0.6)
	p.Strips(s, films)
	g, h := key.SplitY((key.H-8)/2, 8)
	if Narrow(s) {
		g, h = key.SplitX((key.W-8)/2, 8)
	}
	p.LayerOfG(s, g)
	p.LayerOfH(s, h)
}
