package engine

// The work of the stages of Auto and Exact, in the units of a work.Meter.
const (
	autoStartWork  = 3e8
	autoExactWork  = 1e9
	incumbentWork  = 2e9
	thresholdCells = 1 << 18 // with a threshold, Exact alternates first only on grids this small
	autoExactCells = 1 << 18 // without one, Auto tries the exact search only on grids this small
	autoKicks      = 200
)

// auto gives a first answer at once, improves it, and tries to prove it.
func (r *run) auto() {
	r.firstAlternation()
	first := r.meter.Used()
	r.meter.Within(min(max(7e8, 10*first), 3e9), func() {
		r.otherStarts(autoStartWork)
		r.kick(autoKicks)
	})
	if r.going() && (r.model.Grid.Cells() <= autoExactCells || r.settings.Threshold != nil) {
		r.branchAndBound(autoExactWork)
	}
}

// exact proves the optimum, or decides the threshold.
func (r *run) exact() {
	if r.settings.Threshold == nil || r.model.Grid.Cells() <= thresholdCells {
		r.meter.Within(incumbentWork, r.firstAlternation)
	}
	if r.going() {
		r.branchAndBound(0)
	}
}
