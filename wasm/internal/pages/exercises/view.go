package exercises

import (
	"strconv"
	"strings"

	"github.com/dtgw/dtgw/wasm/internal/app"
	"github.com/dtgw/dtgw/wasm/internal/quiz"
	"github.com/dtgw/dtgw/wasm/internal/slides"
	"github.com/dtgw/dtgw/wasm/internal/ui"
)

var shortNames = map[quiz.Kind]string{
	quiz.Price: "Price a pair", quiz.Mapping: "Best mapping", quiz.Path: "Best path",
	quiz.Stuck: "Beat the heuristic", quiz.Gadget: "Down to 42m", quiz.Zero: "Distance zero?",
}

// View implements app.Page.
func (p *page) View() app.View {
	sl, _ := p.slide()
	return app.View{
		Head:    ui.El(".stack.exercise-head", p.tabs(), ui.Text("p.lede#task", p.sheet.Task)),
		Caption: sl.Caption,
		Readout: ui.El(".spread", ui.Text("p.grow#pointed", sl.Figure.Describe(p.pointed)), p.actions("present-").Class("only-present", true)),
		Side:    ui.El(".stack", p.answerCard(), p.hintCard(), p.seedCard()),
		Foot:    slides.Foot(sl.Figure),
		Picture: p.sheet.Kind.Title() + ". The picture is given as text below.", NarrowHeight: 540,
	}
}

// tabs offers the kinds, with a tick on those that are solved.
func (p *page) tabs() *ui.Node {
	var options []ui.Option
	for _, kind := range quiz.Kinds {
		options = append(options, ui.Option{Value: string(kind), Text: shortNames[kind]})
	}
	tabs := ui.Tabs("Kind of exercise", options, string(p.sheet.Kind), func(kind string) { p.choose(quiz.Kind(kind)) })
	for k, kind := range quiz.Kinds {
		tab := tabs.Children[k].Attr("id", "kind-"+string(kind))
		if sh := p.sheets[kind]; sh != nil && sh.verdict() != nil && sh.verdict().Right {
			tab.Add(ui.Icon("check"), ui.Text("span.sr-only", ", solved"))
		}
	}
	return tabs.Class("no-present", true)
}

// actions stand beside the form and, for a presenter, under the stage.
func (p *page) actions(prefix string) *ui.Node {
	worked := "Worked answer"
	if p.working() {
		worked = "Back to my answer"
	}
	return ui.El(".row",
		ui.If(!p.working(), ui.Button("Check", p.sheet.check).Attr("id", prefix+"check").Class("primary", true)),
		ui.Button(worked, p.toggleWorked).Attr("id", prefix+"worked"))
}

func (p *page) answerCard() *ui.Node {
	card := ui.Card(p.sheet.Kind.Title())
	if p.working() {
		return card.Add(ui.Text("p.hint#showing", "The worked answer is on the stage. Your own answer is kept."), p.actions("").Attr("id", "actions"))
	}
	card.Add(ui.El("#form-"+string(p.sheet.Kind), p.sheet.bench.Controls()), p.actions("").Attr("id", "actions"))
	if v := p.sheet.verdict(); v != nil {
		card.Add(ui.Text("p.verdict#result", v.Text).Attr("data-value", strconv.FormatBool(v.Right)))
	}
	return card
}

func (p *page) hintCard() *ui.Node {
	sh, list := p.sheet, ui.El("ol.hints#hints").Attr("aria-live", "polite")
	for _, hint := range sh.Hints[:sh.hints] {
		list.Add(ui.Text("li", hint))
	}
	more := ui.Button([]string{"Give me a hint", "Another hint", "The last hint", "No more hints"}[sh.hints], func() { sh.hints = min(sh.hints+1, len(sh.Hints)) })
	more.Attr("id", "hint").Class("small", true).Aria("disabled", sh.hints == len(sh.Hints))
	read := ui.Button("Read chapter "+strconv.Itoa(sh.Kind.Chapter()), func() { p.host.Open("learn", sh.Kind) })
	return ui.El("section.card", ui.El(".spread", ui.Text("h2", "Hints"), ui.El(".row", read.Attr("id", "read").Class("small", true), more)), list)
}

func (p *page) seedCard() *ui.Node {
	sh := p.sheet
	seed := ui.Input("text", strconv.Itoa(sh.Seed), func(text string) {
		n, _ := strconv.Atoi(strings.TrimSpace(text)) // what is no number counts as 0, and is refused
		p.generate(sh.Kind, n)
	}).Attr("id", "seed").Attr("inputmode", "numeric").Aria("invalid", p.refusal != "")
	another := ui.Button("Another one", func() { p.generate(sh.Kind, sh.Seed%quiz.MaxSeed+1) }).Attr("id", "another")
	again := ui.Button("Start again", func() {
		p.host.Checkpoint()
		p.show(newSheet(sh.Exercise), false)
	}).Attr("id", "again")
	return ui.El("section.card", ui.El(".row.seed", ui.Field("Seed", seed), another, again), ui.Alert(p.refusal),
		ui.Text("p.hint", "One seed gives everyone the same exercise. Share makes a link to it, with your answer so far."))
}
