package reductions

import (
	"context"
	"errors"
	"math"
	"time"

	"github.com/dtgw/dtgw/engine"
)

// A Verdict says whether a formula is satisfiable.
type Verdict string

// The verdicts. The first two are given only when proved.
const (
	Satisfiable   Verdict = "sat"
	Unsatisfiable Verdict = "unsat"
	Unknown       Verdict = "unknown"
)

// Options says how to solve. The zero value decides the formula with hints.
type Options struct {
	NoHints   bool          // give the engine nothing but the graphs and the threshold
	TimeLimit time.Duration // for all the work; zero means none
	// CountLimit is the time to spend, once the formula is proved unsatisfiable,
	// on finding how many clauses must fail. That needs the hints.
	CountLimit time.Duration
	Seed       uint64
	Recorder   engine.Recorder // receives the steps of the search that decides
}

// An Answer is what the engine established, in the terms of the source formula.
type Answer struct {
	Verdict Verdict
	// Assignment is the best one that a mapping gave, and Falsified lists the
	// clauses that it leaves false.
	Assignment Assignment
	Falsified  []int
	// MustFail is proved: every assignment leaves at least this many clauses
	// false. It is the exact number if it equals len(Falsified).
	MustFail int
	// Result is the engine's answer to "is the distance at most 42m?", with the
	// mapping, path and bounds improved by any counting.
	Result engine.Result
}

// Solve asks the engine whether the distance is at most the threshold, reads an
// assignment from its mapping, and checks that against the source formula. If
// the context or the time limit ends the search first, the verdict is Unknown.
func (in *Instance) Solve(ctx context.Context, o Options) (Answer, error) {
	start := time.Now()
	result, err := in.ask(ctx, o, 0)
	if err != nil {
		return Answer{}, err
	}
	answer := in.read(result)
	switch result.Decision {
	case engine.Yes:
		if len(answer.Falsified) > 0 {
			return Answer{}, errors.New("internal error: a mapping meets the threshold, but its assignment does not satisfy the formula")
		}
		answer.Verdict = Satisfiable
	case engine.No:
		answer.Verdict, answer.MustFail = Unsatisfiable, max(1, in.failures(result.LowerBound))
		left := o.CountLimit
		if o.TimeLimit > 0 {
			left = min(left, o.TimeLimit-time.Since(start))
		}
		if !o.NoHints {
			err = in.countFailures(ctx, &answer, o.Seed, time.Now().Add(left))
		}
	}
	return answer, err
}

// ask decides whether the distance is within what so many false clauses cost.
func (in *Instance) ask(ctx context.Context, o Options, failures int) (engine.Result, error) {
	var s engine.Settings
	if !o.NoHints {
		s = in.Hints()
	}
	threshold := float64(in.Layout.Threshold() + 2*failures)
	s.Method, s.Threshold = engine.Exact, &threshold
	s.TimeLimit, s.Seed, s.Recorder = o.TimeLimit, o.Seed, o.Recorder
	return engine.Compare(ctx, in.G, in.H, s)
}

func (in *Instance) read(result engine.Result) Answer {
	a, _ := in.Assignment(result.Mapping)
	a = a[:len(in.Source.Variables)]
	return Answer{Verdict: Unknown, Assignment: a, Falsified: in.Source.Falsified(a), Result: result}
}

// failures returns how many clauses must fail, given a bound on the distance.
func (in *Instance) failures(lowerBound float64) int {
	return int(math.Ceil((lowerBound - float64(in.Layout.Threshold())) / 2))
}

// countFailures raises the threshold, one false clause at a time, until an
// assignment meets it or the deadline passes.
func (in *Instance) countFailures(ctx context.Context, a *Answer, seed uint64, deadline time.Time) error {
	for a.MustFail < len(a.Falsified) && ctx.Err() == nil {
		left := time.Until(deadline)
		if left <= 0 {
			break
		}
		result, err := in.ask(ctx, Options{TimeLimit: left, Seed: seed}, a.MustFail)
		if err != nil {
			return err
		}
		a.absorb(in.read(result))
		if result.Decision != engine.No {
			break
		}
		a.MustFail = max(a.MustFail+1, in.failures(result.LowerBound))
	}
	a.Result.LowerBound = max(a.Result.LowerBound, float64(in.Layout.Threshold()+2*a.MustFail))
	a.Result.Optimal = a.Result.LowerBound >= a.Result.Distance
	return nil
}

// absorb adds the work of a later run, and takes its assignment if it is better.
func (a *Answer) absorb(later Answer) {
	r := &a.Result
	r.Nodes += later.Result.Nodes
	r.Elapsed += later.Result.Elapsed
	if len(later.Falsified) < len(a.Falsified) {
		a.Assignment, a.Falsified = later.Assignment, later.Falsified
		r.Distance, r.Mapping, r.Path = later.Result.Distance, later.Result.Mapping, later.Result.Path
	}
}
