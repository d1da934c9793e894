// Package machine is the state of a running program that both walkers and all built-ins share: where it
// stands, how it fails or is cancelled, and how much memory and depth it may use. It knows nothing of values.
package machine

import (
	"context"
	"io"
	"io/fs"
	"math/rand/v2"
	"sync/atomic"

	"calc/internal/number"
	"calc/lexer"
)

// A Host is what a program can reach outside itself. The fields are those of eval.Options.
type Host struct {
	Output     io.Writer
	Input      io.Reader
	Files      fs.FS
	Group      bool
	Args       []string
	ScreenSize func() (columns, rows int)
	OnWarning  func(*lexer.Diagnostic)
}

// A Machine runs one program at a time.
type Machine struct {
	Host
	Numbers number.Context
	Data    Data
	// Line is an empty buffer for WriteLine, kept from the last line.
	Line []byte
	// ArithmeticFailed is set by an error of package number, as opposed to a mistake in the program.
	ArithmeticFailed bool
	// Random is nil until a program asks for a random number, or gives a seed.
	Random rand.Source
	// IsRedefined reports whether a program has given a global name a value, which may hide a built-in.
	IsRedefined func(name string) bool

	source *lexer.Source // of the code outside any call
	callStack
	memory      memoryMeter
	interrupted atomic.Bool // the context may have been cancelled
	warnings
}

// New returns a Machine that is ready to run.
func New(host Host, numbers number.Context) *Machine {
	return &Machine{Host: host, Numbers: numbers, source: lexer.NewSource("<value>", ""), IsRedefined: func(string) bool { return false }}
}

// Run is Guard for the top level of a program in source. A host's function may start one inside another.
func (m *Machine) Run(ctx context.Context, source *lexer.Source, work func()) error {
	outerSource, outerStack := m.source, m.callStack
	defer func() {
		m.unwind(0) // a host's panic leaves calls behind
		m.source, m.callStack = outerSource, outerStack
	}()
	m.source, m.lastWarning = source, lexer.Note{}
	m.frames, m.checkedDepth = nil, max(m.checkedDepth, shallowDepth)
	m.runs++
	return m.Guard(ctx, work)
}

// IsNested reports whether the program was started from inside another.
func (m *Machine) IsNested() bool { return m.runs > 1 }

// Guard runs work until it ends, fails or is cancelled.
func (m *Machine) Guard(ctx context.Context, work func()) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	outer := m.Numbers.Cancel
	m.Numbers.Cancel = ctx
	defer func() {
		if m.Numbers.Cancel = outer; outer != nil {
			m.interrupted.Store(true) // the outer context may have been cancelled meanwhile
		} else {
			m.forgetAssumptions()
		}
	}()
	// Loops test a flag, which is much cheaper than asking the context.
	defer context.AfterFunc(ctx, func() { m.interrupted.Store(true) })()
	return m.Try(work)
}

// Poll stops the program if it has been cancelled. Every loop and every call passes through here.
func (m *Machine) Poll() {
	if m.interrupted.Load() {
		m.StopIfCancelled()
	}
}

// StopIfCancelled is a slower Poll that never lags behind the context.
func (m *Machine) StopIfCancelled() {
	m.interrupted.Store(false) // it may be left over from an earlier run
	if err := m.Numbers.Cancel.Err(); err != nil {
		m.interrupted.Store(true)
		Stop(err)
	}
}

// WriteLine writes text and a line break to the output.
func (m *Machine) WriteLine(text []byte) {
	const keptBytes = 1 << 16
	text = append(text, '\n')
	if cap(text) <= keptBytes {
		m.Line = text[:0]
	}
	if _, err := m.Output.Write(text); err != nil {
		Stop(err)
	}
}
