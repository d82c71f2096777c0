// Package editor is the page on which two temporal networks are drawn, pinned
// and warped by hand, and solved again after every edit.
package editor

import (
	"github.com/dtgw/dtgw/engine"
	"github.com/dtgw/dtgw/engine/lab"
	"github.com/dtgw/dtgw/wasm/internal/app"
	"github.com/dtgw/dtgw/wasm/internal/importer"
	"github.com/dtgw/dtgw/wasm/internal/player"
	"github.com/dtgw/dtgw/wasm/internal/scene"
	"github.com/dtgw/dtgw/wasm/internal/sketch"
	"github.com/dtgw/dtgw/wasm/internal/views"
)

// none stands for no vertex.
const none = -1

type page struct {
	host  app.Host
	doc   sketch.History
	files *importer.Importer
	read  [2]*engine.Graph // as they came from files, until they are edited
	solver

	open   [2]int      // the layer on each board
	side   sketch.Side // the network on which the tools act
	chosen int         // its selected vertex, or none

	recipe   sketch.Recipe
	stacking bool // changes apply to the present H, not to G

	news    string // what the last action did
	problem string // why it was refused
	misname string // why a name was refused

	pointing
	boards [2]board // as last drawn
}

// New returns the page, with a small pair on it.
func New(host app.Host) app.Page {
	p := &page{host: host, chosen: none, recipe: sketch.Recipe{Noise: lab.TemporalRewiring, Level: 0.2}, news: invitation}
	p.files = importer.New(host, []string{"G", "H"}, p.imported)
	p.doc.Sketch = example()
	p.open = [2]int{1, 1}
	p.settle()
	return p
}

const invitation = "H is nearly G, with other names and at another pace. Can you bring the distance to 0 with one edge?"

// example returns a pair that differs by names, by pace and by one edge.
func example() sketch.Sketch {
	network := func(names []string, layers ...[]int32) sketch.Network {
		g := &engine.Graph{Vertices: names, Layers: make([][]engine.Edge, len(layers))}
		for i, ends := range layers {
			for k := 0; k < len(ends); k += 2 {
				g.Layers[i] = append(g.Layers[i], engine.Edge{U: ends[k], V: ends[k+1]})
			}
		}
		return sketch.Placed("Your drawing", g, []scene.Point{{X: 0.5}, {X: 0.97, Y: 0.38}, {X: 0.79, Y: 1}, {X: 0.21, Y: 1}, {X: 0.03, Y: 0.38}})
	}
	return sketch.Sketch{Nets: [2]sketch.Network{
		network([]string{"a", "b", "c", "d", "e"},
			[]int32{0, 1}, []int32{0, 1, 0, 2, 0, 3, 1, 2}, []int32{1, 2, 2, 3, 3, 4}, []int32{0, 4, 3, 4}),
		network([]string{"1", "2", "3", "4", "5"},
			[]int32{3, 4}, []int32{0, 3, 1, 3, 3, 4}, []int32{0, 1, 0, 4, 1, 2}, []int32{0, 1, 0, 4, 1, 2}, []int32{1, 2, 2, 3}),
	}}
}

// Player returns nil: nothing plays here.
func (p *page) Player() *player.Player { return nil }

// net returns the network on which the tools act.
func (p *page) net() sketch.Network { return p.doc.Nets[p.side] }

// cell returns the pair of layers on the boards.
func (p *page) cell() engine.Cell { return engine.Cell{I: p.open[sketch.G], J: p.open[sketch.H]} }

// handy reports whether both networks are small enough to edit in comfort.
func (p *page) handy() bool { return p.doc.Nets[sketch.G].Handy() && p.doc.Nets[sketch.H].Handy() }

// name returns a vertex's name, short enough for a sentence.
func (p *page) name(side sketch.Side, v int) string { return nameIn(p.doc.Nets[side], v) }

func nameIn(n sketch.Network, v int) string { return (&views.Network{Graph: n.Graph}).Name(v) }

// choose selects a vertex, or none, and turns the tools to its network.
func (p *page) choose(side sketch.Side, v int) { p.side, p.chosen, p.misname = side, v, "" }

// show puts a layer on its board and turns the tools to its network.
func (p *page) show(side sketch.Side, layer int) {
	if side != p.side {
		p.choose(side, none)
	}
	p.open[side] = max(0, min(layer, len(p.net().Layers)-1))
	if p.previewing() {
		p.hover = scene.Target{}
	}
}

// do records an edit; what says in the past tense what it did.
func (p *page) do(what string, next sketch.Sketch) {
	if p.doc.Do(what, next) {
		p.announce(what + ".")
		p.settle()
	}
}

func (p *page) announce(news string) {
	p.news, p.problem, p.misname, p.hushed, p.former = news, "", "", true, nil
}

func (p *page) undo() { p.travel("Undone", p.doc.Undo) }

func (p *page) redo() { p.travel("Redone", p.doc.Redo) }

// travel moves through the history, and opens the layer that changed.
func (p *page) travel(word string, move func() string) {
	old := p.doc.Sketch
	what := move()
	if what == "" {
		return
	}
	for _, side := range sketch.Sides {
		if layer, ok := sketch.ChangedLayer(old.Nets[side], p.doc.Nets[side]); ok {
			p.open[side] = layer
		}
	}
	if len(old.Nets[p.side].Vertices) != len(p.net().Vertices) {
		p.chosen = none
	}
	p.drag = drag{}
	p.announce(word + ": " + string(what[0]|0x20) + what[1:] + ".")
	p.settle()
}

// settle brings everything else in line with the document.
func (p *page) settle() {
	for _, side := range sketch.Sides {
		p.open[side] = max(0, min(p.open[side], len(p.doc.Nets[side].Layers)-1))
		if p.read[side] != nil && p.read[side] != p.doc.Nets[side].Graph {
			p.files.Forget(int(side))
			p.read[side] = nil
		}
	}
	if p.chosen >= len(p.net().Vertices) {
		p.chosen = none
	}
	if !p.exists(p.hover) {
		p.hover = scene.Target{}
	}
	p.solve()
}
