package editor

import (
	"github.com/dtgw/dtgw/wasm/internal/scene"
	"github.com/dtgw/dtgw/wasm/internal/ui"
)

// cost writes an attempt's latest cost.
func (a *attempt) cost() string {
	if a.last == nil || a.problem != "" && a.answer == nil {
		return "…"
	}
	return ui.Number(*a.last)
}

// bestTitle claims no more for the solver's answer than it has proved.
func (p *page) bestTitle() string {
	if r := p.best.result; r != nil && !r.Optimal || r == nil && !p.handy() {
		return "Best found"
	}
	return "Best"
}

// verdict compares your cost with the best, once both are known.
func (p *page) verdict() (text string, good bool) {
	if p.best.result == nil || p.yours.result == nil {
		return "", false
	}
	best := p.best.result.Distance
	switch gap := p.yours.result.Distance - best; {
	case gap > 1e-9*(1+best):
		return ui.Number(gap) + " more than the best", false
	case gap < -1e-9*(1+best):
		return "better than the solver found", true
	case p.best.result.Optimal:
		return "optimal too", true
	}
	return "as good as the best found", true
}

// drawScore draws the best cost and yours as two bars.
func (p *page) drawScore(s *scene.Scene, r scene.Rect) {
	top := 1e-9
	for _, a := range []*attempt{&p.best, &p.yours} {
		if a.last != nil {
			top = max(top, *a.last)
		}
	}
	upper, lower := r.SplitY(r.H/2, 0)
	if !p.doc.Constrained() {
		drawBar(s, upper, &p.best, p.bestTitle(), "", top, s.Theme.Accent)
		hint := scene.Style{Size: 13, Color: s.Theme.Muted}
		s.Paragraph(scene.Pt(lower.X, lower.Y+10), lower.W, "Drag across the matrix to draw a path of your own.", hint)
		return
	}
	remark := ""
	if p.picture().Ghost != nil {
		remark = "the dashed path"
	}
	drawBar(s, upper, &p.best, p.bestTitle(), remark, top, s.Theme.Muted)
	remark, good := p.verdict()
	color := s.Theme.Accent
	if good {
		color = s.Theme.Good
	}
	drawBar(s, lower, &p.yours, "Yours", remark, top, color)
}

func drawBar(s *scene.Scene, r scene.Rect, a *attempt, title, remark string, top float64, c scene.Color) {
	bold, light := scene.Style{Size: 15, Color: s.Theme.Ink, Bold: true}, scene.Style{Size: 13, Color: c}
	number := scene.Style{Size: 26, Color: s.Theme.Ink, Align: scene.Right, Bold: true}
	if a.answer == nil {
		number.Color = s.Theme.Muted
	}
	y, indent := r.Y+16, bold.Width(title)+8
	s.Text(scene.Pt(r.X, y), title, bold)
	s.Text(scene.Pt(r.X+indent, y), light.Fit(remark, r.W-indent-number.Width(a.cost())-4), light)
	s.Text(scene.Pt(r.Right(), y-3), a.cost(), number)
	track := scene.R(r.X, y+14, r.W, 8)
	s.Fill(track, 4, s.Theme.Well)
	if a.last != nil {
		track.W *= *a.last / top
		s.Fill(track, 4, c)
	}
}
