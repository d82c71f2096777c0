//go:build js && wasm

// Command app is the page and, started again without a document, its workers.
// One program for both halves the download.
package main

import (
	"runtime/debug"

	"github.com/dtgw/dtgw/wasm/internal/dom"
)

func main() {
	if dom.InWorker() {
		work()
	} else {
		// The collector cannot run beside the page here, so let it run less often.
		debug.SetGCPercent(200)
		show()
	}
	select {}
}
