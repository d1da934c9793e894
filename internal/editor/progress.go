package editor

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"sync"
	"time"

	"calc/internal/style"
)

// Patience is how long a computation runs before its time is shown.
const Patience = time.Second

// Progress shows that a computation is still running, on a line that it erases before any other output.
// The zero Progress shows nothing.
type Progress struct {
	out     io.Writer // nil to show nothing
	erases  bool      // false on a dumb terminal, which is told only once
	palette style.Palette

	lock    sync.Mutex
	showing bool
	midLine bool
}

// ShowOn chooses the terminal for the progress line.
func (p *Progress) ShowOn(terminal io.Writer, palette style.Palette) {
	p.out, p.palette, p.erases = terminal, palette, !IsDumb()
}

// Track shows the time since start, and any word of what is being done, until it is stopped.
func (p *Progress) Track(start time.Time, task fmt.Stringer) (stop func()) {
	p.midLine = false // a prompt may have been ended by the echo of Enter
	return inBackground(func(tracking context.Context) {
		defer p.hide()
		for told := false; p.out != nil && (p.erases || !told); {
			select {
			case <-time.After(Patience / 10):
				told = time.Since(start) >= Patience && p.show(time.Since(start), task.String())
			case <-tracking.Done():
				return
			}
		}
	})
}

func (p *Progress) show(elapsed time.Duration, task string) bool {
	p.lock.Lock()
	defer p.lock.Unlock()
	if p.midLine {
		return false
	}
	status := fmt.Sprintf("running for %s, Ctrl-C stops it", ClockTime(elapsed))
	if task != "" {
		status += " (" + task + ")"
	}
	if p.showing = p.erases; p.erases {
		fmt.Fprint(p.out, "\r", eraseRow, wrapOff, p.palette.Paint(style.Faint, status), wrapOn)
	} else {
		fmt.Fprintln(p.out, status)
	}
	return true
}

func (p *Progress) hide() {
	p.lock.Lock()
	defer p.lock.Unlock()
	p.erase()
}

func (p *Progress) erase() {
	if p.showing {
		fmt.Fprint(p.out, "\r", eraseRow)
		p.showing = false
	}
}

// ClockTime writes a duration as the progress line does.
func ClockTime(d time.Duration) string {
	if d < time.Minute {
		return fmt.Sprintf("%.1f s", d.Seconds())
	}
	return fmt.Sprintf("%d min %d s", d/time.Minute, d%time.Minute/time.Second)
}

// SharedWriter is output that shares the terminal with the progress line. It remembers its first error.
type SharedWriter struct {
	progress *Progress
	out      io.Writer
	err      error
}

// Share returns a writer to out that erases the progress line first.
func (p *Progress) Share(out io.Writer) *SharedWriter { return &SharedWriter{progress: p, out: out} }

// Err returns the error of the first write that failed.
func (w *SharedWriter) Err() error { return w.err }

func (w *SharedWriter) Write(text []byte) (n int, err error) {
	w.progress.lock.Lock()
	defer w.progress.lock.Unlock()
	if w.err == nil && len(text) > 0 {
		w.progress.erase()
		w.progress.midLine = !bytes.HasSuffix(text, []byte("\n"))
		n, w.err = w.out.Write(text)
	}
	return n, w.err
}
