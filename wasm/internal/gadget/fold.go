package gadget

import "github.com/dtgw/dtgw/wasm/internal/scene"

// A Window is the range of items, From to To-1, that is in sight.
type Window struct{ From, To int }

// Page returns the window of the given size that holds the focus. It moves a
// whole page at a time.
func Page(total, size, focus int) Window {
	size = max(1, min(size, total))
	from := max(0, min(focus/size*size, total-size))
	return Window{from, min(total, from+size)}
}

// A section is the variables or the clauses of a strip, in four runs: folded,
// in sight, folded, and the folded padding. Any run may be empty.
type section struct {
	Window
	unpadded, total int
}

func newSection(unpadded, total, size, focus int) section {
	return section{Page(unpadded, size, focus), unpadded, total}
}

// folds returns the runs that are folded.
func (c section) folds() [3]Window {
	return [3]Window{{0, c.From}, {c.To, c.unpadded}, {c.unpadded, c.total}}
}

func (c section) foldCount() (n float64) {
	for _, fold := range c.folds() {
		if fold.To > fold.From {
			n++
		}
	}
	return n
}

// offset returns how far from the section's start item i begins.
func (c section) offset(i int, open, folded float64) float64 {
	x := open * float64(max(0, min(i, c.To)-c.From))
	for _, fold := range c.folds() {
		if fold.To > fold.From {
			x += folded * scene.Phase(float64(i), float64(fold.From), float64(fold.To))
		}
	}
	return x
}

// A folding shares the width of a strip between its parts.
type folding struct {
	variables, clauses     section
	variable, clause, fold float64 // the width of one of each
	tail                   float64
}

func (v View) folding(look Look, r scene.Rect) folding {
	y, width := v.In.Layout, r.W
	clauseWidth := max(150, min(r.H*0.44, width*0.2)) // the least that one needs
	variableWidth := clauseWidth / 4
	n, m := Unpadded(v.In)
	if look.Unfolded&Padding != 0 {
		n, m = y.N, y.M
	}
	f := folding{fold: scene.Clamp(width*0.05, 24, 56), tail: scene.Clamp(width*0.065, 36, 76)}
	inSight := func(c section) float64 { return float64(c.To - c.From) }
	room := func() float64 { return width - f.tail - f.fold*(f.variables.foldCount()+f.clauses.foldCount()) }
	f.variables = newSection(n, y.N, int(width*0.22/variableWidth), look.Variable)
	for size := min(m, int(width/clauseWidth)); ; size-- {
		f.clauses = newSection(m, y.M, size, look.Clause)
		if size <= 1 || room() >= inSight(f.variables)*variableWidth+inSight(f.clauses)*clauseWidth {
			break
		}
	}
	scale := min(2.2, room()/max(1, inSight(f.variables)*variableWidth+inSight(f.clauses)*clauseWidth))
	f.variable, f.clause = variableWidth*scale, clauseWidth*scale
	return f
}

func (f folding) variableOffset(v int) float64 { return f.variables.offset(v, f.variable, f.fold) }

func (f folding) clauseOffset(j int) float64 {
	return f.variableOffset(f.variables.total) + f.clauses.offset(j, f.clause, f.fold)
}

func (f folding) width() float64 { return f.clauseOffset(f.clauses.total) + f.tail }
