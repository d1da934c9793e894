// Package editor gets lines from the user, and knows nothing of what they mean.
//
// At a terminal a [Console] is a line editor: terminal.go and keys.go read keys, readline.go applies them,
// and screen.go draws the result. Anywhere else it reads plain lines (plain.go).
package editor

import (
	"context"
	"errors"
	"io"
	"os"
	"time"

	"golang.org/x/term"

	"calc/internal/style"
)

// A Console is a source of lines. [Open] and [OpenPlain] each return one.
type Console interface {
	// ReadLine returns what was entered, which may be several lines, or ErrInterrupted, or io.EOF.
	ReadLine(prompt, indent string) (string, error)
	// Pending reports whether more lines have already arrived, as in a paste.
	Pending() bool
	// Remember offers entry for recall.
	Remember(entry string)
	// Watch calls interrupt on Ctrl-C. No other method may be called until it is stopped.
	Watch(interrupt func()) (stop func())
	Close()
}

// Options tells the line editor about the language that is typed.
type Options struct {
	Name      string // of the input, in errors
	Palette   style.Palette
	Highlight style.Highlighter
	Complete  Completer
}

// A Completer is given the text before the cursor. It returns the unfinished word there, and the words that start with it.
type Completer func(before string) (prefix string, words []string)

const (
	// ContinuationPrompt starts each line of an entry but the first.
	ContinuationPrompt = "... "
	// Indentation is one level of it.
	Indentation = "  "
)

// ErrInterrupted is the error of a line that Ctrl-C ended.
var ErrInterrupted = errors.New("interrupted")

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

// AsTerminal returns a reader or a writer as a file, if it is a terminal.
func AsTerminal(stream any) (*os.File, bool) {
	file, isFile := stream.(*os.File)
	return file, isFile && term.IsTerminal(int(file.Fd()))
}

// Size returns the size of out. It is usable even if out is no terminal, or one that reports none.
func Size(out io.Writer) (columns, rows int) {
	if terminal, shown := AsTerminal(out); shown {
		columns, rows, _ = term.GetSize(int(terminal.Fd()))
	}
	if columns <= 0 {
		columns = defaultColumns
	}
	if rows <= 0 {
		rows = defaultRows
	}
	return columns, rows
}

// IsDumb reports whether the terminal is said to know no escape sequences.
func IsDumb() bool { return os.Getenv("TERM") == "dumb" }
