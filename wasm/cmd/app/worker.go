//go:build js && wasm

package main

import (
	"context"

	"github.com/dtgw/dtgw/wasm/internal/dom"
	"github.com/dtgw/dtgw/wasm/internal/job"
	"github.com/dtgw/dtgw/wasm/internal/solving"
)

// work runs the jobs that the page sends, one at a time, and warms up until the first.
func work() {
	reply := func(m job.Message) { dom.Reply(dom.Message(m)) }
	stop := start(solving.WarmUp)
	dom.Listen(func(m dom.Message) {
		if stop(); m.Kind == "run" {
			stop = start(func(ctx context.Context) { reply(job.Answer(ctx, job.Message(m), reply)) })
		}
	})
}

// start runs f beside the worker's messages, until it ends or is stopped.
func start(f func(context.Context)) (stop func()) {
	ctx, stop := context.WithCancel(context.Background())
	go f(job.Yielding(ctx, dom.Yield))
	return stop
}

// worker is a dom.Worker as a job.Worker.
type worker struct{ *dom.Worker }

func (w worker) Send(m job.Message) { w.Worker.Send(dom.Message(m)) }

func (browser) Spawn(receive func(job.Message)) job.Worker {
	return worker{dom.NewWorker(func(m dom.Message) { receive(job.Message(m)) })}
}
