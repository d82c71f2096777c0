package reduction

import (
	"slices"
	"strconv"
	"unicode/utf8"

	"github.com/dtgw/dtgw/wasm/internal/gadget"
	"github.com/dtgw/dtgw/wasm/internal/scene"
	"github.com/dtgw/dtgw/wasm/internal/ui"
)

// lineLetters is roughly how many letters the line above the stage holds.
const lineLetters = 76

func (p *page) head() *ui.Node {
	return ui.El(".reduction-head", ui.Tabs("Chapter", chapters, p.chapter, p.open), p.formulaLine())
}

// formulaLine writes the normalised formula, without its padding, as buttons
// that point at the picture.
func (p *page) formulaLine() *ui.Node {
	line := ui.El(".formula-line#formula-line").Attr("role", "group").Attr("aria-label", "The formula, normalised")
	_, m := gadget.Unpadded(p.in)
	if m == 0 {
		return line.Add(ui.Text("span.hint", "No clause is left after normalising, so the formula is true."))
	}
	letters := 0
	for j := range min(m, 20) {
		letters += utf8.RuneCountInString(p.clauseName(j)) + 3
	}
	fit := lineLetters * min(m, 20) / letters
	if fit < m {
		fit = (lineLetters - 10) * min(m, 20) / letters
	}
	w := gadget.Page(m, fit, p.current().look.Clause)
	more := func(count, nearest int) *ui.Node {
		return ui.If(count > 0, ui.Button(strconv.Itoa(count)+" more", func() { p.focus(nearest) }).Class("small quiet", true))
	}
	line.Add(more(w.From, w.From-1))
	for j := w.From; j < w.To; j++ {
		line.Add(ui.If(j > w.From, ui.Text("span.connective", "∧")), p.clauseChip(j))
	}
	return line.Add(more(m-w.To, w.To))
}

func (p *page) clauseChip(j int) *ui.Node {
	lit, sh := p.lit(), p.current()
	valued := p.chapter != chapterSearch && sh.look.Hidden&gadget.Total == 0
	name := ui.Textf("button.clause-number", "%d", j+1).Attr("type", "button").Label("Show clause " + strconv.Itoa(j+1))
	chip := ui.El("span.clause", p.pointing(name, scene.Target{Kind: gadget.HitClause, A: j}).OnClick(func() { p.focus(j) }))
	holds := false
	for k, l := range p.in.Formula.Clauses[j] {
		value := sh.move.Values.Holds(l)
		holds = holds || value
		button := ui.Button(p.literalName(l), func() { p.flipFromText(l.Variable()) }).Class("literal", true).
			Class("true", valued && value).Class("lit", gadget.LitLiteral(lit, l, j, k)).Attr("title", "Flip "+p.in.Formula.Variables[l.Variable()])
		chip.Add(ui.If(k > 0, ui.Text("span.connective", "∨")), p.pointing(button, scene.Target{Kind: gadget.HitLiteral, A: int(l)}))
	}
	return chip.Class("fails", valued && !holds).Class("lit", gadget.LitClause(lit, j)).Class("focus", sh.closeUp && sh.look.Clause == j)
}

// flipFromText flips a variable from outside the stage, which the search does not show.
func (p *page) flipFromText(v int) {
	if p.chapter == chapterSearch {
		p.open(chapterPlay)
	}
	p.flip(v)
}

// readout holds the open chapter's tools, and says what is pointed at.
func (p *page) readout() *ui.Node {
	row := ui.El(".reduction-tools", ui.El(".row#chapter-tools", p.tools()...), ui.Text("span.hint.pointed#pointed", p.describe(p.pointed)))
	return row.Class("no-present", p.chapter != chapterCheat && p.chapter != chapterSearch)
}

func toggle(text string, pressed bool, click func()) *ui.Node {
	return ui.Button(text, click).Class("small", true).Aria("pressed", pressed)
}

func smallButton(text string, enabled bool, click func()) *ui.Node {
	return ui.Button(text, click).Class("small", true).Flag("disabled", !enabled)
}

func (p *page) tools() []*ui.Node {
	sh, step := p.current(), p.player.Step()
	_, m := gadget.Unpadded(p.in)
	unfolder := func(text string, part gadget.Part) *ui.Node {
		return toggle(text, sh.look.Unfolded&part != 0, func() { p.unfold(part) })
	}
	unfolders := []*ui.Node{
		ui.Text("span.hint", "Unfold"), unfolder("Separation", gadget.Separation), unfolder("Tail", gadget.Tail),
		ui.If(m < p.in.Layout.M, unfolder("Padding", gadget.Padding)),
	}
	cheater := func(text string, cheat gadget.Cheat) *ui.Node {
		return toggle(text, sh.move.Cheat == cheat, func() { p.cheat(cheat, sh.look.Clause) })
	}
	switch p.chapter {
	case chapterClause:
		return []*ui.Node{
			smallButton("Previous clause", p.clause > 0, func() { p.focus(p.clause - 1) }),
			smallButton("Next clause", p.clause < m-1, func() { p.focus(p.clause + 1) }),
		}
	case chapterPlay:
		failed := p.in.Formula.Falsified(sh.move.Values)
		return append([]*ui.Node{
			smallButton("Best path", sh.move.Selected != nil, p.reroute),
			ui.If(m > 3, smallButton("Next false clause", len(failed) > 0, func() {
				next, _ := slices.BinarySearch(failed, sh.look.Clause+1)
				p.focus(failed[next%len(failed)])
			})),
		}, unfolders...)
	case chapterCheat:
		return []*ui.Node{cheater("Warp a separation layer", gadget.WarpSeparation), cheater("Move an anchor", gadget.MoveAnchor), cheater("Borrow a ⊤", gadget.BorrowTop)}
	case chapterProof:
		return []*ui.Node{
			toggle("Forwards: assignment ⇒ cost", step >= proofForward && step < proofBack, func() { p.player.Animate(proofForward) }),
			toggle("Backwards: cost ⇒ assignment", step >= proofBack, func() { p.player.Animate(proofBack) }),
		}
	case chapterSearch:
		running := p.solver.task.Running()
		return []*ui.Node{
			smallButton("Solve", !running, p.solve), smallButton("Stop", running, p.solver.task.Stop),
			smallButton("Skip to the verdict", step < p.player.Steps()-1, func() { p.player.Seek(p.player.Steps() - 1) }),
		}
	}
	return unfolders
}
