package cli

import (
	"context"
	"os"
	"os/signal"
	"syscall"
	"time"
)

// patience is how long an interrupted command gets to flush its output and stop by itself.
const patience = 50 * time.Millisecond

// watchSignals returns a context that an interrupt cancels. Work that cannot heed a context, such as
// waiting for input, is ended by exiting. A closed pipe becomes an error of the write, not a signal.
func watchSignals(out *output) (ctx context.Context, stop func()) {
	signal.Ignore(syscall.SIGPIPE)
	ctx, cancel := context.WithCancel(context.Background())
	interrupts, finished := make(chan os.Signal, 1), make(chan struct{})
	signal.Notify(interrupts, os.Interrupt) // before any work, or an early interrupt would kill calc with no exit status
	go func() {
		defer signal.Stop(interrupts)
		select {
		case <-finished:
			return
		case <-interrupts:
		}
		cancel()
		go out.Flush()
		select {
		case <-finished:
		case <-time.After(patience):
			os.Exit(statusInterrupted)
		}
	}()
	return ctx, func() { close(finished) }
}
