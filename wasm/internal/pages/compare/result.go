package compare

import (
	"cmp"
	"math"
	"strconv"
	"strings"

	"github.com/dtgw/dtgw/engine"
	"github.com/dtgw/dtgw/wasm/internal/solving"
	"github.com/dtgw/dtgw/wasm/internal/ui"
	"github.com/dtgw/dtgw/wasm/internal/views"
)

// welcome tells a newcomer what the page is, for as long as an example is shown.
func (p *page) welcome() *ui.Node {
	return ui.If(p.doc.Example != "", ui.El("p#welcome",
		ui.Text("b", "How alike are two networks that change over time? "),
		ui.T("Pair the vertices, line up the layers, add the gaps. "),
		ui.Text("a", "Learn more").Attr("href", "#/learn")))
}

func (p *page) resultCard() *ui.Node {
	title := cmp.Or(map[engine.Method]string{
		engine.NonConsistent: "Non-consistent baseline", engine.NonTemporal: "Non-temporal baseline",
	}[p.doc.Options.Method], "Distance")
	card := ui.Card(title, ui.El(".spread#figure", p.distance(), p.standing())).Attr("id", "result")
	switch {
	case p.run.busy():
		card.Add(boundsChart(p.run.history), p.progress())
	case p.run.outcome != nil:
		card.Add(p.meaning(), p.decision(), p.rivals(), p.account())
	}
	if p.run.problem != "" {
		card.Add(ui.Alert(p.run.problem).Attr("id", "solve-error"))
	}
	if !p.run.busy() && (p.run.outcome == nil || p.doc.Kept != nil) {
		card.Add(ui.Button("Solve again", func() { p.change(func(*solving.Options) {}) }).Class("small", true).Attr("id", "solve"))
	}
	if p.run.replay.Running() {
		card.Add(ui.Progress("Preparing the replay", p.run.replayed).Attr("id", "replay-progress"))
	}
	return card.Add(ui.Alert(p.run.sideIssue))
}

// distance holds the plain number only while it belongs to the networks chosen.
func (p *page) distance() *ui.Node {
	out, text := p.run.outcome, "–"
	if out != nil {
		text = ui.Number(out.Result.Distance)
	} else if best := p.run.progress.Upper; p.run.busy() && !math.IsInf(best, 1) {
		text = ui.Number(best)
	}
	fresh := out != nil && !p.importer.Busy() && !p.host.Reading()
	n := ui.Text("span.big-number#distance", text).Class("stale", !fresh)
	if fresh {
		n.Attr("data-value", strconv.FormatFloat(out.Result.Distance, 'f', -1, 64))
	}
	return n
}

// standing says what is proved.
func (p *page) standing() *ui.Node {
	b := p.run.progress.Bound
	switch out := p.run.outcome; {
	case out == nil && (!p.run.busy() || math.IsInf(b.Upper, 1)):
		return nil
	case out == nil:
	case !out.Result.Optimal:
		b = views.Bound{Lower: out.Result.LowerBound, Upper: out.Result.Distance}
	case p.doc.Options.Baseline():
		return ui.Text("span.badge#standing", "not the dtgw distance")
	default:
		return ui.El("span.badge.good#standing", ui.Icon("check"), ui.T("proved optimal"))
	}
	return ui.Text("span.badge#standing", "between "+ui.Number(b.Lower)+" and "+ui.Number(b.Upper))
}

func (p *page) meaning() *ui.Node {
	text := "The least possible sum of the partners’ gaps in " + p.model.Measure + "."
	if p.model.Measure == "degree" {
		text = "The least possible sum of the partners’ gaps in degree (number of edges)."
	}
	switch o := p.doc.Options; {
	case o.Method == engine.NonConsistent:
		text = "The least total gap if every pair of layers may pair the vertices anew."
	case o.Method == engine.NonTemporal:
		text = "The least gap between the two networks with all their layers merged."
	case !p.run.outcome.Result.Optimal:
		text = "The cost of the best answer found. The true distance may be lower."
	}
	if rules := constraints(p.doc.Options); rules != "" {
		text += " With " + rules + "."
	}
	return ui.Text("p.hint#meaning", text)
}

// constraints lists the options that change what the distance means.
func constraints(o solving.Options) string {
	var parts []string
	add := func(on bool, text func() string) {
		if on {
			parts = append(parts, text())
		}
	}
	add(o.Band != nil, func() string { return "band " + strconv.Itoa(*o.Band) })
	add(o.Slack != nil, func() string { return "slack " + strconv.Itoa(*o.Slack) })
	add(len(o.Pins) > 0, func() string { return ui.Count(len(o.Pins), "pin", "pins") })
	add(len(o.Allowed) > 0, func() string { return "allowed partners for " + ui.Count(len(o.Allowed), "vertex", "vertices") })
	add(o.Deletion != nil, func() string { return "deletion cost " + ui.Number(*o.Deletion) })
	add(o.Normalize, func() string { return "normalising" })
	add(o.Method == engine.Fixed && o.Path != nil, func() string { return "a given path" })
	return strings.Join(parts, ", ")
}

func (p *page) decision() *ui.Node {
	d, threshold := p.run.outcome.Result.Decision, p.doc.Options.Threshold
	if d == "" || threshold == nil {
		return nil
	}
	answer := ui.Text("b", string(d)).Class("good", d == engine.Yes).Class("bad", d == engine.No)
	return ui.El("p#decision", ui.T("At most "+ui.Number(*threshold)+"? "), answer).Attr("data-value", string(d))
}

// rivals sets the heuristic's answer and the refined one beside the best.
func (p *page) rivals() *ui.Node {
	out := p.run.outcome
	best := map[bool]string{true: "Optimum ", false: "Best "}[out.Result.Optimal]
	options, chosen := []ui.Option{{Text: best + ui.Number(out.Result.Distance)}}, ""
	offer := func(value, text string) {
		if options = append(options, ui.Option{Value: value, Text: text}); value == p.doc.Shown {
			chosen = value
		}
	}
	if p.beaten() {
		offer(heuristicShown, "Heuristic "+ui.Number(out.Heuristic.Total))
	}
	if p.doc.Refine && p.run.refined != nil {
		offer(refinedShown, "Refined, beyond dtgw")
	}
	return ui.If(len(options) > 1, ui.Tabs("Which answer to show", options, chosen, func(value string) {
		p.doc.Shown = value
		p.setStory("")
	}).Attr("id", "rivals"))
}

// account says how the solve went.
func (p *page) account() *ui.Node {
	out := p.run.outcome
	r := out.Result
	text := ""
	if p.run.task != nil {
		text = "Solved in " + ui.Duration(r.Elapsed) + "."
	}
	switch {
	case r.Elapsed == 0 && r.Status == engine.Cancelled:
		text = "Kept from a solve that was cut short."
	case r.Status == engine.Cancelled:
		text = "Stopped after " + ui.Duration(r.Elapsed) + "."
	case r.Status == engine.TimedOut:
		text = "The time limit ended the solve."
	case out.Heuristic != nil && !p.beaten():
		text += " The heuristic alone finds it too."
	}
	if p.run.refinement.Running() {
		text += " Refining…"
	}
	return ui.If(text != "", ui.Text("p.hint#account", strings.TrimSpace(text)))
}
