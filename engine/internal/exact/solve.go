package exact

import (
	"errors"
	"math"
	"math/rand/v2"
)

// Solve searches for a cheapest answer. Stopped early, it returns the best
// answer so far and a valid lower bound. Whole costs are solved exactly; others
// to within about 2^-44 × N × (T+U) of the distance. A problem with more than
// 2^22 pairs of unlike vertices is returned unsolved.
func Solve(p *Problem, o Options) Result { return solve(p, o, (*run).choose) }

// A strategy prepares a search, given the optimistic table. Each call of the
// search is one round: it finds the best answer that costs at most run.target.
type strategy func(r *run, optimistic *warper) (search func())

func solve(p *Problem, o Options, pick strategy) Result {
	r := &run{
		meter: &meter{budget: o.Budget, stop: o.Stop}, options: o,
		answer: Answer{Cost: math.Inf(1)}, random: rand.New(rand.NewPCG(1, 1)),
	}
	if o.Incumbent != nil {
		r.answer = *o.Incumbent
	}
	var err error
	if !r.proved() && !r.meetsThreshold() {
		err = r.begin(p)
	}
	if errors.Is(err, errNoMapping) && !r.stopped {
		return Result{Best: r.answer, LowerBound: math.Inf(1), Proved: true}
	}
	for again := err == nil; again && !r.stopped && !r.proved() && !r.meetsThreshold(); {
		first := r.answer.Cost
		r.search(pick)
		// Rounding is relative to the first answer, which may have been far too dear.
		if again = !r.prices.exact && r.answer.Cost < first/16; again {
			r.prices, r.lower = nil, 0
		}
	}
	return Result{Best: r.answer, LowerBound: r.lowerBound(), Proved: r.proved(), Nodes: r.nodes}
}

// begin builds the model and makes sure of some answer.
func (r *run) begin(p *Problem) (err error) {
	if r.model, err = newModel(p, r.meter); err != nil || r.stopped {
		return err
	}
	if r.answer.Mapping != nil {
		r.bestPlan = r.plan(r.answer.Mapping)
		return nil
	}
	var ok bool
	if r.bestPlan, ok = r.cheapestPlan(r.root, r.pairCosts(r.root, nil)); !ok {
		return errNoMapping
	}
	path := r.shortestPath()
	if cost := r.trueCost(r.bestPlan, path, r.meter); !r.stopped {
		r.keep(Answer{r.mapping(r.bestPlan), path, cost})
	}
	return nil
}

func (r *run) search(pick strategy) {
	r.prices = newPrices(r.model, r.answer.Cost, r.meter)
	r.best, r.goal = r.pathCost(r.bestPlan, r.answer.Path), infinite
	if t := r.options.Threshold; t != nil && *t < r.answer.Cost {
		r.goal = int64(math.Floor(max(-1, *t*r.prices.scale)))
		if !r.prices.exact {
			r.goal += r.prices.step
		}
	}
	if r.options.Incumbent == nil {
		if plan, ok := r.cheapestPlan(r.root, r.pairCosts(r.root, r.answer.Path)); ok {
			r.offer(plan, r.answer.Path, r.pathCost(plan, r.answer.Path))
		}
	}
	if r.finished() {
		return
	}
	w := r.newWarper(r.optimistic(r.root), r.ceiling(), false)
	r.setLower(w.floor)
	r.raise(min(w.value(), w.limit+1))
	if !r.finished() {
		r.alternateFrom(w.path())
	}
	if r.finished() {
		return
	}
	r.target, r.deadline = r.ceiling(), math.MaxInt64
	if search := pick(r, w); !r.finished() {
		r.deepen(search)
	}
}

// deepen runs rounds with rising targets. A round that finds nothing raises the
// lower bound; the stride is tuned so that each takes a few times the last one's work.
func (r *run) deepen(search func()) {
	step := r.prices.step
	stride := max(1, (r.ceiling()-r.lower)/32/step) * step
	patience := max(4*r.work, 1<<24)
	var last int64
	for !r.finished() {
		r.target, r.deadline, r.gaveUp = r.lower+stride-step, math.MaxInt64, false
		if r.target+stride/2/step*step >= r.ceiling() {
			r.target = r.ceiling()
		}
		if r.target >= r.lower+step && r.target >= r.lower+r.best>>16 {
			r.deadline = r.work + patience
		}
		start := r.work
		search()
		spent := r.work - start
		if r.gaveUp {
			stride, patience = max(1, stride/4/step)*step, 2*patience
		} else {
			r.raise(r.target + 1)
			if spent < 3*last {
				stride *= 2
			}
			last, patience = spent, max(patience, 30*spent)
		}
		r.shake(spent / 8)
	}
}

// choose picks a search by the shape of the problem.
func (r *run) choose(optimistic *warper) func() {
	d, g := r.root, optimistic.grid(r.ceiling())
	if g != nil && suitsPropagation(d, g) {
		if s := r.presolve(d, g); s != nil {
			d, g = s.domain, s.grid
			if !hasLargeBlock(d) || g.bits() > fewPaths {
				return r.byPropagation(d, g)
			}
		} else if r.finished() {
			return nil
		}
	}
	if g != nil && g.bits() < pathsPerPlan*d.bits() && sum(first(d.free())) <= maxPathVertices {
		return r.byPath(d, g)
	}
	return r.byMapping(d)
}

const (
	fewPaths        = 20   // in bits: so few paths can all be tried
	pathsPerPlan    = 0.8  // in bits: where branching on either takes as long
	maxPathVertices = 2048 // branching on the path keeps a square matrix
)

// suitsPropagation reports whether the path or the mapping falls into many parts.
func suitsPropagation(d *domain, g grid) bool {
	last := g[len(g)-1]
	return d.area() <= maxStageArea && (4*len(g.cuts()) > max(last.I, last.J, 16) || len(d.blocks) > 4)
}

func hasLargeBlock(d *domain) bool {
	for _, b := range d.blocks {
		if len(b.g) > 4 {
			return true
		}
	}
	return false
}

func first[T any](a, _ T) T { return a }
