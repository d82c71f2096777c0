package engine

import (
	"cmp"
	"slices"

	"github.com/dtgw/dtgw/engine/internal/model"
)

// starts lists the starts of the alternating heuristic, in the order that a search tries them.
var starts = []Init{ShortestPath, OptimisticPath, SigmaStar, SigmaOpt}

// firstAlternation runs the paper's heuristic, and records each of its steps.
func (r *run) firstAlternation() {
	r.stage, r.init = Alternating, cmp.Or(r.settings.Init, ShortestPath)
	if start, ok := r.start(r.init); ok {
		r.record(StepStart, start)
		r.alternate(start, func(kind StepKind, a model.Answer) {
			if a.Cost <= r.best.Cost {
				r.best = a
			}
			r.record(kind, a)
		})
	}
	r.init = ""
}

// start returns the path or the mapping that an alternation begins from.
func (r *run) start(init Init) (start model.Answer, ok bool) {
	switch init {
	case OptimisticPath:
		var bound int64
		if start.Path, bound = r.solver.OptimisticPath(true); start.Path != nil {
			r.raise(bound)
		}
	case SigmaStar:
		start.Mapping = r.solver.SigmaStar()
	case SigmaOpt:
		start.Mapping = r.solver.SigmaOpt()
	default:
		start.Path = r.model.Grid.Shortest()
	}
	return start, start.Path != nil || start.Mapping != nil
}

// alternate takes the two half steps in turn, from a mapping or from any cells,
// until a round gains nothing or a half step changes nothing. It passes each
// half step to visit, and returns the last.
func (r *run) alternate(at model.Answer, visit func(StepKind, model.Answer)) model.Answer {
	at.Cost = noAnswer
	for mapped := at.Mapping != nil; ; mapped = false {
		before := at
		r.iterations++
		if !mapped {
			mapping, cost := r.solver.BestMapping(at.Path)
			if mapping == nil {
				return at
			}
			at.Mapping, at.Cost = mapping, cost
			visit(StepMapping, at)
			if before.Mapping != nil && slices.Equal(mapping, before.Mapping) {
				return at
			}
		}
		path, cost := r.solver.BestPath(at.Mapping)
		if path == nil {
			return at
		}
		at.Path, at.Cost = path, cost
		visit(StepPath, at)
		if cost >= before.Cost || cost <= r.lower || slices.Equal(path, before.Path) || r.decision() == Yes {
			return at
		}
	}
}

// fixed finds the best mapping for one path, which proves it if there is no other.
func (r *run) fixed() {
	r.stage = r.settings.Method
	path := r.defaultPath()
	r.record(StepStart, model.Answer{Path: path})
	mapping, cost := r.solver.BestMapping(path)
	if mapping == nil {
		return
	}
	r.best = model.Answer{Mapping: mapping, Path: path, Cost: cost}
	if r.model.Grid.Cells() == int64(len(path)) && len(path) == max(r.model.Grid.T, r.model.Grid.U) {
		r.lower = r.best.Cost
	}
	r.record(StepMapping, r.best)
}

// nonConsistent gives every cell its own mapping. Cut short, it leaves the run
// to fall back on one mapping for all, whose cost is an upper bound.
func (r *run) nonConsistent() {
	r.stage = NonConsistent
	if path, cost := r.solver.OptimisticPath(false); path != nil {
		r.best, r.lower = model.Answer{Path: path, Cost: cost}, cost
		r.record(StepPath, r.best)
	}
}
