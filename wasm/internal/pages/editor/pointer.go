package editor

import (
	"math"
	"slices"

	"github.com/dtgw/dtgw/engine"
	"github.com/dtgw/dtgw/wasm/internal/app"
	"github.com/dtgw/dtgw/wasm/internal/scene"
	"github.com/dtgw/dtgw/wasm/internal/sketch"
	"github.com/dtgw/dtgw/wasm/internal/views"
)

// The page's own kinds of target; the rest are those of package views.
const (
	boardKind = "board"     // A is the side
	plusKind  = "new-layer" // A is the side
	pinKind   = "pin"       // A is the vertex of G
	edgeG     = "edge-g"    // A and B are the ends
	edgeH     = "edge-h"
)

var (
	vertexKinds = [2]string{views.VertexG, views.VertexH}
	layerKinds  = [2]string{views.LayerG, views.LayerH}
	edgeKinds   = [2]string{edgeG, edgeH}
)

// sideOf returns the side to which a target belongs, if it is of these kinds.
func sideOf(kinds [2]string, t scene.Target) (sketch.Side, bool) {
	k := slices.Index(kinds[:], t.Kind)
	return sketch.Side(max(0, k)), k >= 0
}

func cellOf(t scene.Target) engine.Cell { return engine.Cell{I: t.A, J: t.B} }

// pointing is the state of the mouse, the finger or the keyboard's cursor.
type pointing struct {
	explorer views.Explorer
	hover    scene.Target
	at       scene.Point
	hushed   bool // the caption tells the news until something else is pointed at
	drag     drag
}

// A drag is a press that has not been released.
type drag struct {
	from   scene.Target
	origin scene.Point
	moved  bool // too far for a click

	base   engine.Path // the path before a drag in the matrix
	stroke sketch.Stroke
	begun  bool // the stroke is in the history
}

// dragSlack matches the distance up to which the shell still reports a click.
const dragSlack = 6

// Point answers the gestures on the stage.
func (p *page) Point(e app.Pointer) bool {
	target := p.target(e)
	switch e.Gesture {
	case app.Hover:
		changed := target != p.hover
		p.hover, p.at, p.hushed = target, e.At, p.hushed && !changed
		return changed || target.Kind == boardKind
	case app.Press:
		return p.press(target, e.At)
	case app.Drag:
		p.hover, p.at, p.hushed = target, e.At, false
		p.drag.moved = p.drag.moved || e.At.Dist(p.drag.origin) > dragSlack
		if p.drag.moved && p.drag.from.Kind == views.Cell && target.Kind == views.Cell && central(e) {
			p.trace(cellOf(target))
		}
	case app.Release:
		if d := p.drag; d.moved && p.exists(d.from) {
			p.drop(d.from, target, e.At)
		}
		p.drag = drag{}
	case app.Click:
		p.click(target, e.At)
	case app.DoubleClick:
		side, ok := sideOf(vertexKinds, target)
		if ok {
			p.choose(side, target.A)
			p.focusName()
		}
		return ok
	default:
		return false
	}
	return true
}

// target returns what lies under a pointer, or nothing if an edit has removed it
// since the frame was drawn.
func (p *page) target(e app.Pointer) scene.Target {
	t := p.explorer.Target(e)
	if t.Kind == boardKind {
		side := sketch.Side(t.A)
		if edge, ok := p.boards[side].edgeAt(p.doc.Nets[side], p.open[side], e.At); ok {
			t = edgeTarget(side, edge)
		}
	}
	if !p.exists(t) {
		return scene.Target{}
	}
	return t
}

func (p *page) exists(t scene.Target) bool {
	if side, ok := sideOf(vertexKinds, t); ok {
		return t.A < len(p.doc.Nets[side].Vertices)
	}
	if side, ok := sideOf(layerKinds, t); ok {
		return t.A < len(p.doc.Nets[side].Layers)
	}
	if side, ok := sideOf(edgeKinds, t); ok {
		return p.doc.Nets[side].Joined(p.open[side], t.A, t.B)
	}
	switch t.Kind {
	case views.Cell:
		return t.A <= p.doc.Last().I && t.B <= p.doc.Last().J
	case views.Ribbon:
		return t.A < len(p.shown.Path)
	case pinKind:
		return p.doc.PinnedTo(sketch.G, t.A) != none
	}
	return true
}

