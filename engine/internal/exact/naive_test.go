package exact

import (
	"math"
	"math/rand/v2"
	"slices"
)

func dense(layers [][]Entry, n int) [][]int32 {
	out := make([][]int32, len(layers))
	for i, layer := range layers {
		out[i] = make([]int32, n)
		for _, e := range layer {
			out[i][e.Vertex] = e.Symbol
		}
	}
	return out
}

// naive works straight from the definition.
type naive struct {
	*Problem
	g, h [][]int32
}

func newNaive(p *Problem) naive { return naive{p, dense(p.G, p.N), dense(p.H, p.N)} }

func (n naive) inBand(i, j int) bool {
	return n.Band == nil || i-j >= -*n.Band-max(0, len(n.h)-len(n.g)) && i-j <= *n.Band+max(0, len(n.g)-len(n.h))
}

func (n naive) allows(u, v int) bool {
	return n.Allowed == nil || n.Allowed[u] == nil || slices.Contains(n.Allowed[u], v)
}

func (n naive) cell(i, j int, mapping []int) (cost float64) {
	for u, v := range mapping {
		cost += n.Cost(n.g[i][u], n.h[j][v])
	}
	return cost
}

// price returns the cost of an answer, or NaN if it breaks a rule.
func (n naive) price(a Answer) float64 {
	ok := len(a.Mapping) == n.N && len(a.Path) > 0 && a.Path[0] == Cell{} &&
		a.Path[len(a.Path)-1] == Cell{len(n.g) - 1, len(n.h) - 1} && (n.MaxLength == 0 || len(a.Path) <= n.MaxLength)
	for u, v := range a.Mapping {
		ok = ok && v >= 0 && n.allows(u, v) && slices.Index(a.Mapping, v) == u
	}
	total := 0.0
	for k, c := range a.Path {
		if k > 0 {
			step := Cell{c.I - a.Path[k-1].I, c.J - a.Path[k-1].J}
			ok = ok && slices.Contains([]Cell{{1, 1}, {1, 0}, {0, 1}}, step)
		}
		if !ok || !n.inBand(c.I, c.J) {
			return math.NaN()
		}
		total += n.cell(c.I, c.J, a.Mapping)
	}
	return total
}

// warp returns the cost of the best path, by a table over cells and lengths.
func (n naive) warp(mapping []int) float64 {
	lengths, cols := 1, len(n.h)+1
	if n.MaxLength > 0 {
		lengths = n.MaxLength + 1
	}
	table := slices.Repeat([]float64{math.Inf(1)}, (len(n.g)+1)*cols*lengths)
	clear(table[:lengths])
	for i := range n.g {
		for j := range n.h {
			cost := n.cell(i, j, mapping)
			for length := min(1, lengths-1); length < lengths && n.inBand(i, j); length++ {
				at := func(i, j int) float64 { return table[(i*cols+j)*lengths+max(0, length-1)] }
				table[((i+1)*cols+j+1)*lengths+length] = cost + min(at(i, j), at(i, j+1), at(i+1, j))
			}
		}
	}
	return table[len(table)-1]
}

// optimum tries every completion of a mapping.
func (n naive) optimum(mapping []int) float64 {
	if len(mapping) == n.N {
		return n.warp(mapping)
	}
	best := math.Inf(1)
	for v := range n.N {
		if !slices.Contains(mapping, v) && n.allows(len(mapping), v) {
			best = min(best, n.optimum(append(mapping, v)))
		}
	}
	return best
}

func randomLayers(random *rand.Rand, n, count, symbols int, density float64) [][]Entry {
	layers := make([][]Entry, count)
	twins := random.IntN(3) == 0
	for i := range layers {
		if i > 0 && random.IntN(5) == 0 {
			layers[i] = layers[max(0, i-1-random.IntN(2))]
			continue
		}
		layers[i] = randomLayer(random, n, symbols, density, twins)
	}
	return layers
}

func randomLayer(random *rand.Rand, n, symbols int, density float64, twins bool) (layer []Entry) {
	var symbol int32
	for v := range n {
		if !twins || v%2 == 0 {
			if symbol = 0; random.Float64() < density {
				symbol = int32(1 + random.IntN(symbols-1))
			}
		}
		if symbol != 0 || random.IntN(20) == 0 {
			layer = append(layer, Entry{int32(v), symbol})
		}
	}
	return layer
}

func difference(a, b int32) float64 { return math.Abs(float64(a - b)) }

func randomCost(random *rand.Rand, symbols int) (cost func(a, b int32) float64, integer bool) {
	table := make([]float64, symbols*symbols)
	style := random.IntN(7)
	for k := range table {
		gap := difference(int32(k/symbols), int32(k%symbols))
		table[k] = [...]float64{
			gap, gap, 3 * gap * gap, float64(random.IntN(6)), gap / 3, random.Float64(), math.Pow(1e6, 3*random.Float64()),
		}[style]
	}
	return func(a, b int32) float64 { return table[int(a)*symbols+int(b)] }, style < 4
}

func randomAllowed(random *rand.Rand, n int) [][]int {
	allowed, hidden := make([][]int, n), random.Perm(n)
	for u := range allowed {
		if random.IntN(3) == 0 {
			continue
		}
		if allowed[u] = random.Perm(n)[:random.IntN(n)]; random.IntN(12) > 0 {
			allowed[u] = append(allowed[u], hidden[u])
		}
	}
	return allowed
}

// stretchedProblem draws a problem whose path is tied down every few layers, so
// that it falls into stretches. The larger ones allow each vertex two partners.
func stretchedProblem(random *rand.Rand) *Problem {
	p := &Problem{N: 4 + 2*random.IntN(6), Cost: difference, Integer: true}
	var tie []Entry
	for v := range p.N {
		if tie = append(tie, Entry{int32(v), 9}); p.N > 4 {
			p.Allowed = append(p.Allowed, []int{v, v ^ 1})
		}
	}
	for range 3 + random.IntN(8) {
		p.G = append(append(p.G, randomLayers(random, p.N, 3, 3, 2/float64(p.N))...), tie)
		p.H = append(append(p.H, randomLayers(random, p.N, 3, 3, 2/float64(p.N))...), tie)
	}
	return p
}

// randomProblem draws a small problem with any mix of options.
func randomProblem(random *rand.Rand) *Problem {
	n, symbols, density := random.IntN(7), 2+random.IntN(4), 0.1+0.9*random.Float64()
	p := &Problem{
		N: n,
		G: randomLayers(random, n, 1+random.IntN(9), symbols, density),
		H: randomLayers(random, n, 1+random.IntN(9), symbols, density),
	}
	p.Cost, p.Integer = randomCost(random, symbols)
	if random.IntN(3) == 0 {
		p.Allowed = randomAllowed(random, n)
	}
	if random.IntN(3) == 0 {
		p.Band = new(random.IntN(3))
	}
	if random.IntN(3) == 0 {
		p.MaxLength = max(len(p.G), len(p.H)) + random.IntN(3)
	}
	return p
}
