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
	if p.doc.Refine && p.run.refined != nil {
		work.Refined = p.run.refined.Mapping
	}
	return []*ui.Node{
		exports.View(p.host, work),
		ui.Text("p.hint", "For a solver such as CBC or Gurobi, in LP format:"),
		ui.El(".row", p.programButton("export-qp", "Quadratic program", false), p.programButton("export-lp", "Linear program", true)),
	}
}

func (p *page) programButton(id, text string, linear bool) *ui.Node {
	name := map[bool]string{false: "dtgw-quadratic.lp", true: "dtgw-linear.lp"}[linear]
	return ui.Button(text, func() {
		programJob.Start(p.host, programRequest{p.request(), linear}, nil, func(data []byte, err error) {
			if err != nil {
				p.host.Notify("Could not write " + name + ": " + err.Error())
				return
			}
			p.host.Download(name, "text/plain", data)
		})
	}).Attr("id", id).Class("small", true)
}
