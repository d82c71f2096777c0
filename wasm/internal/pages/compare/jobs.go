package compare

import (
	"context"

	"github.com/dtgw/dtgw/engine"
	"github.com/dtgw/dtgw/engine/lab"
	"github.com/dtgw/dtgw/wasm/internal/job"
	"github.com/dtgw/dtgw/wasm/internal/solving"
	"github.com/dtgw/dtgw/wasm/internal/views"
)

type refineRequest struct {
	Request solving.Request
	Result  engine.Result
}

// refineJob returns the edge-aware mapping, priced along the result's path.
var refineJob = job.Define("compare/refine", func(ctx context.Context, in refineRequest, _ func(struct{})) (*views.Answer, error) {
	r := in.Request
	s, err := r.Options.Settings()
	if err != nil {
		return nil, err
	}
	mapping, err := lab.Refine(ctx, r.G.Graph, r.H.Graph, in.Result, s)
	if err != nil {
		return nil, err
	}
	r.Arrange, r.Given = false, &solving.Given{Mapping: mapping, Path: in.Result.Path}
	out, err := solving.Solve(ctx, r, func(solving.Progress) {})
	return out.Answer, err
})
