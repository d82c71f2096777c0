package graphio

import (
	"bufio"
	"encoding/csv"
	"encoding/json"
	"encoding/xml"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/dtgw/dtgw/engine"
	"github.com/dtgw/dtgw/engine/graphio/internal/document"
	"github.com/dtgw/dtgw/engine/graphio/internal/table"
)

// WriteJSON writes g as a graph file, one layer to a line.
func WriteJSON(w io.Writer, g *engine.Graph) error {
	names := make([]string, len(g.Vertices))
	for i, name := range g.Vertices {
		quoted, _ := json.Marshal(name) // a string always encodes
		names[i] = string(quoted)
	}
	out := bufio.NewWriter(w)
	fmt.Fprintf(out, "{\"format\": %q,\n \"vertices\": [%s],\n \"layers\": [", document.GraphFormat, strings.Join(names, ", "))
	for i, layer := range g.Layers {
		if i > 0 {
			out.WriteByte(',')
		}
		out.WriteString("\n  [")
		for k, e := range layer {
			if k > 0 {
				out.WriteByte(',')
			}
			for _, piece := range [...]string{"[", names[e.U], ",", names[e.V], "]"} {
				out.WriteString(piece)
			}
		}
		out.WriteByte(']')
	}
	out.WriteString("\n ]}\n")
	return out.Flush()
}

// WriteCSV writes g as an event list with layers counted from 1. A row without
// a target names a vertex, and a row with only a time is an empty layer. A name
// that a spreadsheet would run gets a leading apostrophe, which Read removes.
func WriteCSV(w io.Writer, g *engine.Graph) error {
	out := csv.NewWriter(w)
	names := inert(g.Vertices)
	out.Write([]string{"time", "source", "target"})
	for _, name := range names {
		out.Write([]string{"1", name, ""})
	}
	for i, layer := range g.Layers {
		t := strconv.Itoa(i + 1)
		if len(layer) == 0 {
			out.Write([]string{t, "", ""})
		}
		for _, e := range layer {
			out.Write([]string{t, names[e.U], names[e.V]})
		}
	}
	out.Flush()
	return out.Error()
}

// WriteGEXF writes g as dynamic GEXF 1.3, with layers counted from 1 as the
// timestamps of the edges.
func WriteGEXF(w io.Writer, g *engine.Graph) error {
	out := bufio.NewWriter(w)
	out.WriteString(xml.Header + `<gexf xmlns="http://gexf.net/1.3" version="1.3">` + "\n")
	out.WriteString("<meta><creator>" + document.Creator + "</creator></meta>\n")
	fmt.Fprintf(out, `<graph mode="dynamic" defaultedgetype="undirected" timeformat="integer" timerepresentation="timestamp" start="1" end="%d">`+"\n<nodes>\n", len(g.Layers))
	for v, name := range g.Vertices {
		fmt.Fprintf(out, `<node id="%d" label="`, v)
		xml.EscapeText(out, []byte(name))
		out.WriteString("\"/>\n")
	}
	out.WriteString("</nodes>\n<edges>\n")
	var order []engine.Edge
	times := map[engine.Edge][]int32{}
	for i, layer := range g.Layers {
		for _, e := range layer {
			e = engine.Edge{U: min(e.U, e.V), V: max(e.U, e.V)}
			if times[e] == nil {
				order = append(order, e)
			}
			times[e] = append(times[e], int32(i+1))
		}
	}
	for id, e := range order {
		fmt.Fprintf(out, `<edge id="%d" source="%d" target="%d"><spells>`, id, e.U, e.V)
		for _, t := range times[e] {
			fmt.Fprintf(out, `<spell timestamp="%d"/>`, t)
		}
		out.WriteString("</spells></edge>\n")
	}
	out.WriteString("</edges>\n</graph>\n</gexf>\n")
	return out.Flush()
}

// WriteMappingCSV writes one row for each pair of m, and a row with one empty
// cell for each vertex of g or h that has no partner. A name that a spreadsheet
// would run gets a leading apostrophe.
func WriteMappingCSV(w io.Writer, g, h *engine.Graph, m engine.Mapping) error {
	left, right := inert(g.Vertices), inert(h.Vertices)
	rows := [][]string{{"vertex_g", "vertex_h"}}
	taken := make([]bool, len(right))
	for u, v := range m {
		partner := ""
		if v != engine.Deleted {
			partner, taken[v] = right[v], true
		}
		rows = append(rows, []string{left[u], partner})
	}
	for v, name := range right {
		if !taken[v] {
			rows = append(rows, []string{"", name})
		}
	}
	return csv.NewWriter(w).WriteAll(rows)
}

// WritePathCSV writes one row for each cell of p, with layers counted from 1.
func WritePathCSV(w io.Writer, p engine.Path) error {
	rows := [][]string{{"layer_g", "layer_h"}}
	for _, c := range p {
		rows = append(rows, []string{strconv.Itoa(c.I + 1), strconv.Itoa(c.J + 1)})
	}
	return csv.NewWriter(w).WriteAll(rows)
}

// inert returns the names, with an apostrophe before each that a spreadsheet
// would take for a formula.
func inert(names []string) []string {
	safe := make([]string, len(names))
	for i, name := range names {
		safe[i] = table.Escape(name)
	}
	return safe
}
