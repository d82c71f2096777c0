package exact

import (
	"errors"
	"math"
	"math/rand/v2"
)

// Solve searches for a cheapest answer. Stopped early, it returns the best
// answer so far and a valid lower bound. Whole costs are solved exactly; others
// to within rounding: see docs/exact.md. A problem with more than
// 2^22 pairs of unlike vertices is returned unsolved.
func Solve(p *Problem, o Options) Result { return solve(p, o, (*run).choose) }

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
	if errors.Is(err, errNoAnswer) && !r.stopped {
		return Result{Best: r.answer, LowerBound: math.Inf(1), Proved: true}
	}
	for again := err == nil; again && !r.stopped && !r.proved() && !r.meetsThreshold(); again = r.coarse() {
		r.search(pick)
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
		return errNoAnswer
	}
	path := r.shortestPath()
	if cost := r.trueCost(r.bestPlan, path, r.meter); !r.stopped {
		r.keep(Answer{r.mapping(r.bestPlan), path, cost})
	}
	return nil
}

func (r *run) search(pick strategy) {
	r.setPrices()
	if r.options.Incumbent == nil {
		if plan, ok := r.cheapestPlan(r.root, r.pairCosts(r.root, r.answer.Path)); ok {
			r.offer(plan, r.answer.Path, r.pathCost(plan, r.answer.Path))
		}
	}
	if r.finished() {
		return
	}
	w := r.newWarper(r.optimistic(r.root), r.ceiling(), false)
	w.progress = r.setLower
	w.sweep()
	r.setLower(w.floor)
	r.raise(min(w.value(), w.limit+1))
	if !r.finished() {
		r.alternateFrom(w.path())
	}
	if r.finished() {
		return
	}
	r.target, r.deadline = r.ceiling(), math.MaxInt64
	r.deepen(pick(r, w))
}

// setPrices fits the prices to the best answer, and converts it and the threshold.
func (r *run) setPrices() {
	r.earlier, r.lower = r.lowerBound(), 0
	r.prices = newPrices(r.model, r.answer.Cost, r.meter)
	r.best, r.goal = r.pathCost(r.bestPlan, r.answer.Path), infinite
	if t := r.options.Threshold; t != nil && *t < r.answer.Cost {
		r.goal = int64(math.Floor(max(-1, *t*r.prices.scale)))
		if !r.prices.exact {
			r.goal += 2 * r.prices.step
		}
	}
}
