package fault

import "context"

// The limits on one network.
const (
	MaxBytes    = 512 << 20 // of all its files, packed or unpacked
	MaxFiles    = 100_000
	MaxRows     = 20_000_000
	MaxEdges    = 40_000_000 // summed over the layers
	MaxVertices = 1_000_000
	MaxLayers   = 1_000_000
	MaxColumns  = 16_384
	MaxName     = 1000 // bytes in the name of a vertex
	MaxNesting  = 64   // of JSON and XML
	MaxPacking  = 4    // archives inside one another
)

// TooMany returns the error for passing a limit.
func TooMany(line, limit int, things string) error {
	return At(line, "more than %d %s, which is the limit", limit, things)
}

// A Meter passes on the progress of one stage of the work, and its cancellation.
type Meter struct {
	ctx       context.Context
	report    func(float64)
	low, high float64
}

// NewMeter returns a meter for the whole work. report may be nil.
func NewMeter(ctx context.Context, report func(float64)) Meter { return Meter{ctx, report, 0, 1} }

// Stage returns a meter for the part of m's work between two shares.
func (m Meter) Stage(from, to float64) Meter {
	m.low, m.high = m.low+from*(m.high-m.low), m.low+to*(m.high-m.low)
	return m
}

// Tick reports progress, and returns the context's error.
func (m Meter) Tick(done, total int) error {
	if m.report != nil && total > 0 {
		m.report(m.low + (m.high-m.low)*min(1, float64(done)/float64(total)))
	}
	return m.ctx.Err()
}
