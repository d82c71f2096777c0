package model

import "slices"

// maxPackedBlocks limits the memory of a vectorStore to 96 MiB.
const maxPackedBlocks = 3 << 19

// maxBatch is the most rows that are summed together. One block of many rows
// needs only a slice of the store, which then stays in the processor's cache.
const maxBatch = 128

// packedRows sums a row's overlaps in lanes of 8 or 16 bits, from a vectorStore.
type packedRows struct {
	*pairing
	store   *vectorStore
	effort  int    // not yet reported
	fetched uint64 // only keeps the compiler from dropping fetch

	i, end     int
	from, skip int     // the window starts at lane skip of block from
	width      int     // of the window, in columns
	length     int     // and in blocks
	sums, rest []block // of the current batch, and of its rows still to come
	base, out  []int64 // increments without and with the overlaps
}

// packed returns packed rows if they are possible and promise less work than
// sparse ones, over windows of about the given width.
func (p *pairing) packed(window int, store *vectorStore) *packedRows {
	if p.costs.packing == nil || window <= 32 {
		return nil
	}
	shift := uint(3)
	if most := min(p.rows.mostOverlap, p.columns.mostOverlap); most >= 1<<16 {
		return nil
	} else if most >= 1<<8 {
		shift = 2
	}
	columns := len(p.columns.Kind)
	length := (columns-1)>>(shift+3) + 1
	var vectors int
	packed := float64(len(p.rows.Kind) * ((4+int(p.rows.density))*(8+2*window>>(shift+3)) + window/2))
	var sparse float64
	for class, links := range p.links {
		shown := len(p.rows.symbols[class])
		vectors += shown
		for _, l := range links {
			runs := len(p.columns.runs[l.class])
			packed += float64(shown * (runs + 16*length))
			sparse += float64(len(p.rows.runs[class]) * (60 + runs*window/columns))
		}
	}
	if vectors*length > maxPackedBlocks || packed > sparse {
		return nil
	}
	return &packedRows{pairing: p, store: store, effort: store.update(p, shift, length)}
}

func (r *packedRows) Seek(i, end, lo, hi int) {
	r.i, r.end, r.rest, r.from = i, end, nil, lo>>(r.store.shift+3)
	start := r.from << (r.store.shift + 3)
	r.skip, r.width = lo-start, hi-lo
	r.length = (hi-1)>>(r.store.shift+3) + 1 - r.from
	lanes := (hi - start + 7) &^ 7
	r.base, r.out = zeroed(r.base, lanes), zeroed(r.out, lanes)
	setIncrements(r.base, r.columnCost[start:hi])
}

func (r *packedRows) Next() (increments []int64, effort int) {
	if len(r.rest) == 0 {
		r.sumBatch()
	}
	if r.store.shift == 3 {
		unpackBytes(r.out, r.base, r.rest, r.costs.packing.step)
	} else {
		unpackShorts(r.out, r.base, r.rest, r.costs.packing.step)
	}
	cost := r.rowCost[r.i]
	for _, increment := range r.out[:r.skip] {
		cost += increment
	}
	r.out[r.skip] += cost
	r.i, r.rest = r.i+1, r.rest[r.length:]
	effort, r.effort = r.effort+len(r.out)/2, 0
	return r.out[r.skip:][:r.width], effort
}

func (r *packedRows) sumBatch() {
	kinds, store := r.rows.Kind[r.i:min(r.i+maxBatch, r.end)], r.store
	r.sums = slices.Grow(r.sums[:0], len(kinds)*r.length)[:len(kinds)*r.length]
	for k := range r.length {
		blocks := store.blocks[(r.from+k)*store.count:][:store.count]
		if len(kinds)*int(r.rows.density) > len(blocks) {
			r.fetched += fetch(blocks)
		}
		for row, kind := range kinds {
			sumBlocks(&r.sums[row*r.length+k], blocks, store.active[kind])
		}
	}
	for _, kind := range kinds {
		r.effort += (4 + len(store.active[kind])) * r.length * 3 / 2
	}
	r.rest = r.sums
}
