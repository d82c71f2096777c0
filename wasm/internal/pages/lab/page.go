// Package lab is the page #/lab: the paper's three experiments, on generated
// networks or the reader's own.
//
// A bench holds what the experiments have in common: settings, files, workers
// and raw results. Each experiment adds its own words, tables and picture.
package lab

import (
	"github.com/dtgw/dtgw/wasm/internal/app"
	"github.com/dtgw/dtgw/wasm/internal/player"
	"github.com/dtgw/dtgw/wasm/internal/scene"
	"github.com/dtgw/dtgw/wasm/internal/ui"
)

// A kind names an experiment, in saved work and in exports.
type kind string

const (
	errorsKind   kind = "errors"
	noiseKind    kind = "noise"
	identifyKind kind = "identify"
)

var tabs = []ui.Option{
	{Value: string(errorsKind), Text: "Heuristic against exact"},
	{Value: string(noiseKind), Text: "Noise and clustering"},
	{Value: string(identifyKind), Text: "De-anonymisation"},
}

// An experiment presents the results on its bench.
type experiment interface {
	// digest works out what is shown, after the raw results have changed.
	digest()
	// view returns the caption, the readout and the foot.
	view() app.View
	// fields returns the controls for the settings that apply.
	fields() []*ui.Node
	draw(s *scene.Scene)
	// click answers a click on what the bench says is pointed at.
	click()
	// numbers returns the results as a table, whose first row holds titles.
	numbers() [][]any
	// summary returns the figures drawn from them, for the JSON export.
	summary() any
}

type page struct {
	host    app.Host
	current kind
	benches map[kind]*bench
}

// New returns the page, with its first experiment under way.
func New(host app.Host) app.Page {
	p := &page{host: host, benches: map[kind]*bench{}}
	for _, tab := range tabs {
		p.benches[kind(tab.Value)] = newBench(host, kind(tab.Value))
	}
	p.show(errorsKind)
	return p
}

func (p *page) bench() *bench { return p.benches[p.current] }

// show turns to an experiment, and starts it on the first visit.
func (p *page) show(k kind) {
	if p.current = k; !p.bench().visited {
		p.bench().resume()
	}
}

func (p *page) View() app.View {
	b := p.bench()
	v := b.experiment.view()
	v.Head = ui.El(".row.spread.lab-head",
		ui.Tabs("Experiment", tabs, string(p.current), func(k string) { p.show(kind(k)) }),
		b.controls())
	if b.problem != "" {
		v.Caption = b.problem
	}
	intro := introductions[p.current]
	v.Picture, v.NarrowHeight = intro.picture, intro.narrowHeight
	about := ui.Card(intro.question, ui.Text("p", intro.setup), ui.Text("p", intro.detail))
	cards := []*ui.Node{about.Attr("id", "lab-about"), b.dataCard().Attr("id", "lab-data"), b.exportCard().Attr("id", "lab-export")}
	if len(b.files) > 0 { // how they were read matters most
		cards = append(cards[1:], cards[0])
	}
	v.Side = ui.El(".stack#lab-side-"+string(p.current), b.importer.View(), ui.Alert(b.problem)).Add(cards...)
	return v
}

func (p *page) Draw(s *scene.Scene) { p.bench().experiment.draw(s) }

func (p *page) Player() *player.Player {
	if x, ok := p.bench().experiment.(*identify); ok {
		return &x.player
	}
	return nil
}

// Receive reads dropped files into the experiment on show.
func (p *page) Receive(message any) bool {
	dropped, ok := message.(app.Dropped)
	if ok {
		p.bench().importer.Drop(dropped.Files)
	}
	return ok
}

// Point follows the pointer, and hands clicks to the experiment.
func (p *page) Point(e app.Pointer) bool {
	b, target := p.bench(), e.Target
	if target.Kind == matrixTarget {
		target = cellAt(e, b.size())
	}
	switch e.Gesture {
	case app.Hover:
		changed := target != b.pointed
		b.pointed = target
		return changed
	case app.Click:
		b.pointed = target
		b.experiment.click()
		return true
	}
	return false
}
