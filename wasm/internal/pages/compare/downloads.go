package compare

import (
	"github.com/dtgw/dtgw/wasm/internal/exports"
	"github.com/dtgw/dtgw/wasm/internal/ui"
)

func (p *page) downloads() []*ui.Node {
	work := exports.Work{NameG: p.doc.Names[0], NameH: p.doc.Names[1]}
	if work.G, work.H = p.graphs(); p.run.outcome != nil {
		work.Result = &p.run.outcome.Result
	}
	return []*ui.Node{exports.View(p.host, work)}
}
