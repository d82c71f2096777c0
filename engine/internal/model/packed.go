package model

// maxPackedBlocks limits the memory of a packedRows to 96 MiB.
const maxPackedBlocks = 3 << 19

// packedRows sums a row's overlaps in lanes of 8 or 16 bits, from one vector
// over all columns for each class of the rows' side and each symbol it shows.
// Sums wrap round freely on the way; the lanes are wide enough for the result.
type packedRows struct {
	*pairing
	shift   uint // a word has 1<<shift lanes
	length  int  // of a vector, in blocks
	vectors [][][]block
	free    []block
	effort  int // of building vectors, not yet reported
	blank   []block

	first, i   int
	from, skip int // the window starts at lane skip of block from
	width      int
	sum        []block
	base, out  []int64 // increments without and with the overlaps
	plus       [][]block
	minus      [][]block
}

// packed returns packed rows if they are possible and promise less work than
// sparse ones, over windows of about the given width. Their vectors use memory.
func (p *pairing) packed(window int, memory *[]block) *packedRows {
	if p.costs.packing == nil {
		return nil
	}
	r := &packedRows{pairing: p, shift: 3}
	if most := p.mostOverlap(); most >= 1<<16 {
		return nil
	} else if most >= 1<<8 {
		r.shift = 2
	}
	columns := len(p.columns.Kind)
	r.length = (columns-1)>>(r.shift+3) + 1
	var vectors, build, sums, sparse int
	for class, links := range p.links {
		shown, changes := len(p.rows.symbols[class]), len(p.rows.runs[class])
		vectors, sums = vectors+shown, sums+changes
		for _, l := range links {
			runs := len(p.columns.runs[l.class])
			build, sparse = build+shown*(runs+8*r.length), sparse+changes*(50+2*runs*window/columns)
		}
	}
	packed := 2*build + sums*(15+3*window>>(r.shift+3)) + len(p.rows.Kind)*(window+100)/2
	if vectors*r.length > maxPackedBlocks || packed > sparse {
		return nil
	}
	*memory = zeroed(*memory, (vectors+1)*r.length)
	r.blank, r.free = (*memory)[:r.length], (*memory)[r.length:]
	r.vectors = make([][][]block, p.rows.classes)
	return r
}

// mostOverlap returns a bound, in steps, on the overlaps of any one row.
func (p *pairing) mostOverlap() (most int64) {
	steps := p.costs.packing.most
	var sum int64
	for _, changes := range p.rows.changes {
		for _, c := range changes {
			sum += p.paired[c.class] * (steps[c.to] - steps[c.from])
		}
		most = max(most, sum)
	}
	return most
}

// vector returns the window of a class's vector for a symbol, built on first use.
func (r *packedRows) vector(class, symbol int32) []block {
	if symbols := r.rows.symbols[class]; r.vectors[class] == nil {
		r.vectors[class] = make([][]block, symbols[len(symbols)-1]+1)
	}
	vector := r.vectors[class][symbol]
	if vector == nil {
		vector, r.free = r.free[:r.length], r.free[r.length:]
		r.vectors[class][symbol] = vector
		r.fill(vector, r.links[class], r.costs.packing.multiples[symbol])
	}
	return vector[r.from:]
}

// fill writes increments into the lanes, and sums them with one multiplication a word.
func (r *packedRows) fill(vector []block, links []link, multiples []uint64) {
	shift, bits := r.shift&3, uint(64)>>r.shift
	for _, l := range links {
		var last uint64
		for _, run := range r.columns.runs[l.class] {
			value, at := uint64(l.pairs)*multiples[run.symbol], uint(run.start)
			vector[at>>shift/8][at>>shift%8] += (value - last) << (at * bits % 64)
			last = value
		}
		r.effort += 2 * len(r.columns.runs[l.class])
	}
	ones, top := ^uint64(0)/(1<<bits-1), (64-bits)%64
	var word uint64
	for k := range vector {
		b := &vector[k]
		for w := range b {
			word = (b[w] + word>>top) * ones
			b[w] = word
		}
	}
	r.effort += 16 * len(vector)
}

func (r *packedRows) Seek(i, lo, hi int) {
	r.first, r.i, r.from = i, i, lo>>(r.shift+3)
	start := r.from << (r.shift + 3)
	r.skip, r.width = lo-start, hi-lo
	r.sum = zeroed(r.sum, (hi-1)>>(r.shift+3)+1-r.from)
	lanes := (hi - start + 7) &^ 7
	r.base, r.out = zeroed(r.base, lanes), zeroed(r.out, lanes)
	setIncrements(r.base, r.columnCost[start:hi])
}

func (r *packedRows) Next() (increments []int64, effort int) {
	r.plus, r.minus = r.plus[:0], r.minus[:0]
	if active := r.rows.active[r.rows.Kind[r.i]]; r.i == r.first || len(active) <= len(r.rows.changes[r.i]) {
		clear(r.sum)
		for _, e := range active {
			r.plus = append(r.plus, r.vector(e.Vertex, e.Symbol))
		}
	} else {
		for _, c := range r.rows.changes[r.i] {
			if c.from != 0 {
				r.minus = append(r.minus, r.vector(c.class, c.from))
			}
			if c.to != 0 {
				r.plus = append(r.plus, r.vector(c.class, c.to))
			}
		}
	}
	effort, r.effort = r.effort+(len(r.plus)+len(r.minus))*(8+2*len(r.sum))+len(r.out)/2, 0
	r.plus, r.minus = r.add(r.plus, 1), r.add(r.minus, ^uint64(0))
	if r.shift == 3 {
		unpackBytes(r.out, r.base, r.sum, r.costs.packing.step)
	} else {
		unpackShorts(r.out, r.base, r.sum, r.costs.packing.step)
	}
	cost := r.rowCost[r.i]
	for _, increment := range r.out[:r.skip] {
		cost += increment
	}
	r.out[r.skip] += cost
	r.i++
	return r.out[r.skip:][:r.width], effort
}

// add adds vectors to the sum, four at a time, and returns their memory.
func (r *packedRows) add(vectors [][]block, sign uint64) [][]block {
	for len(vectors)%4 != 0 {
		vectors = append(vectors, r.blank)
	}
	for k := 0; k < len(vectors); k += 4 {
		addFour(r.sum, (*[4][]block)(vectors[k:]), sign)
	}
	return vectors
}
