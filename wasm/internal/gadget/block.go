package gadget

import (
	"strconv"

	"github.com/dtgw/dtgw/engine"
	"github.com/dtgw/dtgw/wasm/internal/scene"
)

// leastBlock is the least that a clause's block can cost.
const leastBlock = 42

// A blockPlan places the six layers of a clause: frames[side][layer].
type blockPlan [2][3]scene.Rect

func planBlock(g, h scene.Rect, gap float64) (plan blockPlan) {
	for of, row := range [2]scene.Rect{g, h} {
		w := (row.W - 2*gap) / 3
		for k := range 3 {
			plan[of][k] = scene.R(row.X+float64(k)*(w+gap), row.Y, w, row.H)
		}
	}
	return plan
}

// blockRow draws the three layers of clause j in one graph. If explained is a
// pair of the block, the vertices that make its cost are ringed.
func (v View) blockRow(s *scene.Scene, plan *blockPlan, j int, of side, explained *engine.Cell) {
	first := v.In.Layout.Block(j)
	for k, r := range plan[of] {
		card(s, r, of)
		target := scene.Target{Kind: HitClause, A: j}
		if of == sideH {
			target = scene.Target{Kind: HitWarping, A: j, B: k}
		}
		s.Hit(r, target)
		c := v.blockCast(r, j)
		if of == sideH {
			hole(s, c.seats[3*k+2])
		}
		spots := v.layer(s, &c, of, first+k)
		if explained != nil && k == [2]int{explained.I, explained.J}[of] {
			v.ringMismatches(s, &c, &spots, of, *explained)
		} else if explained == nil {
			v.ringSelected(s, &c, &spots, of, k)
		}
		if of == sideG && k == 1 {
			for _, l := range v.In.Formula.Clauses[j] {
				at := spots[c.index(v.In.Layout.Literal(l))]
				s.Hit(scene.Around(at.Point, at.radius+2), scene.Target{Kind: HitLiteral, A: int(l)})
			}
		}
		if v.litLayer(j, of, k) {
			glow(s, r)
		}
	}
}

// hole marks the one seat of the clause that a layer of H leaves without an edge.
func hole(s *scene.Scene, p spot) {
	s.Dot(p.Point, p.radius, s.Theme.Panel)
	s.Ring(p.Point, scene.Circle, p.radius, max(1.5, p.radius*0.13), s.Theme.Ink)
}

func (v View) litLayer(j int, of side, k int) bool {
	switch t := v.Pointed; {
	case t.Kind == HitLiteral || t.Kind == HitVariable:
		for at, l := range v.In.Formula.Clauses[j] {
			if LitLiteral(t, l, j, at) && k == [2]int{1, at}[of] {
				return true
			}
		}
	case !LitClause(t, j):
	case t.Kind == HitWarping:
		return k == [2]int{1, t.B}[of]
	case t.Kind == HitPair:
		return k == [2]int{t.B / 3, t.B % 3}[of]
	default:
		return true
	}
	return false
}

// ringSelected marks the selected literal, and the seat that it meets in H: in
// green if that has an edge, in red if it is the hole.
func (v View) ringSelected(s *scene.Scene, c *cast, spots *[castSize]spot, of side, k int) {
	st := v.shown()
	if st == nil || k != [2]int{1, st.Selected[c.clause]}[of] {
		return
	}
	position := st.Selected[c.clause]
	u := v.In.Layout.Literal(v.In.Formula.Clauses[c.clause][position])
	colour := s.Theme.Good
	if !touches(v.edges(sideH, v.In.Layout.Block(c.clause)+position), st.Partners[u]) {
		colour = s.Theme.Bad
	}
	if of == sideH {
		u = st.Partners[u]
	}
	if i := c.index(u); i >= 0 {
		halo(s, spots[i], colour.Fade(v.opacity(Path)))
	}
}

// ringMismatches rings each vertex that has an edge in just one layer of a pair.
func (v View) ringMismatches(s *scene.Scene, c *cast, spots *[castSize]spot, of side, pair engine.Cell) {
	first := v.In.Layout.Block(c.clause)
	for _, u := range c.vertices[:c.size] {
		partner := v.To.State.Partners[u]
		differ := touches(v.edges(sideG, first+pair.I), u) != touches(v.edges(sideH, first+pair.J), partner)
		if i := c.index([2]int{u, partner}[of]); differ && i >= 0 {
			halo(s, spots[i], s.Theme.Bad.Fade(v.T))
		}
	}
}

