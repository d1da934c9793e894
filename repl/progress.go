package repl

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"sync"
	"time"
)

// patience is how long a computation runs before its time is shown.
const patience = time.Second

// progress shows that a computation is still running, on a line that it erases before any other output.
type progress struct {
	out     io.Writer // nil to show nothing
	erases  bool      // false on a dumb terminal, which is told only once
	palette palette

	lock    sync.Mutex
	showing bool
	midLine bool
}

// track shows the time since start until it is stopped.
func (p *progress) track(start time.Time) (stop func()) {
	p.midLine = false // a prompt may have been ended by the echo of Enter
	return inBackground(func(tracking context.Context) {
		defer p.hide()
		for told := false; p.out != nil && (p.erases || !told); {
			select {
			case <-time.After(patience / 10):
				told = time.Since(start) >= patience && p.show(time.Since(start))
			case <-tracking.Done():
				return
			}
		}
	})
}

func (p *progress) show(elapsed time.Duration) bool {
	p.lock.Lock()
	defer p.lock.Unlock()
	if p.midLine {
		return false
	}
	status := fmt.Sprintf("running for %s, Ctrl-C stops it", clockTime(elapsed))
	if p.showing = p.erases; p.erases {
		fmt.Fprint(p.out, "\r", eraseRow, wrapOff, p.palette.paint(faintStyle, status), wrapOn)
	} else {
		fmt.Fprintln(p.out, status)
	}
	return true
}

func (p *progress) hide() {
	p.lock.Lock()
	defer p.lock.Unlock()
	p.erase()
}

func (p *progress) erase() {
	if p.showing {
		fmt.Fprint(p.out, "\r", eraseRow)
		p.showing = false
	}
}

func clockTime(d time.Duration) string {
	if d < time.Minute {
		return fmt.Sprintf("%.1f s", d.Seconds())
	}
	return fmt.Sprintf("%d min %d s", d/time.Minute, d%time.Minute/time.Second)
}

// sharedWriter is output that shares the terminal with the progress line. It remembers its first error.
type sharedWriter struct {
	progress *progress
	out      io.Writer
	err      error
}

func (w *sharedWriter) Write(text []byte) (n int, err error) {
	w.progress.lock.Lock()
	defer w.progress.lock.Unlock()
	if w.err == nil && len(text) > 0 {
		w.progress.erase()
		w.progress.midLine = !bytes.HasSuffix(text, []byte("\n"))
		n, w.err = w.out.Write(text)
	}
	return n, w.err
}
