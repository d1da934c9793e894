//go:build unix || windows

package editor

import (
	"context"
	"io"
	"os"
	"os/signal"
	"slices"
	"sync"
	"syscall"
	"time"
)

// terminal holds a terminal in raw mode and queues its keys. It stays raw during a computation,
// so that the rest of a paste is neither echoed nor cut to the length of the system's line buffer.
type terminal struct {
	in, out *os.File
	done    <-chan struct{} // ends a wait for a key

	arrivals chan []key // closed at the end of the input
	queue    []key
	signals  chan os.Signal
	endings  chan os.Signal
	closed   chan struct{}
	close    func()

	mode    sync.Mutex
	restore func() // nil unless the terminal is raw
}

// interruptGrace is how long Ctrl-C waits for its turn before it overtakes the keys typed ahead of it.
const interruptGrace = 30 * time.Millisecond

func (t *terminal) size() (columns, rows int) { return Size(t.out) }

func (t *terminal) open() error {
	t.arrivals, t.closed = make(chan []key), make(chan struct{})
	t.signals, t.endings = make(chan os.Signal, 8), make(chan os.Signal, 1)
	t.close = sync.OnceFunc(func() {
		close(t.closed)
		t.setRaw(false)
		signal.Stop(t.signals)
		signal.Stop(t.endings)
	})
	notifySignals(t.signals, t.endings)
	if err := t.setRaw(true); err != nil {
		t.close()
		return err
	}
	go t.read()
	go func() {
		select {
		case ending := <-t.endings:
			t.end(ending)
		case <-t.closed:
		}
	}()
	return nil
}

// end restores the terminal, and lets a signal take its course.
func (t *terminal) end(ending os.Signal) {
	t.close()
	raise(ending)
}

func (t *terminal) setRaw(raw bool) (err error) {
	t.mode.Lock()
	defer t.mode.Unlock()
	if t.restore != nil {
		io.WriteString(t.out, bracketPastesOff)
		t.restore()
		t.restore = nil
	}
	select {
	case <-t.closed:
	default:
		if raw {
			if t.restore, err = makeRaw(t.in, t.out); err == nil {
				io.WriteString(t.out, bracketPastesOn)
			}
		}
	}
	return err
}

func (t *terminal) suspend() {
	t.setRaw(false)
	stopProcess(t.signals)
	t.setRaw(true)
}

func (t *terminal) read() {
	defer close(t.arrivals)
	var decoder keyDecoder
	buffer := make([]byte, 1<<16)
	for {
		n, err := t.in.Read(buffer)
		select {
		case t.arrivals <- decoder.decode(buffer[:n], time.Now()):
		case <-t.closed:
			return
		}
		if err != nil {
			return
		}
	}
}

// wait queues the next keys or signal, unless giveUp comes first. It reports false when there can be no more.
func (t *terminal) wait(giveUp <-chan struct{}) bool {
	select {
	case keys, open := <-t.arrivals:
		t.queue = append(t.queue, keys...)
		return open
	case received := <-t.signals:
		code := signalKey(received)
		if code == keyResumed {
			t.setRaw(true) // the shell will have changed the mode
		}
		t.queue = append(t.queue, key{code: code})
	case <-giveUp:
	case <-t.done:
		return false
	}
	return true
}

func (t *terminal) waitFor(ctx context.Context, patience time.Duration) bool {
	ctx, release := context.WithTimeout(ctx, patience)
	defer release()
	return t.wait(ctx.Done())
}

func (t *terminal) nextKey() (key, error) {
	for len(t.queue) == 0 {
		if !t.wait(nil) {
			return key{}, io.EOF
		}
	}
	next := t.queue[0]
	t.queue = t.queue[1:]
	return next, nil
}

func (t *terminal) Pending() bool {
	if len(t.queue) == 0 {
		t.waitFor(context.Background(), pasteGap)
	}
	return slices.ContainsFunc(t.queue, func(k key) bool { return k.code == keyEnter || k.text != "" })
}

func (t *terminal) Watch(interrupt func()) (stop func()) {
	return inBackground(func(watching context.Context) {
		for open := true; open; open = t.waitFor(watching, interruptGrace/2) {
			t.actOnUrgentKeys(interrupt)
			if watching.Err() != nil {
				return
			}
		}
		interrupt() // the terminal is gone
	})
}

// actOnUrgentKeys does what the system would do with Ctrl-C, Ctrl-Z and Ctrl-\ if the terminal were not raw.
func (t *terminal) actOnUrgentKeys(interrupt func()) {
	for i, k := range t.queue {
		urgent := k.code == keyInterrupt || k.code == keySuspend || k.code == keyQuit
		if !urgent || time.Since(k.arrived) < interruptGrace {
			continue
		}
		switch t.queue = slices.Delete(t.queue, i, i+1); k.code {
		case keyInterrupt:
			t.queue = t.queue[i:]
			interrupt()
		case keySuspend:
			t.suspend()
		case keyQuit:
			t.end(syscall.SIGTERM)
		}
		return
	}
}