// central reports whether the pointer is clear of its cell's corners, which a
// diagonal stroke brushes without meaning to.
func central(e app.Pointer) bool {
	c := e.Area.Center()
	return e.Target.Kind != views.Cell || math.Abs(e.At.X-c.X)/e.Area.W+math.Abs(e.At.Y-c.Y)/e.Area.H <= 0.55
}

func (p *page) press(t scene.Target, at scene.Point) bool {
	switch t.Kind {
	case views.Cell:
		p.drag = drag{from: t, origin: at, base: p.shown.Path, stroke: sketch.Stroke{cellOf(t)}}
	case views.VertexG, views.VertexH, views.LayerG, views.LayerH:
		p.drag = drag{from: t, origin: at}
	default:
		p.drag = drag{}
		return false
	}
	return true
}

// trace carries the stroke on to a cell. A whole stroke is one edit.
func (p *page) trace(c engine.Cell) {
	d := &p.drag
	d.stroke, p.open = d.stroke.To(c), layersOf(c)
	next := p.doc.Trace(d.base, d.stroke)
	switch {
	case next.SameQuestion(p.doc.Sketch):
	case d.begun:
		p.doc.Amend(next)
		p.settle()
	default:
		d.begun = true
		p.do("Drew a path", next)
	}
}

// drop ends the drag of a vertex or a layer.
func (p *page) drop(from, onto scene.Target, at scene.Point) {
	p.hushed = true
	if side, ok := sideOf(layerKinds, from); ok && onto.Kind == from.Kind {
		p.show(side, from.A)
		p.moveLayer(onto.A)
	}
	side, ok := sideOf(vertexKinds, from)
	if !ok {
		return
	}
	p.choose(side, none)
	switch there, onVertex := sideOf(vertexKinds, onto); {
	case onVertex && there != side && p.doc.PinnedTo(side, from.A) == onto.A:
		p.unpin(side, from.A)
	case onVertex && there != side:
		p.pin(sketch.Pair(side, from.A, onto.A))
	case onVertex && onto != from:
		p.toggleEdge(side, from.A, onto.A)
	case p.boards[side].frame.Contains(at):
		p.moveVertex(side, from.A, p.boards[side].place(at))
	}
}

func (p *page) click(t scene.Target, at scene.Point) {
	switch t.Kind {
	case views.VertexG, views.VertexH:
		side, _ := sideOf(vertexKinds, t)
		p.clickVertex(side, t.A)
	case edgeG, edgeH:
		side, _ := sideOf(edgeKinds, t)
		p.choose(side, none)
		p.toggleEdge(side, t.A, t.B)
	case views.LayerG, views.LayerH:
		side, _ := sideOf(layerKinds, t)
		p.show(side, t.A)
	case views.Ribbon:
		p.open = layersOf(p.shown.Path[t.A])
	case views.Cell:
		c := cellOf(t)
		if !slices.Contains(p.shown.Path, c) || c == p.cell() && sketch.CutCorner(p.doc.Path, c) != nil {
			p.route(c)
		}
		p.open = layersOf(c)
	case boardKind:
		p.clickBoard(sketch.Side(t.A), at)
	case plusKind:
		p.show(sketch.Side(t.A), math.MaxInt)
		p.addLayer()
	case pinKind:
		p.unpin(sketch.G, t.A)
	default:
		p.choose(p.side, none)
	}
}

// clickVertex selects a vertex or, if one of its network is selected, joins the two.
func (p *page) clickVertex(side sketch.Side, v int) {
	first := p.chosen
	if first == none || side != p.side {
		p.choose(side, v)
		return
	}
	if p.choose(side, none); first != v {
		p.toggleEdge(side, first, v)
	}
}

// clickBoard lets go of the selected vertex or, without one, adds a vertex.
func (p *page) clickBoard(side sketch.Side, at scene.Point) {
	b, n := &p.boards[side], p.doc.Nets[side]
	if p.chosen != none || !n.Handy() {
		p.choose(side, none)
		return
	}
	place := b.place(at)
	if slices.ContainsFunc(n.Places, func(q scene.Point) bool { return b.point(q).Dist(b.point(place)) < b.radius }) {
		place = sketch.FreePlace(n.Places)
	}
	p.addVertex(side, place)
}
