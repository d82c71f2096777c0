package gadget

import (
	"fmt"
	"math"
	"strconv"

	"github.com/dtgw/dtgw/wasm/internal/scene"
)

// separator draws a separation layer as a bar, after the clause j or, if j is
// -1, after a variable.
func (t *strip) separator(x float64, j int) {
	w := t.separatorWidth()
	colour := t.s.Theme.Ink.Mix(t.s.Theme.Panel, 0.3)
	if t.litPart(Separation) || t.To.Unfolded&Separation != 0 {
		colour = t.s.Theme.Glow
	}
	for of, row := range t.rows {
		t.row(side(of), Separation, func() {
			t.s.Fill(across(row, x+w*0.27, x+w*0.73), 3, colour)
			t.s.Hit(across(row, x, x+w), scene.Target{Kind: HitPart, A: int(Separation), B: j})
		})
	}
	t.under(Path, Separation, func() {
		t.s.Line(scene.Pt(x+w/2, t.rows[sideG].Bottom()), scene.Pt(x+w/2, t.rows[sideH].Y), 2, t.s.Theme.Panel.Mix(t.s.Theme.Accent, 0.3))
	})
}

// stray draws the pair that WarpSeparation adds after clause j.
func (t *strip) stray(j int, last scene.Rect, x float64) {
	committed := func(st *State) float64 {
		if st.Move.Cheat == WarpSeparation && st.Move.At == j {
			return 1
		}
		return 0
	}
	t.s.Faded(scene.Lerp(committed(t.From.State), committed(t.To.State), t.T)*(1-t.drawer), func() {
		x += t.separatorWidth() / 2
		top, end, bad := t.rows[sideG].Bottom(), scene.Lerp(x, last.Center().X, t.T), t.s.Theme.Bad
		t.s.Ribbon(scene.Span{X0: x - 5, X1: x + 5, Y: top}, scene.Span{X0: end - 7, X1: end + 7, Y: last.Y}, bad)
		t.s.Frame(last, 7, 3, bad)
		t.s.Fill(across(t.rows[sideG], x-4, x+4), 3, bad)
		if st := t.shown(); st != nil && st.Stray > 0 {
			t.s.Pill(scene.Pt(x, top-t.text*0.6), "+"+strconv.Itoa(st.Stray), centred(t.text*1.2, bad.Legible(), true), bad)
		}
	})
}

// pile draws a stack of cards that stands for many layers, and returns the top one.
func pile(s *scene.Scene, r scene.Rect, of side) scene.Rect {
	step := min(3, r.W/12)
	top := scene.R(r.X, r.Y, r.W-2*step, r.H)
	for k := 2.0; k >= 0; k-- {
		card(s, scene.R(top.X+k*step, top.Y+k*step, top.W, top.H-2*k*step), of)
	}
	return top
}

// folded draws run k of a section's folds as one pile, with its count and cost.
func (t *strip) folded(section Part, k int, fold Window, x0, x1 float64) {
	x1 -= 4
	part, title := section, "more"
	target := scene.Target{Kind: HitMore, A: int(section), B: [3]int{fold.To - 1, fold.From}[k]}
	if k == 2 {
		part, title, target = Padding, "padding", scene.Target{Kind: HitPart, A: int(Padding)}
	}
	for of, row := range t.rows {
		t.row(side(of), part, func() {
			r := across(row, x0, x1)
			t.count(pile(t.s, r, side(of)), fold.To-fold.From)
			t.s.Hit(r, target)
			if t.Pointed == target || t.hides(section, fold) {
				glow(t.s, r)
			}
		})
	}
	t.heading(part, title, x0, x1)
	least := 0
	if section == Blocks {
		least = leastBlock * (fold.To - fold.From)
	}
	t.straight(part, x0, x1, least, func(st *State) (sum int) {
		for i := fold.From; i < fold.To; i++ {
			if section == Blocks {
				sum += st.ClauseCost(i)
			} else {
				sum += st.Variables[i]
			}
		}
		return sum
	})
}

// hides reports whether a fold holds something that is pointed at.
func (t *strip) hides(section Part, fold Window) bool {
	for i := fold.From; i < fold.To && t.Pointed.Kind != ""; i++ {
		if section == Blocks && t.litLayer(i, sideG, 1) ||
			section == Variables && (LitLiteral(t.Pointed, literalAt(2*i), -1, 0) || LitLiteral(t.Pointed, literalAt(2*i+1), -1, 0)) {
			return true
		}
	}
	return false
}