// rung returns pair r, from 0 to 3, of a warping. The short warping gives its
// middle pair twice, so that any warping can slide into any other.
func rung(selected, r int) engine.Cell {
	if selected == 1 && r >= 2 {
		r--
	}
	return Warpings[selected][r]
}

// blockRibbons draws the path through clause j, with the cost of each pair.
func (v View) blockRibbons(s *scene.Scene, plan *blockPlan, j int, textSize float64, middle float64) {
	from, to := v.From.State, v.To.State
	if !to.Priced() {
		return
	}
	if !from.Priced() {
		from = to
	}
	top, bottom := plan[sideG][0].Bottom(), plan[sideH][0].Y
	reach := min(plan[0][0].W*0.17, 20)
	x := func(of side, a, b int) float64 {
		return scene.Lerp(plan[of][a].Center().X, plan[of][b].Center().X, v.T)
	}
	var centres [4]scene.Point
	opacity := [4]float64{1, middle, middle, 1}
	for r := range centres {
		a, b := rung(from.Selected[j], r), rung(to.Selected[j], r)
		xg, xh := x(sideG, a.I, b.I), x(sideH, a.J, b.J)
		centres[r] = scene.Pt((xg+xh)/2, (top+bottom)/2)
		colour := v.pairColour(s, j, a, from).Mix(v.pairColour(s, j, b, to), v.T)
		s.Ribbon(scene.Span{X0: xg - reach, X1: xg + reach, Y: top}, scene.Span{X0: xh - reach, X1: xh + reach, Y: bottom},
			s.Theme.Panel.Mix(colour, 0.4).Fade(opacity[r]))
	}
	st := v.shown()
	for r := 0; st != nil && r < len(centres); r++ {
		pair := rung(st.Selected[j], r)
		if r == 2 && st.Selected[j] == 1 {
			continue
		}
		colour := v.pairColour(s, j, pair, st)
		s.Faded(opacity[r], func() {
			box := s.Pill(centres[r], strconv.Itoa(st.Blocks[j][pair.I][pair.J]), centred(textSize, colour.Legible(), true), colour)
			s.Hit(box.Inset(-2, -8), scene.Target{Kind: HitPair, A: j, B: 3*pair.I + pair.J})
		})
	}
}

// pairColour singles out the pair that holds G's middle layer, since only its
// cost depends on the assignment.
func (v View) pairColour(s *scene.Scene, j int, pair engine.Cell, st *State) scene.Color {
	if pair.I != 1 || v.To.NoCosts {
		return s.Theme.Accent
	}
	return costColour(s, st.ClauseCost(j), leastBlock)
}

// clauseTitle writes a clause over its block, the selected literal on a pill.
func (v View) clauseTitle(s *scene.Scene, r scene.Rect, j int, size float64) {
	s.Hit(r, scene.Target{Kind: HitClause, A: j})
	step := min(r.W/3, size*5)
	st := v.shown()
	for k, l := range v.In.Formula.Clauses[j] {
		at := r.Center().Add(float64(k-1)*step, 0)
		style := centred(size, s.Theme.Ink, true)
		name := style.Fit(LiteralName(v.In.Formula, l), step-size*1.1)
		if short := v.label(l, style, step-size); short != "" {
			name = short
		}
		background := s.Theme.Panel
		if LitLiteral(v.Pointed, l, j, k) {
			background = s.Theme.Glow
		} else if st != nil && st.Selected[j] == k {
			background = background.Mix(costColour(s, st.ClauseCost(j), leastBlock), 0.25*v.opacity(Path))
		}
		if background == s.Theme.Glow {
			style.Color = background.Legible()
		}
		box := s.Pill(at, name, style, background)
		s.Hit(box.Inset(-4, 0), scene.Target{Kind: HitWarping, A: j, B: k})
		if k > 0 {
			s.Text(at.Add(-step/2, 0), "∨", centred(size*0.9, s.Theme.Muted, false))
		}
	}
}
