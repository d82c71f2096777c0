package main

import (
	"context"
	"os"
	"os/signal"
	"sync"
)

// An interruptible is a context that ends on an interrupt. It catches none
// until it is first looked at, so that Ctrl-C still ends the program during
// work that could not stop for it, such as reading.
type interruptible struct {
	context.Context
	watched func() context.Context
}

func untilInterrupt() context.Context {
	return interruptible{context.Background(), sync.OnceValue(func() context.Context {
		ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
		context.AfterFunc(ctx, stop) // a second interrupt ends the program at once
		return ctx
	})}
}

func (c interruptible) Done() <-chan struct{} { return c.watched().Done() }
func (c interruptible) Err() error            { return c.watched().Err() }
