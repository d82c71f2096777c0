package learn

import (
	"fmt"
	"strconv"

	"github.com/dtgw/dtgw/wasm/internal/quiz"
	"github.com/dtgw/dtgw/wasm/internal/scene"
	"github.com/dtgw/dtgw/wasm/internal/slides"
	"github.com/dtgw/dtgw/wasm/internal/ui"
)

// A rookBench lets the reader stand anywhere in a landscape and, if it is
// alternating, make the heuristic's two moves from there.
type rookBench struct {
	landscape
	alternating bool
	nudge       slides.Nudge
}

func newRookBench(a *atlas, start spot, alternating bool) *rookBench {
	return &rookBench{landscape: landscape{atlas: a, trail: []spot{start}, moving: true, marked: alternating}, alternating: alternating}
}

func (b *rookBench) move(to spot) {
	if to != b.here() {
		b.trail = append(b.trail, to)
		b.nudge.Begin()
	}
}

// Draw implements slides.Figure.
func (b *rookBench) Draw(s *scene.Scene, r scene.Rect, cue slides.Cue) {
	cue.T = b.nudge.Progress(s)
	b.landscape.Draw(s, r, cue)
}

// Click implements slides.Bench.
func (b *rookBench) Click(t scene.Target) bool {
	if t.Kind == hitAnswer {
		b.trail = []spot{{t.A, t.B}}
	}
	return t.Kind == hitAnswer
}

// Controls implements slides.Bench.
func (b *rookBench) Controls() *ui.Node {
	at := b.here()
	list := func(id, label string, count, value int, name func(int) string, to func(int) spot) *ui.Node {
		var options []ui.Option
		for k := range count {
			options = append(options, ui.Option{Value: strconv.Itoa(k), Text: name(k)})
		}
		return ui.Select(options, strconv.Itoa(value), func(value string) {
			if k, err := strconv.Atoi(value); err == nil {
				b.trail = []spot{to(k)}
			}
		}).Attr("id", id).Label(label)
	}
	button := func(id, text string, to spot) *ui.Node {
		return ui.If(b.alternating, ui.Button(text, func() { b.move(to) }).Attr("id", id).Class("small", true).Aria("disabled", to == at))
	}
	return ui.El(".row.bench",
		list("row", "The mapping", len(b.mappings), at.row, func(k int) string { return b.MappingText(b.mappings[k]) }, func(k int) spot { return spot{k, at.column} }),
		list("column", "The path", len(b.paths), at.column, func(k int) string { return fmt.Sprint("Path ", k+1) }, func(k int) spot { return spot{at.row, k} }),
		button("remap", "Best mapping", b.remapped(at)),
		button("rewarp", "Best path", b.rewarped(at)))
}

// Answer implements slides.Bench.
func (b *rookBench) Answer() quiz.Answer {
	return quiz.Answer{Mapping: b.mappings[b.here().row], Path: b.paths[b.here().column]}
}

// Restore implements slides.Bench.
func (b *rookBench) Restore(a quiz.Answer) bool {
	at := b.find(a.Mapping, a.Path)
	return at.row >= 0 && at.column >= 0 && b.Click(scene.Target{Kind: hitAnswer, A: at.row, B: at.column})
}
