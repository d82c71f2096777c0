package learn

import (
	"cmp"
	"fmt"
	"strconv"

	"github.com/dtgw/dtgw/wasm/internal/app"
	"github.com/dtgw/dtgw/wasm/internal/quiz"
	"github.com/dtgw/dtgw/wasm/internal/slides"
	"github.com/dtgw/dtgw/wasm/internal/ui"
)

// View implements app.Page.
func (p *page) View() app.View {
	p.follow()
	c := chapters[p.chapter]
	sl, _ := p.deck.Current()
	caption := sl.Caption
	if p.trying() {
		caption = p.story(p.chapter).status()
	}
	return app.View{
		Head:         p.head(cmp.Or(p.term, sl.Term)),
		Caption:      cmp.Or(c.glosses[p.term], caption),
		Readout:      p.readout(sl),
		Side:         p.side(),
		Foot:         slides.Foot(sl.Figure),
		Picture:      fmt.Sprintf("%s, step %d. The picture is given as text below.", c.title, p.deck.Player.Step()+1),
		NarrowHeight: 500,
	}
}

// terms makes the terms inside an element light the picture, and marks the lit one.
// The mouse must move: a new formula may appear under one that rests.
func (p *page) terms(n *ui.Node, lit string) *ui.Node {
	enter, leave := func(e ui.Event) { p.term = e.Term }, func(ui.Event) { p.term = "" }
	return n.Attr("data-lit", lit).On("pointermove", enter).On("focusin", enter).On("pointerout", leave).On("focusout", leave)
}

func (p *page) head(lit string) *ui.Node {
	list := ui.El("nav.chapters.no-present").Attr("aria-label", "Chapters")
	for k, c := range chapters {
		button := ui.Button(strconv.Itoa(k+1), func() { p.begin(k) }).Attr("id", "chapter-"+c.name).Label(fmt.Sprintf("%d. %s", k+1, c.title))
		if k == p.chapter {
			button.Attr("aria-current", "step")
		}
		list.Add(button)
	}
	title := ui.El("h2#chapter-title", ui.Textf("span", "%d", p.chapter+1), ui.T(" "+chapters[p.chapter].title))
	formula := ui.Template(".formula#formula-"+p.formula(), "lesson-formula-"+p.formula())
	return ui.El(".chapter-head", ui.El("", title, list), p.terms(formula, lit))
}

func (p *page) readout(sl slides.Slide) *ui.Node {
	said := sl.Figure.Describe(p.pointed)
	if p.trying() {
		return ui.El(".row.trying", p.story(p.chapter).bench.Controls(), ui.Text("p.grow.hint#pointed", said).Attr("title", said))
	}
	if said == "" {
		return ui.Text("p.hint.no-present#advice", "Go on with the arrow keys. Point at the picture or at an underlined term to learn more.")
	}
	return ui.Text("p#pointed", said)
}

func (p *page) side() *ui.Node {
	c := chapters[p.chapter]
	try := ui.Button("Try it", func() {
		p.deck.Player.Animate(len(p.deck.Slides) - 1)
		p.host.Focus("stage", -1, -1)
	}).Attr("id", "try").Class("small", true)
	next := ui.Text("a.button#next-chapter", "On to the exercises").Attr("href", "#/exercises")
	if p.CanTurn(+1) {
		next = ui.Button("Next: "+chapters[p.chapter+1].title, func() {
			p.Turn(+1)
			p.host.Focus("stage", -1, -1)
		}).Attr("id", "next-chapter")
	}
	return ui.El("article.card.lesson#lesson-text-"+c.name,
		p.terms(ui.Template(".prose", "lesson-"+c.name), p.term),
		ui.El(".try", ui.Text("p", c.task), try).Class("current", p.trying()),
		ui.El(".row", p.practise(), next.Class("grow", true)),
	).Attr("aria-labelledby", "chapter-title")
}

// practise leads to the chapter's first exercise, if it has one.
func (p *page) practise() *ui.Node {
	for _, kind := range quiz.Kinds {
		if kind.Chapter() == p.chapter+1 && p.CanTurn(+1) {
			return ui.Button("Exercise", func() { p.host.Open("exercises", kind) }).Attr("id", "practise").Attr("title", kind.Title())
		}
	}
	return nil
}
