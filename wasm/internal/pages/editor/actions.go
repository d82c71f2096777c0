package editor

import (
	"fmt"
	"slices"

	"github.com/dtgw/dtgw/engine"
	"github.com/dtgw/dtgw/wasm/internal/scene"
	"github.com/dtgw/dtgw/wasm/internal/sketch"
)

func (p *page) addVertex(side sketch.Side, at scene.Point) {
	next := p.doc.AddVertex(side, at)
	names := next.Nets[side].Vertices
	p.choose(side, none)
	p.do(fmt.Sprintf("Added vertex %s to %v", names[len(names)-1], side), next)
}

// addAndChoose adds a vertex where there is room, and selects it.
func (p *page) addAndChoose() {
	p.addVertex(p.side, sketch.FreePlace(p.net().Places))
	p.chosen = len(p.net().Vertices) - 1
}

func (p *page) rename(side sketch.Side, v int, name string) {
	next, err := p.doc.Rename(side, v, name)
	if p.misname = ""; err != nil {
		p.misname = "Not renamed: " + err.Error() + "."
		return
	}
	p.do(fmt.Sprintf("Renamed %s of %v to %s", p.name(side, v), side, nameIn(next.Nets[side], v)), next)
}

func (p *page) moveVertex(side sketch.Side, v int, to scene.Point) {
	p.do(fmt.Sprintf("Moved %s of %v", p.name(side, v), side), p.doc.MoveVertex(side, v, to))
}

// nudge moves the selected vertex by a twentieth of the board.
func (p *page) nudge(dx, dy float64) {
	if p.chosen != none {
		p.moveVertex(p.side, p.chosen, p.net().Places[p.chosen].Add(dx/20, dy/20))
	}
}

func (p *page) deleteVertex() {
	if v := p.chosen; v != none {
		p.chosen = none
		p.do(fmt.Sprintf("Deleted %s from %v", p.name(p.side, v), p.side), p.doc.DeleteVertex(p.side, v))
	}
}

func (p *page) toggleEdge(side sketch.Side, u, v int) {
	verb, layer := "Joined", p.open[side]
	if p.doc.Nets[side].Joined(layer, u, v) {
		verb = "Parted"
	}
	what := fmt.Sprintf("%s %s and %s in layer %d of %v", verb, p.name(side, u), p.name(side, v), layer+1, side)
	p.do(what, p.doc.ToggleEdge(side, layer, u, v))
}

func (p *page) addLayer() { p.insertLayer("Added layer %d to %v", nil) }

func (p *page) copyLayer() {
	p.insertLayer("Added a copy as layer %d of %v", p.net().Layers[p.open[p.side]])
}

// insertLayer puts a layer in after the open one, and opens it.
func (p *page) insertLayer(format string, edges []engine.Edge) {
	p.open[p.side]++
	at := p.open[p.side]
	p.do(fmt.Sprintf(format, at+1, p.side), p.doc.InsertLayer(p.side, at, edges))
}

func (p *page) deleteLayer() {
	at := p.open[p.side]
	what := fmt.Sprintf("Deleted layer %d of %v", at+1, p.side)
	if len(p.net().Layers) == 1 {
		what = fmt.Sprintf("Emptied the only layer of %v", p.side)
	}
	p.do(what, p.doc.DeleteLayer(p.side, at))
}

// moveLayer gives the open layer another place in time.
func (p *page) moveLayer(to int) {
	if from := p.open[p.side]; to >= 0 && to < len(p.net().Layers) {
		p.open[p.side] = to
		p.do(fmt.Sprintf("Moved layer %d of %v to place %d", from+1, p.side, to+1), p.doc.MoveLayer(p.side, from, to))
	}
}

func (p *page) pinName(pin engine.Pair) string {
	return p.name(sketch.G, pin.G) + " to " + p.name(sketch.H, pin.H)
}

func (p *page) pin(pin engine.Pair) { p.do("Pinned "+p.pinName(pin), p.doc.Pin(pin)) }

func (p *page) unpin(side sketch.Side, v int) {
	if partner := p.doc.PinnedTo(side, v); partner != none {
		p.do("Unpinned "+p.name(side, v)+" from "+p.name(side.Other(), partner), p.doc.Unpin(side, v))
	}
}

// route leads the path through a cell or, if the cell is a corner of the drawn
// path, past it.
func (p *page) route(c engine.Cell) {
	next := p.doc.Sketch
	if next.Path = sketch.CutCorner(next.Path, c); next.Path != nil {
		p.do("Cut a corner of your path", next)
		return
	}
	what := fmt.Sprintf("Led your path through row %d, column %d", c.I+1, c.J+1)
	p.do(what, p.doc.Trace(p.shown.Path, sketch.Stroke{c}))
}

func (p *page) erasePath() {
	next := p.doc.Sketch
	next.Path = nil
	p.do("Erased your path", next)
}

func (p *page) align() {
	if p.current().answer != nil {
		p.do("Moved each vertex of H to its partner's place", p.doc.Align(p.shown.Mapping))
	}
}

// walk opens the next or the previous pair of layers on the path.
func (p *page) walk(direction int) {
	path, at := p.shown.Path, p.cell()
	if k := slices.Index(path, at); k >= 0 {
		at = path[max(0, min(len(path)-1, k+direction))]
	} else if k := slices.IndexFunc(path, func(c engine.Cell) bool { return layersOf(c)[p.side] == p.open[p.side] }); k >= 0 {
		at = path[k]
	}
	p.open, p.hover, p.news = layersOf(at), scene.Target{}, ""
}

func layersOf(c engine.Cell) [2]int { return [2]int{c.I, c.J} }

// changes lists the ways to derive H, each with its button and its outcome.
var changes = []struct {
	sketch.Change
	title, outcome string
}{
	{sketch.Relabel, "Relabel", "with its vertices shuffled and renamed"},
	{sketch.Stretch, "Stretch", "with some layers held for longer"},
	{sketch.Shift, "Shift", "delayed by a quiet start"},
	{sketch.Noise, "Add noise", "with noise"},
	{sketch.Copy, "Copy", "unchanged"},
}

// derive replaces H by a changed G or, if changes are stacked, a changed H.
func (p *page) derive(change sketch.Change, outcome string) {
	from := sketch.G
	if p.stacking && change != sketch.Copy {
		from = sketch.H
	}
	p.recipe.Change = change
	p.recipe.Seed++
	n, err := sketch.Derive(p.doc.Nets[from], p.recipe)
	if err != nil {
		p.problem = "H stays as it is: " + err.Error() + "."
		return
	}
	n.Name = "Derived from G"
	p.choose(p.side, none)
	p.open[sketch.H] = p.open[from]
	p.do(fmt.Sprintf("Made H from %v, %s", from, outcome), p.doc.Replace(sketch.H, n))
}

// restart replaces the whole document; Undo and Back both return to it.
func (p *page) restart(what string, next sketch.Sketch) {
	p.host.Checkpoint()
	p.choose(sketch.G, none)
	p.open, p.drag = [2]int{}, drag{}
	p.do(what, next)
}

func (p *page) blank() { p.restart("Started afresh", sketch.Blank()) }

// cutDown replaces each network that is too large by a part of it.
func (p *page) cutDown() {
	next := p.doc.Sketch
	for _, side := range sketch.Sides {
		if n := next.Nets[side]; !n.Handy() {
			next = next.Replace(side, arranged("Part of "+n.Name, sketch.Part(n.Graph, p.open[side])))
		}
	}
	p.restart("Cut out a part to edit", next)
}
