package reduction

import (
	"fmt"

	"github.com/dtgw/dtgw/reductions"
	"github.com/dtgw/dtgw/wasm/internal/app"
	"github.com/dtgw/dtgw/wasm/internal/gadget"
	"github.com/dtgw/dtgw/wasm/internal/scene"
	"github.com/dtgw/dtgw/wasm/internal/ui"
)

// Point lights what is under the pointer, and acts on a click.
func (p *page) Point(e app.Pointer) bool {
	switch e.Gesture {
	case app.Hover:
		changed := e.Target != p.pointed
		p.pointed = e.Target
		return changed
	case app.Click:
		p.click(e.Target)
		return e.Target.Kind != ""
	}
	return false
}

func (p *page) click(t scene.Target) {
	if p.chapter == chapterSearch {
		switch t.Kind {
		case hitStep:
			p.player.Seek(t.A)
		case gadget.HitClause:
			p.focus(t.A)
		}
		return
	}
	switch t.Kind {
	case gadget.HitLiteral:
		p.flip(reductions.Literal(t.A).Variable())
	case gadget.HitVariable:
		p.flip(t.A)
	case gadget.HitWarping:
		p.choose(t.A, t.B)
	case gadget.HitClause:
		p.focus(t.A)
	case gadget.HitMore:
		p.pointed = scene.Target{}
		if gadget.Part(t.A) == gadget.Blocks {
			p.focus(t.B)
		} else {
			p.relook(func(look *gadget.Look) { look.Variable = t.B })
		}
	case gadget.HitPart:
		p.clickPart(gadget.Part(t.A), t.B)
	}
}

// clickPart unfolds a part or, in the chapter on cheating, cheats with it.
func (p *page) clickPart(part gadget.Part, j int) {
	look := p.current().look
	switch {
	case p.chapter != chapterCheat || part == gadget.Padding || look.Unfolded&part != 0:
		p.unfold(part)
	case part == gadget.Tail:
		p.cheat(gadget.MoveAnchor, look.Clause)
	case j >= 0:
		p.cheat(gadget.WarpSeparation, j)
	default:
		p.cheat(gadget.WarpSeparation, look.Clause)
	}
}

// pointing makes an element light t while it is pointed at.
func (p *page) pointing(n *ui.Node, t scene.Target) *ui.Node {
	return n.OnPoint(func(on bool) {
		if on {
			p.pointed = t
		} else if p.pointed == t {
			p.pointed = scene.Target{}
		}
	})
}

// describe says what is pointed at, with layers counted from 1.
func (p *page) describe(t scene.Target) string {
	y := p.in.Layout
	switch t.Kind {
	case gadget.HitLiteral:
		return p.describeLiteral(reductions.Literal(t.A))
	case gadget.HitVariable:
		return p.describeLiteral(reductions.Literal(t.A + 1))
	case gadget.HitClause:
		return fmt.Sprintf("Clause %d, %s: layers %d to %d.", t.A+1, p.clauseName(t.A), y.Block(t.A)+1, y.Block(t.A)+3)
	case gadget.HitMore:
		return "Folded for want of room. Click to go there."
	case gadget.HitPart:
		return p.describePart(gadget.Part(t.A))
	case hitStep:
		return fmt.Sprintf("Click to go to step %d.", t.A+1)
	}
	st := p.current().look.State
	switch {
	case !st.Priced():
	case t.Kind == gadget.HitWarping:
		return fmt.Sprintf("Selecting %s costs %s.", p.literalName(p.in.Formula.Clauses[t.A][t.B]), sumText(&st.Blocks[t.A], t.B))
	case t.Kind == gadget.HitPair:
		i, j := t.B/3, t.B%3
		return fmt.Sprintf("G's layer %d and H's layer %d differ at %d vertices, ringed.", y.Block(t.A)+i+1, y.Block(t.A)+j+1, st.Blocks[t.A][i][j])
	}
	return ""
}

func (p *page) describeLiteral(l reductions.Literal) string {
	y := p.in.Layout
	where := fmt.Sprintf("has an edge in layer %d and in %s", y.VariableLayer(l.Variable())+1, ui.Count(p.occurrences(l), "block", "blocks"))
	if p.chapter == chapterSearch {
		return fmt.Sprintf("%s %s.", p.literalName(l), where)
	}
	return fmt.Sprintf("%s goes to %s and %s.", p.literalName(l), p.in.H.Vertices[p.current().look.State.Partners[y.Literal(l)]], where)
}

func (p *page) occurrences(l reductions.Literal) (n int) {
	for _, clause := range p.in.Formula.Clauses {
		for _, other := range clause {
			if other == l {
				n++
			}
		}
	}
	return n
}

func (p *page) describePart(part gadget.Part) string {
	y := p.in.Layout
	switch part {
	case gadget.Separation:
		return fmt.Sprintf("%d separation layers, each of %d edges.", y.N+y.M, 22*y.M)
	case gadget.Tail:
		return fmt.Sprintf("The tail: layers %d to %d, each of the four anchor edges.", y.Tail()+1, y.Layers())
	}
	n, m := gadget.Unpadded(p.in)
	return fmt.Sprintf("Padding: %d new variables and %s.", y.N-n, ui.Count(y.M-m, "clause", "clauses"))
}
