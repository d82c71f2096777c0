package compare

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/dtgw/dtgw/engine"
	"github.com/dtgw/dtgw/wasm/internal/scene"
	"github.com/dtgw/dtgw/wasm/internal/ui"
	"github.com/dtgw/dtgw/wasm/internal/views"
)

// foot holds, as text, all that the stage shows at this step.
func (p *page) foot() *ui.Node {
	picture := p.story.Picture(p.player.Step(), 1)
	if picture.Answer == nil {
		picture.Answer = &views.Answer{}
	}
	return ui.El(".compare-foot",
		ui.Card("The mapping", p.mappingTable(picture)),
		ui.Card("The path", p.pathTable(picture)),
		ui.Card("Layers and matrix",
			p.lazy("text-g", "The edges of G", func() *ui.Node { return p.layerTable(0) }),
			p.lazy("text-h", "The edges of H", func() *ui.Node { return p.layerTable(1) }),
			p.lazy("text-matrix", "The matrix", func() *ui.Node { return p.matrixTable(picture) })))
}

// pointing makes a table row light its subject on the stage.
func (p *page) pointing(row *ui.Node, target scene.Target) *ui.Node {
	return row.Class("lit", p.explorer.Light == target).OnPoint(func(on bool) {
		if p.explorer.Light = target; !on {
			p.explorer.Light = scene.Target{}
		}
	})
}

func (p *page) mappingTable(picture views.Picture) *ui.Node {
	mapping, a := picture.Mapping(), picture.Answer
	if mapping == nil {
		return ui.Text("p.hint", "There is no mapping at this step.")
	}
	pairs := views.Pairs(mapping, len(p.model.H.Vertices))
	heads, caption := []string{"G", "H", "Pays in all"}, "Partners and their share of the sum"
	var terms []views.Term
	if c, ok := picture.Shown(); ok {
		if terms = p.model.Terms(c, mapping); terms != nil {
			heads = append(heads, "Signatures now", "Pays now")
			caption += fmt.Sprintf("; now at layer %d of G and layer %d of H", c.I+1, c.J+1)
		}
	}
	return p.paged("mapping-table", caption, heads, len(pairs), func(k int) *ui.Node {
		pair, share := pairs[k], "–"
		if a.SharesG != nil {
			share = ui.Number(a.Share(pair))
		}
		row := ui.Row(partner(p.model.G.Graph, pair.G), partner(p.model.H.Graph, pair.H), share)
		if terms != nil {
			row.Add(ui.Row(signatures(terms[k]), ui.Number(terms[k].Cost)).Children...)
		}
		if pair.G == engine.Deleted {
			return p.pointing(row, scene.Target{Kind: views.VertexH, A: pair.H})
		}
		if first := row.Children[0]; pair.H != engine.Deleted {
			first.Children = append([]*ui.Node{ui.Swatch(pair.G)}, first.Children...)
		}
		return p.pointing(row, scene.Target{Kind: views.VertexG, A: pair.G})
	})
}

func partner(g *engine.Graph, v int) string {
	if v == engine.Deleted {
		return "(no partner)"
	}
	return g.Vertices[v]
}

func signatures(t views.Term) string {
	switch {
	case t.G == engine.Deleted:
		return views.Signature(t.OfH)
	case t.H == engine.Deleted:
		return views.Signature(t.OfG)
	}
	return views.Signature(t.OfG) + " and " + views.Signature(t.OfH)
}

func (p *page) pathTable(picture views.Picture) *ui.Node {
	a := picture.Answer
	if len(a.Path) == 0 {
		return ui.Text("p.hint", "There is no path at this step.")
	}
	heads := []string{"Layer of G", "Layer of H", "Cost", "Sum"}
	return p.paged("path-table", "Pairs of layers and their cost", heads, len(a.Path), func(k int) *ui.Node {
		cost, sum := "–", "–"
		if k < len(a.Costs) {
			cost, sum = ui.Number(a.Costs[k]), ui.Number(a.Sum(k+1))
		}
		row := ui.Row(p.model.G.When(a.Path[k].I), p.model.H.When(a.Path[k].J), cost, sum).Class("now", k == picture.Walked-1)
		return p.pointing(row, scene.Target{Kind: views.Ribbon, A: k})
	})
}

func (p *page) layerTable(slot int) *ui.Node {
	const most = 40
	n := []*views.Network{&p.model.G, &p.model.H}[slot]
	return p.paged("layers-"+letters[slot], "The layers of "+letters[slot], []string{"Layer", "Edges"}, len(n.Layers), func(i int) *ui.Node {
		var edges []string
		for _, e := range n.Layers[i][:min(most, len(n.Layers[i]))] {
			edges = append(edges, n.Vertices[e.U]+"–"+n.Vertices[e.V])
		}
		if more := len(n.Layers[i]) - most; more > 0 {
			edges = append(edges, "and "+strconv.Itoa(more)+" more, which the download holds")
		}
		if len(edges) == 0 {
			edges = []string{"none"}
		}
		return p.pointing(ui.Row(n.When(i), strings.Join(edges, ", ")), scene.Target{Kind: []string{views.LayerG, views.LayerH}[slot], A: i})
	})
}

func (p *page) matrixTable(picture views.Picture) *ui.Node {
	a := picture.Answer
	g := [...]*views.Grid{a.LayerCosts, a.Table, a.VertexCosts}[picture.Matrix]
	if g == nil {
		return ui.Text("p.hint", "There is no matrix at this step.")
	}
	caption := [...]string{"Cost of each pair of layers", "Cheapest way to each pair of layers", "Cost of each pair of vertices"}[picture.Matrix]
	if caption += ", G down and H across"; !g.Fine() {
		caption += ", as means of blocks"
	}
	label := func(n *views.Network, k int) string {
		if picture.Matrix != views.AssignmentMatrix {
			return strconv.Itoa(k + 1)
		} else if k >= len(n.Vertices) {
			k = engine.Deleted
		}
		return n.Name(k)
	}
	from, to, columns := p.pager("matrix-columns", "Columns", g.Cols)
	heads := []string{"G \\ H"}
	for j := from; j < to; j++ {
		heads = append(heads, label(&p.model.H, j))
	}
	return ui.El(".stack", p.paged("matrix-table", caption, heads, g.Rows, func(i int) *ui.Node {
		row := ui.El("tr", ui.Text("th", label(&p.model.G, i)).Attr("scope", "row"))
		for j := from; j < to; j++ {
			row.Add(ui.Text("td", ui.Number(math.Round(100*g.At(i, j))/100)))
		}
		return row
	}), columns)
}
