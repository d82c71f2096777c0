package editor

import (
	"fmt"
	"strconv"

	"github.com/dtgw/dtgw/wasm/internal/app"
	"github.com/dtgw/dtgw/wasm/internal/sketch"
	"github.com/dtgw/dtgw/wasm/internal/ui"
)

// View describes the tools above the stage, the cards beside it and the tables below.
func (p *page) View() app.View {
	return app.View{
		Head:    ui.El(".stack", p.toolbar(), p.sizeNote()),
		Caption: p.caption(),
		Readout: gestures(),
		Side:    ui.El(".stack", p.files.View(), p.resultCard(), p.readings(), p.deriveCard(), p.vertexCard(), p.filesCard()),
		Foot:    p.tables(),
		Picture: fmt.Sprintf("Layer %d of G and layer %d of H, ready to edit, with the strips of all layers and the matrix of their costs. "+
			"The tables below hold the same as text.", p.open[sketch.G]+1, p.open[sketch.H]+1),
		NarrowHeight: narrowHeight,
	}
}

// tool gives a button an id, and dims it if it has nothing to do. It is not
// disabled, because it would then lose the keyboard's focus.
func tool(id string, usable bool, button *ui.Node) *ui.Node {
	return button.Attr("id", id).Aria("disabled", !usable)
}

func (p *page) toolbar() *ui.Node {
	undo, redo := p.doc.Next()
	layer, layers := p.open[p.side], len(p.net().Layers)
	sides := []ui.Option{{Value: "G", Text: "G"}, {Value: "H", Text: "H"}}
	number := ui.Input("number", strconv.Itoa(layer+1), func(text string) {
		if n, err := strconv.Atoi(text); err == nil {
			p.show(p.side, n-1)
		}
	}).Attr("id", "layer").Int("min", 1).Int("max", layers)
	return ui.El(".row.toolbar",
		ui.El(".row",
			tool("undo", undo != "", ui.IconButton("undo", "Undo", p.undo).Attr("title", "Undo (Ctrl+Z) "+undo)),
			tool("redo", redo != "", ui.IconButton("redo", "Redo", p.redo).Attr("title", "Redo (Ctrl+Y) "+redo))),
		ui.El(".row",
			ui.Tabs("Network to edit", sides, p.side.String(), func(value string) {
				p.choose(map[string]sketch.Side{"G": sketch.G, "H": sketch.H}[value], none)
			}),
			adder("add-vertex", "Vertex", "Add vertex", p.addAndChoose),
			adder("add-layer", "Layer", "Add layer", p.addLayer)),
		ui.El(".row",
			ui.El("label.row", ui.T("Layer"), number),
			tool("copy-layer", true, ui.IconButton("copy", "Copy this layer", p.copyLayer)),
			tool("layer-earlier", layer > 0, ui.Button("Earlier", func() { p.moveLayer(layer - 1) }).Label("Move this layer earlier")),
			tool("layer-later", layer < layers-1, ui.Button("Later", func() { p.moveLayer(layer + 1) }).Label("Move this layer later")),
			tool("delete-layer", true, ui.IconButton("trash", "Delete this layer", p.deleteLayer))),
		ui.Text("p.hint.on-phones", "Tap empty space to add a vertex. Drag it onto another to join or pin the two."),
		ui.Button("Start blank", p.blank).Attr("id", "blank").Class("no-present", true))
}

func adder(id, text, label string, click func()) *ui.Node {
	return ui.El("button#"+id, ui.Icon("plus"), ui.T(text)).Attr("type", "button").Label(label).OnClick(click)
}

// sizeNote offers a part of a network that is too large to edit by hand.
func (p *page) sizeNote() *ui.Node {
	for _, side := range sketch.Sides {
		if n := p.doc.Nets[side]; !n.Handy() {
			part := fmt.Sprintf("Keep %d layers from the open one on, and their %d busiest vertices", sketch.PartLayers, sketch.PartVertices)
			return ui.El(".note.spread#too-large",
				ui.Textf("span.grow", "%v, with %s, is large for editing by hand. You can pin vertices and draw a path.", side, size(n)),
				ui.Button("Edit a part", p.cutDown).Attr("title", part).Class("small", true))
		}
	}
	return nil
}

func size(n sketch.Network) string {
	return ui.Count(len(n.Vertices), "vertex", "vertices") + " and " + ui.Count(len(n.Layers), "layer", "layers")
}

// gestures lists what the mouse and the finger can do.
func gestures() *ui.Node {
	list := ui.El("ul.gestures.hint.no-present")
	for _, g := range [][2]string{
		{"Add", "click empty space"}, {"Join", "drag vertex to vertex"}, {"Remove", "click an edge"},
		{"Move", "drag a vertex or layer"}, {"Pin", "drag from G to H"},
	} {
		list.Add(ui.El("li", ui.Text("b", g[0]), ui.T(" "+g[1])))
	}
	return list
}
