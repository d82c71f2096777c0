// Package wire packs temporal graphs into few bytes, for the worker, for links
// and for saved work. The layout is part of the format dtgw-work/1.
package wire

import (
	"encoding/binary"
	"errors"

	"github.com/dtgw/dtgw/engine"
)

// A Graph wraps a graph so that a job sends it packed. It may hold nil.
type Graph struct{ *engine.Graph }

// GobEncode packs the graph.
func (g Graph) GobEncode() ([]byte, error) {
	if g.Graph == nil {
		return nil, nil
	}
	return Pack(g.Graph), nil
}

// GobDecode unpacks the graph.
func (g *Graph) GobDecode(data []byte) (err error) {
	if len(data) > 0 {
		g.Graph, err = Unpack(data)
	}
	return err
}

// Pack writes a graph as unsigned varints: the number of vertices, each name
// after its length, the number of layers, and for each layer either 2e and then
// e pairs of endpoints, or 2k+1 if it is the same slice as layer k.
func Pack(g *engine.Graph) []byte {
	out := binary.AppendUvarint(nil, uint64(len(g.Vertices)))
	for _, name := range g.Vertices {
		out = AppendBytes(out, []byte(name))
	}
	out = binary.AppendUvarint(out, uint64(len(g.Layers)))
	first := map[*engine.Edge]int{}
	for i, layer := range g.Layers {
		if len(layer) > 0 {
			if k, ok := first[&layer[0]]; ok && len(g.Layers[k]) == len(layer) {
				out = binary.AppendUvarint(out, uint64(2*k+1))
				continue
			}
			first[&layer[0]] = i
		}
		out = binary.AppendUvarint(out, uint64(2*len(layer)))
		for _, e := range layer {
			out = binary.AppendUvarint(binary.AppendUvarint(out, uint64(e.U)), uint64(e.V))
		}
	}
	return out
}

// Unpack reads what Pack wrote. It never allocates more than a small multiple
// of the data's size.
func Unpack(data []byte) (*engine.Graph, error) {
	r := Reader{Data: data}
	g := &engine.Graph{Vertices: make([]string, r.Below(len(data)))}
	for v := range g.Vertices {
		g.Vertices[v] = string(r.Bytes())
	}
	g.Layers = make([][]engine.Edge, r.Below(len(data)))
	for i := range g.Layers {
		head := r.Below(2 * len(data))
		switch {
		case head%2 == 1 && head/2 < i:
			g.Layers[i] = g.Layers[head/2]
		case head%2 == 1 || head > len(r.Data):
			r.fail()
		case head > 0:
			layer := make([]engine.Edge, head/2)
			for k := range layer {
				layer[k] = engine.Edge{U: int32(r.Below(len(g.Vertices))), V: int32(r.Below(len(g.Vertices)))}
			}
			g.Layers[i] = layer
		}
	}
	if !r.Finished() {
		return nil, errors.New("a network in it is cut short or garbled")
	}
	return g, nil
}
