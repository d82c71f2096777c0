// Package work counts a solver's work and tells it when to stop.
package work

import (
	"context"
	"math"
	"time"
)

// ErrTimeLimit is a Meter's error once its deadline has passed. To
// errors.Is it is also context.DeadlineExceeded.
var ErrTimeLimit error = timeLimitError{}

type timeLimitError struct{}

func (timeLimitError) Error() string { return "the time limit has passed" }
func (timeLimitError) Unwrap() error { return context.DeadlineExceeded }

// pollEvery is the work between two looks at the context and the clock.
const pollEvery = 1 << 20

// A Meter counts work in units of about one nanosecond of native code. The
// count is deterministic, so a budget gives the same answer on every machine.
type Meter struct {
	ctx      context.Context
	deadline time.Time
	used     int64
	limit    int64
	nextPoll int64
	err      error
}

// NewMeter returns a meter that stops when ctx ends or, unless it is the zero
// time, when the deadline passes.
func NewMeter(ctx context.Context, deadline time.Time) *Meter {
	return &Meter{ctx: ctx, deadline: deadline, limit: math.MaxInt64}
}

// Endless returns a meter that stops only on a failure.
func Endless() *Meter { return NewMeter(context.Background(), time.Time{}) }

// Spend counts work and reports whether the solver may go on.
func (m *Meter) Spend(units int) bool {
	m.used += int64(units)
	if m.used >= m.nextPoll {
		m.Poll()
	}
	return m.err == nil && m.used <= m.limit
}

// Poll looks at the context and the clock, and reports whether both allow more work.
func (m *Meter) Poll() bool {
	m.nextPoll = m.used + pollEvery
	if m.err == nil {
		m.err = m.ctx.Err()
	}
	if m.err == nil && !m.deadline.IsZero() && time.Now().After(m.deadline) {
		m.err = ErrTimeLimit
	}
	return m.err == nil
}

// Within runs a stage during which Spend refuses work beyond the budget.
func (m *Meter) Within(budget int64, stage func()) {
	outer := m.limit
	m.limit = min(outer, m.used+budget)
	stage()
	m.limit = outer
}

// Fail stops the solver for a reason of its own.
func (m *Meter) Fail(err error) {
	if m.err == nil {
		m.err = err
	}
}

// Used returns the work counted so far.
func (m *Meter) Used() int64 { return m.used }

// Err returns why the meter has stopped for good, or nil.
func (m *Meter) Err() error { return m.err }
