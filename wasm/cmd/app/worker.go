//go:build js && wasm

package main

import (
	"context"

	"github.com/dtgw/dtgw/wasm/internal/dom"
	"github.com/dtgw/dtgw/wasm/internal/job"
)

// work runs the jobs that the page sends, one at a time.
func work() {
	reply := func(m job.Message) { dom.Reply(dom.Message(m)) }
	stop := func() {}
	dom.Listen(func(m dom.Message) {
		if m.Kind == "stop" {
			stop()
			return
		}
		ctx, cancel := context.WithCancel(context.Background())
		stop = cancel
		go func() { reply(job.Answer(job.Yielding(ctx, dom.Yield), job.Message(m), reply)) }()
	})
}

// worker is a dom.Worker as a job.Worker.
type worker struct{ *dom.Worker }

func (w worker) Send(m job.Message) { w.Worker.Send(dom.Message(m)) }

func (browser) Spawn(receive func(job.Message)) job.Worker {
	return worker{dom.NewWorker(func(m dom.Message) { receive(job.Message(m)) })}
}
