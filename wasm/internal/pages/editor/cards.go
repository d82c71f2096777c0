package editor

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/dtgw/dtgw/engine/lab"
	"github.com/dtgw/dtgw/wasm/internal/exports"
	"github.com/dtgw/dtgw/wasm/internal/sketch"
	"github.com/dtgw/dtgw/wasm/internal/solving"
	"github.com/dtgw/dtgw/wasm/internal/ui"
)

// figure shows an attempt's cost. Its data-value is empty until the solver has finished.
func figure(id string, a *attempt) *ui.Node {
	value := ""
	if a.result != nil {
		value = strconv.FormatFloat(a.result.Distance, 'f', -1, 64)
	}
	return ui.Text("span.big-number#"+id, a.cost()).Attr("data-value", value).Class("stale", a.answer == nil)
}

// standing returns the heading of the solver's cost, and a badge that says how sure it is.
func (p *page) standing() (title string, badge *ui.Node) {
	switch r := p.best.result; {
	case r == nil && p.handy():
		return "Distance", ui.If(p.best.busy(), ui.Text("span.badge", "solving…"))
	case r == nil:
		return "Best found", ui.If(p.best.busy(), ui.Text("span.badge", "solving…"))
	case r.Optimal:
		return "Distance", ui.Text("span.badge.good", "proved optimal")
	case r.LowerBound == 0:
		return "Best found", ui.Text("span.badge", "not proved")
	default:
		return "Best found", ui.Text("span.badge", "at least "+ui.Number(r.LowerBound))
	}
}

func (p *page) resultCard() *ui.Node {
	title, status := p.standing()
	figures := ui.El(".figures", ui.El("", ui.Text("h2", title), ui.El(".row", figure("distance", &p.best), status)))
	if p.doc.Constrained() {
		figures.Class("long", len(p.best.cost())+len(p.yours.cost()) > 8)
		verdict, good := p.verdict()
		figures.Add(ui.El("", ui.Text("h2", "Your cost"), ui.El(".row", figure("your-cost", &p.yours)).Class("good", good)).Attr("title", verdict))
	}
	stop := ui.Button("Stop", func() {
		p.best.task.Stop()
		p.yours.task.Stop()
	}).Attr("id", "stop")
	problem := cmp.Or(p.best.problem, p.yours.problem)
	return ui.El("section.card#result", figures, p.constraints(), ui.Alert(problem),
		ui.El(".row#result-tools",
			ui.Button("Watch it in Compare", p.watch).Attr("id", "watch").Class("primary", true),
			ui.Button("Line up H", p.align).Attr("id", "align").Attr("title", "Move each vertex of H to its partner's place"),
			ui.If(problem != "", ui.Button("Solve again", func() { p.reprice(p.pricing) })),
			ui.If(!p.handy() && (p.best.task.Running() || p.yours.task.Running()), stop)))
}

// constraints lists the pins and the drawn path, each with a button that removes it.
func (p *page) constraints() *ui.Node {
	row := ui.El(".row#constraints")
	chip := func(text, label string, remove func()) {
		row.Add(ui.El("span.chip", ui.T(text), ui.IconButton("close", label, func() {
			remove()
			p.host.Focus("watch", -1, -1)
		}).Class("small quiet", true)))
	}
	for _, pin := range p.doc.Pins[:min(len(p.doc.Pins), listed)] {
		chip(p.pinName(pin), "Unpin "+p.pinName(pin), func() { p.unpin(sketch.G, pin.G) })
	}
	if more := len(p.doc.Pins) - listed; more > 0 {
		row.Add(ui.Text("span.hint", "and "+ui.Count(more, "more pin", "more pins")))
	}
	if p.doc.Path != nil {
		chip("your path", "Erase your path", p.erasePath)
	}
	return ui.If(p.doc.Constrained(), row)
}

func (p *page) deriveCard() *ui.Node {
	buttons := ui.El(".row.changes")
	for _, c := range changes {
		button := ui.Button(c.title, func() { p.derive(c.Change, c.outcome) })
		buttons.Add(button.Attr("id", "derive-"+string(c.Change)).Attr("title", "Replace H by G, "+c.outcome))
	}
	noises := []ui.Option{
		{Value: string(lab.TemporalRewiring), Text: "Rewire contacts"},
		{Value: string(lab.UnderlyingRewiring), Text: "Rewire pairs"},
		{Value: string(lab.Deletion), Text: "Delete"},
	}
	percent := int(p.recipe.Level*100 + 0.5)
	return ui.Card("Make H from G", buttons, ui.Alert(p.problem),
		ui.Fold("derive-options", "Options",
			ui.Checkbox("Build on the present H, so that changes add up", p.stacking, func(on bool) { p.stacking = on }),
			ui.El(".fields",
				ui.Field("Kind of noise", ui.Select(noises, string(p.recipe.Noise), func(v string) { p.recipe.Noise = lab.Noise(v) })),
				ui.Field(fmt.Sprintf("Noise level: %d%%", percent), ui.Slider(1, 100, percent, func(v int) { p.recipe.Level = float64(v) / 100 })))))
}

// readings says how each network that came from a file was read.
func (p *page) readings() *ui.Node {
	card := ui.El("section.card#readings")
	for _, side := range sketch.Sides {
		if line := p.files.Line(int(side)); line != nil {
			card.Add(ui.El("", ui.Textf("b."+strings.ToLower(side.String()), "%v: %s", side, p.doc.Nets[side].Name), line))
		}
	}
	return ui.If(len(card.Children) > 0, card)
}

func (p *page) filesCard() *ui.Node {
	g, h := p.doc.Nets[sketch.G], p.doc.Nets[sketch.H]
	opening := ui.El(".stack")
	for _, side := range sketch.Sides {
		letter := strings.ToLower(side.String())
		opening.Add(ui.El(".row",
			ui.FileButton("file-"+letter, "Open "+side.String(), func(files []ui.File) { p.files.Choose(int(side), files) }),
			ui.Button("Paste", func() { p.files.Paste(int(side)) }).Label("Paste "+side.String())))
	}
	opening.Add(ui.El(".row", ui.Button("Restore the example", func() { p.restart("Restored the example", example()) })))
	return ui.El("section.card#files",
		ui.Fold("open", "Open", opening),
		ui.Fold("export", "Export",
			exports.View(p.host, exports.Work{G: g.Graph, H: h.Graph, NameG: g.Name, NameH: h.Name, Result: p.current().result}),
			ui.If(p.doc.Constrained(), ui.Text("p.hint", "The result is yours: it keeps your pins and your path."))),
		ui.Fold("pricing", "How vertices are compared", p.pricingFields()))
}

func (p *page) pricingFields() *ui.Node {
	choice := func(label string, names []string, field func(*pricing) *string) *ui.Node {
		c := p.pricing
		value := cmp.Or(*field(&c), names[0])
		if !slices.Contains(names, value) {
			names = append(slices.Clip(names), value)
		}
		var options []ui.Option
		for _, name := range names {
			options = append(options, ui.Option{Value: name, Text: name})
		}
		return ui.Field(label, ui.Select(options, value, func(name string) {
			if slices.Contains(names, name) {
				*field(&c) = name
				p.reprice(c)
			}
		}))
	}
	return ui.El(".fields",
		choice("Signature", solving.Signatures, func(c *pricing) *string { return &c.Signature }),
		choice("Metric", []string{"l1", "l2", "max"}, func(c *pricing) *string { return &c.Metric }),
		ui.Checkbox("Normalise", p.pricing.Normalize, func(on bool) { p.reprice(pricing{p.pricing.Signature, p.pricing.Metric, on}) }))
}
