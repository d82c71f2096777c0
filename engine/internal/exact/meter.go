package exact

// pollEvery is the work between two calls of Options.Stop.
const pollEvery = 1 << 19

// A meter counts work. Once it has stopped, loops end at once and what they
// return means nothing; run.offer and run.raise ignore it.
type meter struct {
	work, nextPoll, budget int64
	stop                   func() bool
	stopped                bool
}

// spend counts work and reports whether the search may go on.
func (m *meter) spend(work int) bool {
	m.work += int64(work)
	if m.work >= m.nextPoll {
		m.poll()
	}
	return !m.stopped
}

func (m *meter) poll() {
	m.nextPoll = m.work + pollEvery
	if m.budget > 0 {
		m.nextPoll = min(m.nextPoll, m.budget)
		m.stopped = m.stopped || m.work >= m.budget
	}
	m.stopped = m.stopped || m.stop != nil && m.stop()
}

// resized returns a slice of n values, reusing s without clearing it.
func resized[T any](s []T, n int) []T {
	if cap(s) < n {
		return make([]T, n)
	}
	return s[:n]
}

func fill[T any](s []T, value T) {
	for i := range s {
		s[i] = value
	}
}
