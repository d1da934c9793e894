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

// A signalled is the cause of a context that a signal has cancelled.
type signalled struct{ os.Signal }

func (s signalled) Error() string { return s.String() }

// watchSignals returns a context that an interrupt or a request to end cancels. Work that cannot heed a context,
// such as waiting for input, is cut short. A closed pipe becomes an error of the write, not a signal.
func watchSignals(out *output) (ctx context.Context, stop func()) {
	signal.Ignore(syscall.SIGPIPE)
	ctx, cancel := context.WithCancelCause(context.Background())
	finished := make(chan struct{})
	// Watching takes threads that a short run is better without. Until then a signal ends calc just as well.
	const shortRun = 3 * time.Millisecond
	watch := time.AfterFunc(shortRun, func() {
		signals := make(chan os.Signal, 1)
		signal.Notify(signals, os.Interrupt, syscall.SIGTERM)
		defer signal.Stop(signals)
		select {
		case <-finished:
			return
		case received := <-signals:
			cancel(signalled{received})
		}
		go out.Flush()
		time.Sleep(patience)
		dieOfSignal(ctx)
	})
	return ctx, func() {
		watch.Stop()
		close(finished)
	}
}

// dieOfSignal lets the signal that cancelled ctx end the process. Only then does a shell
// take the interrupt as meant for itself too, and leave the loop or script around calc.
func dieOfSignal(ctx context.Context) {
	received := context.Cause(ctx).(signalled).Signal
	signal.Reset(received)
	if self, err := os.FindProcess(os.Getpid()); err == nil && self.Signal(received) == nil {
		const delivery = 250 * time.Millisecond // it never comes if calc was started with the signal ignored
		time.Sleep(delivery)
	}
	if received == os.Interrupt {
		os.Exit(statusInterrupted)
	}
	os.Exit(statusTerminated)
}