func (t *strip) count(r scene.Rect, n int) {
	style := centred(t.text, t.s.Theme.Muted, true)
	style.Size = max(9, min(t.text, t.text*(r.W+2)/style.Width(times(n))))
	t.s.Text(r.Center(), times(n), style)
}

func (t *strip) heading(part Part, title string, x0, x1 float64) {
	style := centred(max(11, t.text*0.75), t.s.Theme.Muted.Fade(t.opacity(part)), false)
	if style.Width(title) > x1-x0+12 {
		title = title[:3]
	}
	t.s.Text(across(t.title, x0, x1).Center(), title, style)
}

func (t *strip) tail() {
	y := t.In.Layout
	x0 := t.clauseX(y.M)
	x1 := x0 + t.to.tail
	for of, row := range t.rows {
		t.row(side(of), Tail, func() {
			r := across(row, x0, x1)
			top := pile(t.s, r, side(of))
			anchors, count := top.Inset(top.W*0.12, top.H*0.06).SplitY(top.H*0.62, 0)
			c := t.anchorCast(anchors)
			t.layer(t.s, &c, side(of), y.Tail())
			t.count(across(count, top.X, top.Right()), y.Layers()-y.Tail())
			t.s.Hit(r, scene.Target{Kind: HitPart, A: int(Tail)})
			if t.litPart(Tail) || t.To.Unfolded&Tail != 0 {
				glow(t.s, r)
			}
		})
	}
	t.heading(Tail, "tail", x0, x1)
	t.straight(Tail, x0, x1, 0, func(st *State) int { return st.Tail })
}

// The most edges or layers that an unfolded part draws in detail, and at all.
const (
	detailedItems = 270
	drawnItems    = 1000
)

// unfolded lays out every edge of a separation layer, or every layer of the tail.
func (v View) unfolded(s *scene.Scene, r scene.Rect, text float64) {
	part := v.To.Unfolded & (Separation | Tail)
	if part == 0 {
		part = v.From.Unfolded
	}
	y := v.In.Layout
	total, item := len(v.In.G.Layers[1]), separationEdge
	title := fmt.Sprintf("One separation layer: %d edges, in G and in H", total)
	if part&Separation == 0 {
		total, item = y.Layers()-y.Tail(), tailLayer
		title = fmt.Sprintf("The tail: %d layers, each with the four anchor edges", total)
	}
	if total > drawnItems {
		title += fmt.Sprintf(" (the first %d are drawn)", drawnItems)
	}
	s.Fill(r, 10, s.Theme.Well)
	s.Frame(r, 10, 2, s.Theme.Glow)
	if v.To.Unfolded&part != 0 {
		s.Hit(r, scene.Target{Kind: HitPart, A: int(part & (Separation | Tail)), B: -1})
	}
	head, body := r.Inset(12, 8).SplitY(text*1.4, 4)
	style := scene.Style{Size: text, Color: s.Theme.Ink, Bold: true}
	style.Size = max(11, min(text, text*head.W/style.Width(title)))
	s.Text(head.At(0, 0.5), style.Fit(title, head.W), style)
	drawn := min(total, drawnItems)
	rows := max(1, int(math.Round(math.Sqrt(float64(drawn)*body.H/max(1, body.W)))))
	columns := (drawn + rows - 1) / rows
	w, h := body.W/float64(columns), body.H/float64(rows)
	for i := range int(float64(drawn) * scene.Clamp(2*v.T, 0, 1)) {
		item(s, scene.R(body.X+float64(i%columns)*w, body.Y+float64(i/columns)*h, w, h).Inset(w*0.1, h*0.1), total <= detailedItems)
	}
}

func separationEdge(s *scene.Scene, r scene.Rect, detailed bool) {
	a, b := r.At(0.2, 0.8), r.At(0.8, 0.2)
	s.Line(a, b, 1.5, s.Theme.Ink)
	if detailed {
		radius := math.Round(max(2, min(r.W, r.H)*0.15))
		s.Dot(a, radius, s.Theme.Muted)
		s.Dot(b, radius, s.Theme.Muted)
	}
}

func tailLayer(s *scene.Scene, r scene.Rect, detailed bool) {
	s.Fill(r, 3, s.Theme.Panel.Mix(s.Theme.G, 0.2))
	for k := 1.0; detailed && k <= 4; k++ {
		s.Line(r.At(0.22, k/5), r.At(0.78, k/5), 1.2, s.Theme.Ink)
	}
}
