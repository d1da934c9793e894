package editor

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"os"
	"os/signal"
	"strings"
	"time"
	"unicode/utf8"

	"calc/internal/report"
	"calc/lexer"
)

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

// OpenPlain returns a console without editing. Its errors call the input by name.
func OpenPlain(ctx context.Context, name string, in io.Reader, prompts io.Writer) Console {
	c := &plainConsole{
		prompts: prompts, done: ctx.Done(),
		arrivals: make(chan arrival), interrupts: make(chan os.Signal, 1), closed: make(chan struct{}),
	}
	nextLine := lexer.NewLineReader(name, in).ReadLine
	if _, c.typed = AsTerminal(in); c.typed {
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

func (c *plainConsole) ReadLine(prompt, _ string) (string, error) {
	fmt.Fprint(c.prompts, prompt)
	got := arrival{err: io.EOF}
	if c.next != nil {
		got, c.next = *c.next, nil
	} else {
		select {
		case got = <-c.arrivals:
		case <-c.interrupts:
			got.err = ErrInterrupted
		case <-c.done:
		}
	}
	if got.err != nil || !c.typed {
		fmt.Fprintln(c.prompts, report.Escape(strings.ReplaceAll(got.line, "\t", " ")))
	}
	return got.line, got.err
}

func (c *plainConsole) Pending() bool {
	if c.next == nil && c.typed {
		select {
		case got := <-c.arrivals:
			c.next = &got
		case <-time.After(pasteGap):
		}
	}
	return c.next != nil || !c.typed
}

func (c *plainConsole) Remember(string) {}

func (c *plainConsole) Watch(interrupt func()) (stop func()) {
	return inBackground(func(watching context.Context) {
		select {
		case <-c.interrupts:
			// The system has dropped the lines typed ahead, but for those that were already read.
			for c.Pending() && c.next.err == nil {
				c.next = nil
			}
			fmt.Fprintln(c.prompts)
			interrupt()
		case <-watching.Done():
		}
	})
}

func (c *plainConsole) Close() {
	signal.Stop(c.interrupts)
	close(c.closed)
}
