package views

import (
	"math"
	"slices"

	"github.com/dtgw/dtgw/wasm/internal/scene"
)

// drawVertices draws the vertices in sight. In a crowd, idle ones are small,
// and only a sample of them is drawn if there are too many.
func (p Picture) drawVertices(s *scene.Scene, b board) {
	_, single := p.Shown()
	crowd := p.Model.size() > 16
	active := make([]bool, len(b.actors))
	for _, e := range b.edges {
		active[e.U], active[e.V] = true, true
	}
	paying, payers := p.paying(b)
	marked := payers <= 60 // where most vertices pay, marking them says nothing
	var busy, idle []int
	for v, a := range b.actors {
		switch {
		case !b.seen.Contains(a.in(b.field)):
		case crowd && single && !active[v] && (!marked || !paying[v]) && v != b.lit:
			idle = append(idle, v)
		default:
			busy = append(busy, v)
		}
	}
	busy = sample(busy, vertexBudget)
	idle = sample(idle, max(60, vertexBudget-len(busy)))
	for _, v := range idle {
		at := b.actors[v].in(b.field)
		if b.radius >= 6 {
			s.Faded(0.4, func() { Mark(s, at, b.actors[v].role, math.Round(b.radius*1.2)/2) })
		} else {
			s.Dot(at, max(1, math.Round(b.radius)/2), s.Theme.Muted.Fade(0.35))
		}
		s.Hit(scene.Around(at, b.radius+2), b.side.vertex(v))
	}
	if b.lit >= 0 && !slices.Contains(busy, b.lit) {
		busy = append(busy, b.lit)
	}
	for _, v := range busy {
		if marked && paying[v] && p.Model.size() > ringLimit {
			s.Dot(b.actors[v].in(b.field), b.radius*1.3+2.5, s.Theme.Bad.Fade(0.3))
		}
	}
	for _, v := range busy {
		p.drawVertex(s, b, v)
	}
	p.drawBadges(s, b, paying)
	p.drawNames(s, b, append(busy, idle...), len(busy))
}

// paying says which vertices add to the cost of the layers in view, and how many.
func (p Picture) paying(b board) (paying []bool, count int) {
	paying = make([]bool, len(b.actors))
	if c, ok := p.Shown(); ok && !p.Secret {
		for _, t := range p.Model.Terms(c, p.Mapping()) {
			if v := [...]int{t.G, t.H}[b.side]; v >= 0 && t.Cost > 0 {
				paying[v] = true
				count++
			}
		}
	}
	return paying, count
}

func sample(all []int, count int) []int {
	if len(all) <= count {
		return all
	}
	for k := range count {
		all[k] = all[k*len(all)/count]
	}
	return all[:count]
}

// inscription returns the style in which a name fits on its vertex, if it does.
func (b board) inscription(name string) (scene.Style, bool) {
	style := scene.Style{Size: math.Round(b.radius * 1.1), Align: scene.Center, Bold: true}
	if len(name) > 1 {
		style.Size = math.Round(b.radius * 0.95)
	}
	return style, style.Size >= 10 && len(name) <= 6 && style.Width(name) <= b.radius*1.6
}

func (p Picture) drawVertex(s *scene.Scene, b board, v int) {
	a := b.actors[v]
	at := a.in(b.field)
	if v == b.lit || p.Light.Kind == TermMapping && a.role >= 0 || p.Light.Kind == TermDeleted && a.role == Aside {
		s.Dot(at, b.radius*1.3+4, s.Theme.Glow)
	}
	ink := Mark(s, at, a.role, b.radius)
	name := p.Model.network(b.side).Vertices[v]
	style, fits := b.inscription(name)
	if style.Color = ink; fits {
		s.Text(at, name, style)
	}
	switch {
	case a.role == Aside && fits:
		s.Line(at.Add(-b.radius, b.radius), at.Add(b.radius, -b.radius), 1.5, s.Theme.Bad.Fade(0.75))
	case a.role == Aside:
		cross(s, at, b.radius/2.2, s.Theme.Bad)
	}
	s.Hit(scene.Around(at, b.radius+3), b.side.vertex(v))
}

// drawBadges writes each vertex's signature beside it, in red where it differs
// from its partner's.
func (p Picture) drawBadges(s *scene.Scene, b board, paying []bool) {
	c, ok := p.Shown()
	if !ok || b.radius < 8 || p.Secret || p.Model.size() > ringLimit {
		return
	}
	sh := p.Model.sheet(c)
	if sh == nil {
		return
	}
	for v, vector := range sh.vectors[b.side] {
		if len(vector) != 1 || v >= len(paying) {
			continue
		}
		a := b.actors[v]
		at := a.in(b.field).Add(b.radius*1.05+3, math.Copysign(b.radius*0.95+2, a.at.Y-0.55))
		if a.at.X < 0.3 {
			at.X -= 2 * (b.radius*1.05 + 3)
		}
		style, fill := small(s, scene.Center), s.Theme.Panel.Mix(s.Theme.Muted, 0.14)
		if paying[v] {
			fill = s.Theme.Bad
		}
		if p.Light.Kind == TermSignature {
			fill = s.Theme.Glow
		}
		style.Color, style.Bold = fill.Legible(), true
		s.Pill(at, brief(vector[0]), style, fill)
	}
}

// drawNames labels the vertices whose names do not fit on them, as far as there
// is room. The first busy ones are active; in a crowd, names come on demand.
func (p Picture) drawNames(s *scene.Scene, b board, vertices []int, busy int) {
	asked := p.Explorer != nil && p.Explorer.Names
	switch {
	case asked || len(vertices) <= 16:
	case busy <= 16 && b.radius >= 6:
		vertices = vertices[:busy]
	default:
		vertices = nil
	}
	var taken []scene.Rect
	label := func(v int, style scene.Style, fill scene.Color) {
		name := p.Model.network(b.side).Vertices[v]
		if _, inscribed := b.inscription(name); inscribed {
			return
		}
		name = style.Fit(name, max(0, b.seen.W*0.45))
		w, h := style.Width(name)+6, style.Size+3
		at := b.actors[v].in(b.field).Add(0, b.radius*1.2+h/2)
		at = scene.Pt(scene.Clamp(at.X, b.seen.X+w/2, b.seen.Right()-w/2), min(at.Y, b.seen.Bottom()-h/2))
		box := scene.R(at.X-w/2, at.Y-h/2, w, h)
		if !slices.ContainsFunc(taken, func(r scene.Rect) bool { r = r.Intersect(box); return r.W > 0 && r.H > 0 }) {
			taken = append(taken, box)
			s.Fill(box, 4, fill)
			s.Text(at, name, style)
		}
	}
	if b.lit >= 0 {
		label(b.lit, strong(s, scene.Center, s.Theme.Glow.Legible()), s.Theme.Glow)
	}
	style := small(s, scene.Center)
	style.Color = s.Theme.Ink
	for _, v := range vertices {
		if len(taken) < 50 {
			label(v, style, s.Theme.Panel.Fade(0.8))
		}
	}
}
