package repl

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"time"

	"golang.org/x/term"

	"calc/internal/report"
	"calc/lexer"
)

// A console is where the loop gets its lines: an [editor] or a [plainConsole].
type console interface {
	// readLine returns what was entered, which may be several lines, or errInterrupted, or io.EOF.
	readLine(prompt, indent string) (string, error)
	// pending reports whether more lines have already arrived, as in a paste.
	pending() bool
	// remember offers entry for recall.
	remember(entry string)
	// watch calls interrupt on Ctrl-C. No other method may be called until it is stopped.
	watch(interrupt func()) (stop func())
	close()
}

var errInterrupted = errors.New("interrupted")

// inBackground starts work. Stopping it cancels its context and waits for it to return.
func inBackground(work func(context.Context)) (stop func()) {
	ctx, cancel := context.WithCancel(context.Background())
	finished := make(chan struct{})
	go func() {
		defer close(finished)
		work(ctx)
	}()
	return func() {
		cancel()
		<-finished
	}
}

// asTerminal returns stream as a file, if it is a terminal.
func asTerminal[Stream any](stream Stream) (*os.File, bool) {
	file, isFile := any(stream).(*os.File)
	return file, isFile && term.IsTerminal(int(file.Fd()))
}

// sizeOf gives a usable size even for a terminal that reports none.
func sizeOf(terminal *os.File) (columns, rows int) {
	columns, rows, _ = term.GetSize(int(terminal.Fd()))
	if columns <= 0 {
		columns = defaultColumns
	}
	if rows <= 0 {
		rows = defaultRows
	}
	return columns, rows
}

// plainConsole reads whole lines and sends no escape sequences. It serves dumb terminals, files and pipes.
type plainConsole struct {
	prompts    io.Writer
	typed      bool // a terminal echoes the lines, and turns Ctrl-C into a signal
	done       <-chan struct{}
	arrivals   chan arrival
	next       *arrival
	interrupts chan os.Signal
	closed     chan struct{}
}

type arrival struct {
	line string
	err  error
}

func openPlainConsole(ctx context.Context, in io.Reader, prompts io.Writer) *plainConsole {
	c := &plainConsole{prompts: prompts, done: ctx.Done(), arrivals: make(chan arrival), interrupts: make(chan os.Signal, 1), closed: make(chan struct{})}
	if _, c.typed = asTerminal(in); c.typed {
		signal.Notify(c.interrupts, os.Interrupt)
	}
	go func() {
		for lines := lexer.NewLineReader(inputName, in); ; {
			line, err := lines.ReadLine()
			select {
			case c.arrivals <- arrival{line, err}:
			case <-c.closed:
				return
			}
			if err == io.EOF && c.typed {
				lines = lexer.NewLineReader(inputName, in) // Ctrl-D may have ended only a read()
			}
		}
	}()
	return c
}

func (c *plainConsole) readLine(prompt, _ string) (string, error) {
	fmt.Fprint(c.prompts, prompt)
	got := arrival{err: io.EOF}
	if c.next != nil {
		got, c.next = *c.next, nil
	} else {
		select {
		case got = <-c.arrivals:
		case <-c.interrupts:
			got.err = errInterrupted
		case <-c.done:
		}
	}
	if got.err != nil || !c.typed {
		fmt.Fprintln(c.prompts, report.Escape(got.line))
	}
	return got.line, got.err
}

func (c *plainConsole) pending() bool {
	if c.next == nil && c.typed {
		select {
		case got := <-c.arrivals:
			c.next = &got
		case <-time.After(pasteGap):
		}
	}
	return c.next != nil || !c.typed
}

func (c *plainConsole) remember(string) {}

func (c *plainConsole) watch(interrupt func()) (stop func()) {
	return inBackground(func(watching context.Context) {
		select {
		case <-c.interrupts:
			// The system has dropped the lines typed ahead, but for those that were already read.
			for c.next = nil; c.pending(); c.next = nil {
			}
			fmt.Fprintln(c.prompts)
			interrupt()
		case <-watching.Done():
		}
	})
}

func (c *plainConsole) close() {
	signal.Stop(c.interrupts)
	close(c.closed)
}
