package repl

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"strings"
	"time"
	"unicode/utf8"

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

// pasteGap is the longest pause that is expected within one paste.
const pasteGap = 25 * time.Millisecond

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

// asTerminal returns a reader or a writer as a file, if it is a terminal.
func asTerminal(stream any) (*os.File, bool) {
	file, isFile := stream.(*os.File)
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
	c := &plainConsole{
		prompts: prompts, done: ctx.Done(),
		arrivals: make(chan arrival), interrupts: make(chan os.Signal, 1), closed: make(chan struct{}),
	}
	nextLine := lexer.NewLineReader(inputName, in).ReadLine
	if _, c.typed = asTerminal(in); c.typed {
		signal.Notify(c.interrupts, os.Interrupt)
		nextLine = typedLines(in)
	}
	go func() {
		for {
			line, err := nextLine()
			select {
			case c.arrivals <- arrival{line, err}:
			case <-c.closed:
				return
			}
		}
	}()
	return c
}

// typedLines reads on after Ctrl-D, which may have ended only a read(), and after bytes that are not text.
func typedLines(terminal io.Reader) func() (string, error) {
	lines := bufio.NewReader(terminal)
	return func() (string, error) {
		line, err := lines.ReadString('\n')
		if line != "" {
			err = nil
		}
		return strings.ToValidUTF8(strings.TrimRight(line, "\r\n"), string(utf8.RuneError)), err
	}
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
		fmt.Fprintln(c.prompts, report.Escape(strings.ReplaceAll(got.line, "\t", " ")))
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
			for c.pending() && c.next.err == nil {
				c.next = nil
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
