package editor

import (
	"slices"
	"time"

	"github.com/dtgw/dtgw/engine"
	"github.com/dtgw/dtgw/wasm/internal/job"
	"github.com/dtgw/dtgw/wasm/internal/sketch"
	"github.com/dtgw/dtgw/wasm/internal/solving"
	"github.com/dtgw/dtgw/wasm/internal/views"
)

const (
	timeLimit = 30 // seconds for one solve
	// patience is how long edits must pause before a large pair is solved again.
	patience = 300 * time.Millisecond
)

// A solver keeps two answers up to date: the best one, and the best that
// respects the pins and the drawn path.
type solver struct {
	pricing     pricing
	best, yours attempt
	model       *views.Model
	shown       *views.Answer    // always fits the model, but may be left from before an edit
	former      *float64         // the distance before the last edit, if it was known
	rough       [2]*engine.Graph // networks whose layout is still to come
}

// pricing says how vertices are compared. Its JSON is part of saved work.
type pricing struct {
	Signature string `json:"signature,omitempty"`
	Metric    string `json:"metric,omitempty"`
	Normalize bool   `json:"normalize,omitempty"`
}

func (c pricing) options() solving.Options {
	return solving.Options{Signature: c.Signature, Metric: c.Metric, Normalize: c.Normalize}
}

// constrained returns the options that hold a solver to the pins and the path.
func (c pricing) constrained(s sketch.Sketch) solving.Options {
	o := c.options()
	if o.Pins, o.Path = s.Pins, s.Path; s.Path != nil {
		o.Method = engine.Fixed
	}
	return o
}

// An attempt is one question put to the worker, and what is known of its answer.
type attempt struct {
	of      sketch.Sketch
	task    *job.Task
	cancel  func()         // of the wait before the task starts
	answer  *views.Answer  // the best so far
	result  *engine.Result // once the solver has finished
	last    *float64       // the latest cost, of this question or an earlier one
	problem string
}

func (a *attempt) drop() {
	a.task.Abandon()
	if a.cancel != nil {
		a.cancel()
	}
	*a = attempt{last: a.last}
}

// busy reports whether the answer is still to come.
func (a *attempt) busy() bool { return a.cancel != nil || a.task.Running() }

// current returns the attempt whose answer the picture shows.
func (p *page) current() *attempt {
	if p.doc.Constrained() {
		return &p.yours
	}
	return &p.best
}

// reprice changes how vertices are compared. The pricing must be valid.
func (p *page) reprice(c pricing) {
	p.pricing = c
	p.best.drop()
	p.yours.drop()
	p.announce("")
	p.solve()
}

// solve starts whichever of the two questions the document has changed.
func (p *page) solve() {
	doc := p.doc.Sketch
	if !p.best.of.SameGraphs(doc) {
		if p.best.result != nil {
			p.former = p.best.last
		}
		p.model, _ = p.pricing.options().Model(doc.Nets[sketch.G].Graph, doc.Nets[sketch.H].Graph)
		p.ask(&p.best, p.pricing.options())
	}
	if !doc.Constrained() {
		p.yours.drop()
		p.yours.last = nil
	} else if !p.yours.of.SameQuestion(doc) {
		p.ask(&p.yours, p.pricing.constrained(doc))
	}
	p.refresh()
}

func (p *page) ask(a *attempt, o solving.Options) {
	a.drop()
	a.of, o.Seconds = p.doc.Sketch, timeLimit
	request := solving.NewRequest(p.model.G.Graph, p.model.H.Graph, o)
	request.Arrange = a == &p.best && (p.rough[sketch.G] == request.G.Graph || p.rough[sketch.H] == request.H.Graph)
	start := func() {
		a.cancel = nil
		a.task = solving.Job.Start(p.host, request, func(progress solving.Progress) {
			p.place(progress.Layouts)
			p.learn(a, progress.Answer)
		}, func(out solving.Outcome, err error) {
			if err != nil {
				a.problem = "Not solved: " + err.Error() + "."
				return
			}
			a.result = &out.Result
			p.learn(a, out.Answer)
		})
	}
	if p.handy() {
		start()
	} else {
		a.cancel = p.host.After(patience, start)
	}
}

func (p *page) learn(a *attempt, answer *views.Answer) {
	if answer != nil {
		a.answer, a.last = answer, &answer.Total
		p.refresh()
	}
}

// place gives large networks the layouts that the worker has found for them.
func (p *page) place(layouts []views.Layout) {
	for side, layout := range layouts {
		if next := p.doc.Sketch; p.rough[side] == next.Nets[side].Graph {
			n := next.Nets[side]
			next.Nets[side], p.rough[side] = sketch.Placed(n.Name, n.Graph, layout.Places), nil
			p.doc.Amend(next)
			p.refresh()
		}
	}
}

// refresh decides what the picture shows.
func (p *page) refresh() {
	p.model.G.Places, p.model.H.Places = p.doc.Nets[sketch.G].Places, p.doc.Nets[sketch.H].Places
	if a := p.current().answer; a != nil {
		p.shown = a
	} else {
		p.shown = provisional(p.shown, p.doc.Sketch)
	}
}

// provisional keeps what still fits of an old answer, so that the picture does
// not blink while the new one is on its way.
func provisional(old *views.Answer, doc sketch.Sketch) *views.Answer {
	a, last := &views.Answer{Path: doc.Path}, doc.Last()
	if old == nil {
		return a
	}
	if old.Mapping != nil {
		a.Mapping = slices.Repeat(engine.Mapping{engine.Deleted}, len(doc.Nets[sketch.G].Vertices))
		for u, v := range old.Mapping {
			if u < len(a.Mapping) && v < len(doc.Nets[sketch.H].Vertices) {
				a.Mapping[u] = v
			}
		}
	}
	if g := old.LayerCosts; g != nil && g.Rows == last.I+1 && g.Cols == last.J+1 {
		a.LayerCosts = g
	}
	if a.Path == nil && len(old.Path) > 0 && old.Path[len(old.Path)-1] == last {
		a.Path = old.Path
	}
	if slices.Equal(a.Path, old.Path) {
		a.Costs = old.Costs
	}
	return a
}
