package reduction

import (
	"fmt"
	"math"

	"github.com/dtgw/dtgw/engine"
	"github.com/dtgw/dtgw/reductions"
	"github.com/dtgw/dtgw/wasm/internal/scene"
	"github.com/dtgw/dtgw/wasm/internal/ui"
)

// hitStep is a target that stands for step A of the replay.
const hitStep = "step"

// A searchPicture draws one frame of the replay.
type searchPicture struct {
	*page
	s         *scene.Scene
	a         *answer
	t         float64 // the progress of the current step
	text      float64 // the size of the lettering
	threshold float64
}

// drawSearch draws the heuristic and the exact search side by side, each over
// the assignment that it holds at this step.
func (p *page) drawSearch(s *scene.Scene, r scene.Rect, step int, t float64) {
	d := searchPicture{p, s, p.solver.answer, t, scene.Clamp(min(r.H/26, r.W/26), 13, 20), float64(p.in.Layout.Threshold())}
	left, right := r.SplitX(r.W*0.38, 24)
	if r.W < 600 {
		left, right = r.SplitY(r.H*0.42, 14)
	} else {
		s.Line(scene.Pt(left.Right()+12, r.Y), scene.Pt(left.Right()+12, r.Bottom()), 1, s.Theme.Rule)
	}
	if d.a == nil {
		d.a = &answer{}
	}
	d.heuristicPanel(left, step)
	d.exactPanel(right, step-len(d.a.Heuristic))
}

// panel draws a title, a status and the truth values, and returns the room left.
func (d searchPicture) panel(r scene.Rect, title, status string, colour scene.Color, values []truth) scene.Rect {
	head, r := r.SplitY(d.text*1.8, 6)
	d.s.Text(head.At(0, 0.5), title, scene.Style{Size: d.text * 1.15, Color: d.s.Theme.Ink, Bold: true})
	if status != "" {
		style := scene.Style{Size: d.text, Color: colour.Legible(), Bold: true}
		d.s.Pill(head.At(1, 0.5).Add(-style.Width(status)/2-d.text*0.4, 0), status, style, colour)
	}
	height := scene.Clamp(d.tilesHeight(r.W), r.H*0.2, r.H*0.42)
	body, tiles := r.SplitY(r.H-height-10, 10)
	d.tiles(tiles, values)
	return body
}

func (d searchPicture) costColour(cost float64) scene.Color {
	if cost <= d.threshold {
		return d.s.Theme.Good
	}
	return d.s.Theme.Bad
}

func (d searchPicture) heuristicPanel(r scene.Rect, step int) {
	moments := d.a.Heuristic
	if len(moments) == 0 {
		d.chart(d.panel(r, "Heuristic", "", 0, nil), step)
		return
	}
	m := moments[min(step, len(moments)-1)]
	status, colour := fmt.Sprintf("costs %.0f", m.Cost), d.s.Theme.Muted
	if step >= len(moments)-1 {
		if colour = d.costColour(m.Cost); m.Cost > d.threshold && d.a.Converged {
			status = fmt.Sprintf("stuck at %.0f", m.Cost)
		}
	}
	d.chart(d.panel(r, "Heuristic", status, colour, m.Values), step)
}

// chart plots the heuristic's cost, half step by half step, over the threshold.
func (d searchPicture) chart(r scene.Rect, step int) {
	s, moments := d.s, d.a.Heuristic
	plot := scene.R(r.X, r.Y+d.text*2.2, r.W, r.H-d.text*4)
	small := scene.Style{Size: d.text * 0.9, Color: s.Theme.Good, Bold: true}
	s.Dashed(plot.At(0, 1), plot.At(1, 1), 2, s.Theme.Good)
	s.Text(plot.At(0, 1).Add(0, d.text), fmt.Sprintf("threshold %.0f", d.threshold), small)
	at := func(i int) scene.Point {
		return plot.At((float64(i)+0.5)/float64(len(moments)), 1-(moments[i].Cost-d.threshold)/max(4, moments[0].Cost-d.threshold))
	}
	shown := min(step+1, len(moments))
	for i := 1; i < shown; i++ {
		s.Line(at(i-1), at(i-1).Toward(at(i), d.progress(i, step)), 3, s.Theme.Accent)
	}
	room := plot.W / float64(max(1, len(moments)))
	for i, m := range moments[:shown] {
		s.Faded(d.progress(i, step), func() {
			s.Dot(at(i), 7, d.costColour(m.Cost))
			s.Hit(scene.Around(at(i), 14), scene.Target{Kind: hitStep, A: i})
			if room > d.text*2.6 || i == shown-1 {
				s.Text(at(i).Add(0, -d.text*1.3), fmt.Sprintf("%.0f", m.Cost), scene.Style{Size: d.text * 1.1, Color: s.Theme.Ink, Align: scene.Center, Bold: true})
			}
			if room > d.text*4 && m.Cost > d.threshold && plot.Bottom()-at(i).Y > d.text*2 {
				s.Text(at(i).Add(0, d.text*1.25), string(m.Kind), scene.Style{Size: d.text * 0.9, Color: s.Theme.Muted, Align: scene.Center})
			}
		})
	}
}

// progress returns how far something that happens at one step has come at another.
func (d searchPicture) progress(happens, step int) float64 {
	switch {
	case happens < step:
		return 1
	case happens == step:
		return d.t
	}
	return 0
}

