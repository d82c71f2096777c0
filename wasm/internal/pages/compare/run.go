package compare

import (
	"errors"
	"math"

	"github.com/dtgw/dtgw/engine"
	"github.com/dtgw/dtgw/wasm/internal/job"
	"github.com/dtgw/dtgw/wasm/internal/scene"
	"github.com/dtgw/dtgw/wasm/internal/solving"
	"github.com/dtgw/dtgw/wasm/internal/views"
)

// A run is all that is known of the present networks under the present options.
type run struct {
	cancelWait func() // set while the solve is put off
	task       *job.Task
	stopping   bool
	progress   solving.Progress
	history    []views.Bound // as they were reported
	early      *views.Answer // the best so far, while solving
	outcome    *solving.Outcome
	problem    string

	replay     *job.Task
	replayed   float64 // the share done
	refinement *job.Task
	refined    *views.Answer
	sideIssue  string // why the replay or the refinement failed
}

func (r *run) busy() bool { return r.cancelWait != nil || r.task.Running() }

// reset forgets the answer and shows the bare networks.
func (p *page) reset() {
	for _, task := range []*job.Task{p.run.task, p.run.replay, p.run.refinement} {
		task.Abandon()
	}
	if p.run.cancelWait != nil {
		p.run.cancelWait()
	}
	p.run = run{progress: solving.Progress{Bound: views.Bound{Upper: math.Inf(1)}}}
	p.explorer.Light, p.tables.pages = scene.Target{}, nil
	p.form.rules = ruleTexts(p.doc.Options, p.networks[0].graph, p.networks[1].graph)
	var err error
	if p.model, err = p.doc.Options.Model(p.graphs()); err != nil {
		p.model, p.run.problem = views.NewModel(p.networks[0].graph, p.networks[1].graph, engine.Settings{}), err.Error()
	}
	p.model.G.Times, p.model.H.Times = p.doc.Times[0], p.doc.Times[1]
	p.lay()
	p.tell()
}

func (p *page) lay() {
	for k, n := range []*views.Network{&p.model.G, &p.model.H} {
		if layout := p.networks[k].layout; layout != nil {
			n.Layout = *layout
		}
	}
}

func (p *page) request() solving.Request {
	g, h := p.graphs()
	r := solving.NewRequest(g, h, p.doc.Options)
	r.Arrange, r.Given = p.networks[0].layout == nil || p.networks[1].layout == nil, p.doc.Kept
	return r
}

// solve starts afresh: at once for tiny networks, and else in a worker.
func (p *page) solve() {
	if p.reset(); p.run.problem != "" {
		return
	}
	g, h := p.graphs()
	if max(len(g.Vertices), len(h.Vertices)) <= 7 && len(g.Layers)*len(h.Layers) <= 64 && p.doc.Kept == nil {
		p.solved(solving.Now(g, h, p.doc.Options))
		return
	}
	p.run.task = solving.Job.Start(p.host, p.request(), p.advanced, p.solved)
}

// change applies an edit to the options and solves again.
func (p *page) change(edit func(o *solving.Options)) {
	edit(&p.doc.Options)
	p.doc.Kept = nil
	p.solve()
}

func (p *page) advanced(now solving.Progress) {
	for k := range now.Layouts {
		p.networks[k].layout = &now.Layouts[k]
	}
	p.lay()
	if h := p.run.history; !math.IsInf(now.Upper, 1) && (len(h) == 0 || h[len(h)-1] != now.Bound) {
		p.run.history = append(p.run.history, now.Bound)
	}
	if p.run.progress = now; now.Answer != nil {
		p.run.early = now.Answer
		p.tell()
	}
}

func (p *page) solved(out solving.Outcome, err error) {
	if a := p.run.early; err != nil && a != nil {
		if !errors.Is(err, job.ErrStopped) {
			p.run.problem = "The solver failed (" + err.Error() + "); this is its best answer until then."
		}
		out, err = solving.Outcome{Answer: a, Result: engine.Result{
			Distance: a.Total, LowerBound: p.run.progress.Lower, Mapping: a.Mapping, Path: a.Path, Status: engine.Cancelled,
		}}, nil
	}
	switch {
	case errors.Is(err, job.ErrStopped) || err != nil && p.run.stopping:
		p.run.problem = "Stopped before the first answer."
	case err != nil:
		p.run.problem = err.Error()
	default:
		p.run.outcome = &out
		if r := out.Result; (r.Status == engine.Cancelled || r.Status == engine.TimedOut) && !p.doc.Options.Baseline() {
			p.doc.Kept = &solving.Given{Mapping: r.Mapping, Path: r.Path, Lower: r.LowerBound}
		}
	}
	p.refine()
	p.tell()
}

func (p *page) stop() {
	p.run.stopping = true
	p.run.task.Stop()
}

// startReplay fetches the matrices for the story of the algorithm.
func (p *page) startReplay() {
	if p.run.replay != nil {
		return
	}
	out := p.run.outcome
	p.run.replay = solving.ReplayJob.Start(p.host, solving.ReplayRequest{Request: p.request(), Trace: out.Trace},
		func(share float64) { p.run.replayed = share },
		func(replay []views.Answer, err error) {
			if out.Replay = replay; err != nil {
				p.run.sideIssue = "The steps could not be replayed: " + err.Error()
			}
			if p.doc.Story == algorithmStory {
				p.tell()
			}
		})
}

// refine starts the edge-aware refinement if it is wanted and not there yet.
func (p *page) refine() {
	if !p.doc.Refine || p.run.outcome == nil || p.run.refinement != nil {
		return
	}
	in := refineRequest{p.request(), p.run.outcome.Result}
	p.run.refinement = refineJob.Start(p.host, in, nil, func(a *views.Answer, err error) {
		if p.run.refined = a; err != nil {
			p.run.sideIssue = "No refinement: " + err.Error()
		} else if p.doc.Shown == refinedShown {
			p.tell()
		}
	})
}