// exactPanel draws the search at one of its own moments: before them if step is
// negative, and at the verdict after them.
func (d searchPicture) exactPanel(r scene.Rect, step int) {
	status, colour := "", d.s.Theme.Muted
	var values []truth
	switch {
	case d.solver.task.Running():
		status = "searching…"
	case d.solver.answer == nil || step < 0:
	case step < len(d.a.Exact):
		m := d.a.Exact[step]
		values, status = m.Values, fmt.Sprintf("between %.0f and %.0f", m.Lower, m.Best)
		if m.Lower == 0 || math.IsInf(m.Best, 1) {
			status = "best so far " + ui.Number(m.Best)
		} else if m.Lower == m.Best {
			status = fmt.Sprintf("exactly %.0f", m.Best)
		}
	default:
		status, colour, values = d.ending()
	}
	d.tree(d.panel(r, "Exact search", status, colour, values), step)
}

func (d searchPicture) ending() (status string, colour scene.Color, values []truth) {
	for _, value := range d.a.Values {
		values = append(values, truthOf(value))
	}
	switch d.a.Verdict {
	case reductions.Satisfiable:
		return fmt.Sprintf("satisfiable: %.0f", d.a.Result.Distance), d.s.Theme.Good, values
	case reductions.Unsatisfiable:
		return fmt.Sprintf("unsatisfiable: over %.0f", d.threshold), d.s.Theme.Bad, values
	}
	return "unknown", d.s.Theme.Muted, values
}

// tree draws the nodes that the search has made by a step.
func (d searchPicture) tree(r scene.Rect, step int) {
	s, replay := d.s, &d.solver.replay
	if d.a.Cut && step >= len(d.a.Exact) {
		var note scene.Rect
		r, note = r.SplitY(r.H-d.text*1.2, 0)
		s.Text(note.Center(), fmt.Sprintf("the first %d of %s nodes", len(replay.nodes)-1, ui.Number(float64(d.a.Result.Nodes))),
			scene.Style{Size: d.text * 0.9, Color: s.Theme.Muted, Align: scene.Center})
	}
	r = r.Inset(d.text*2, d.text)
	level := min(r.H/float64(max(1, replay.depth)), d.text*9)
	room := r.W / float64(max(1, replay.leaves))
	radius := math.Round(scene.Clamp(min(level*0.3, room*0.35), 2, d.text*0.6))
	at := func(n treeNode) scene.Point { return scene.Pt(r.X+n.x*r.W, r.Y+float64(n.depth)*level) }
	if len(replay.nodes) == 0 || step < 0 {
		s.Ring(r.At(0.5, 0), scene.Circle, 9, 2, s.Theme.Rule)
		return
	}
	latest := 0
	for i, n := range replay.nodes {
		if n.born <= step && i > 0 {
			latest = i
			s.Line(at(replay.nodes[n.parent]), at(replay.nodes[n.parent]).Toward(at(n), d.progress(n.born, step)), min(2.5, radius/2), s.Theme.Muted.Fade(0.6))
		}
	}
	if step < len(d.a.Exact) || d.a.Verdict == reductions.Satisfiable && !d.a.Cut {
		for n := replay.nodes[latest]; n.depth > 0; n = replay.nodes[n.parent] {
			s.Line(at(replay.nodes[n.parent]), at(replay.nodes[n.parent]).Toward(at(n), d.progress(n.born, step)), 4, s.Theme.Accent)
		}
	}
	roomy := level > d.text*3 && room > d.text*3
	for i, n := range replay.nodes[:latest+1] {
		s.Faded(d.progress(n.born, step), func() {
			d.treeNode(n, at(n), radius, step, roomy)
			if i > 0 && roomy {
				d.choiceLabel(n.choice, at(replay.nodes[n.parent]).Toward(at(n), 0.52), room*2)
			}
		})
	}
	if n := replay.nodes[latest]; !roomy && latest > 0 && step < len(d.a.Exact) {
		d.choiceLabel(n.choice, at(n).Add(math.Copysign(d.text*5, 0.5-n.x), 0), d.text*9)
	}
}

func (d searchPicture) treeNode(n treeNode, at scene.Point, radius float64, step int, roomy bool) {
	s := d.s
	s.Hit(scene.Around(at, radius+4), scene.Target{Kind: hitStep, A: len(d.a.Heuristic) + n.born})
	if n.closed == 0 || n.closed > step {
		s.Dot(at, radius, s.Theme.Accent)
		return
	}
	colour, text := s.Theme.Bad, fmt.Sprintf("≥ %.0f", n.cost)
	if n.found {
		if colour, text = s.Theme.Accent, fmt.Sprintf("%.0f", n.cost); n.cost <= d.threshold {
			colour, roomy = s.Theme.Good, true
		}
	}
	switch {
	case roomy:
		s.Pill(at, text, scene.Style{Size: d.text, Color: colour.Legible(), Bold: true}, colour)
	case n.found:
		s.Dot(at, radius, colour)
	default:
		s.Mark(at, scene.Square, radius, colour)
	}
}

func (d searchPicture) choiceLabel(c engine.Choice, at scene.Point, width float64) {
	style := scene.Style{Size: d.text * 0.95, Color: d.s.Theme.Ink}
	d.s.Pill(at, style.Fit(d.choiceText(c), width), style, d.s.Theme.Well)
}
