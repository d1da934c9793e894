// Package eval runs syntax trees.
//
// A statement is first resolved (resolve.go): each name becomes a pointer to its variable, and each node of
// the syntax tree becomes a node that knows how to run itself. Then that tree is walked. The nodes are
// in expressions.go, operators.go, conditions.go, statements.go and calls.go.
package eval

import (
	"context"
	"io"
	"slices"
	"sync/atomic"

	"calc/ast"
	"calc/internal/number"
	"calc/lexer"
)

// Options configures an [Interpreter]. The zero value computes to 20 digits and prints nowhere.
type Options struct {
	// Output receives results and the text of print, a whole line at a time.
	Output io.Writer
	// Input is what read() reads. If it is nil, read() is an error.
	Input io.Reader
	// Args becomes the list args. Those that spell numbers become numbers.
	Args []string
	// Digits is the number of significant digits to print. If it is out of range, the nearest allowed is used.
	Digits int
	// Exact keeps fractions exact however large they grow.
	Exact bool
	// ScreenSize, if set, tells plot how much room there is. Without it, or for zero, plot assumes 80 by 24.
	ScreenSize func() (columns, rows int)

	// OnWarning is told when a number is printed with fewer digits than were asked for.
	OnWarning func(*lexer.Diagnostic)
	// OnResult, if set, receives the values that expression statements would print, with an empty name.
	// It also receives what each assignment outside any block has stored, with the text of the target.
	// An error that it returns stops the program, and is reported at that statement.
	OnResult func(name string, value Value) error
	// OnStep, if set, receives each expression and its printed value as soon as that is known: operands
	// before their operator. The text is empty for a call that returns no value.
	OnStep func(expr ast.Expr, value string)
}

// An Interpreter runs programs, and keeps their variables and functions from one to the next.
// It must not be used by two goroutines at once.
type Interpreter struct {
	options Options
	numbers number.Context
	globals map[string]*global

	source  *lexer.Source // of the program being run
	pending []ast.Stmt    // its statements that have not started
	elseDue bool          // the last statement was an "if" that took none of its branches

	definesLog bool // some program has given the name a meaning of its own; see Check

	callStack               // calls.go
	memory      memoryMeter // limits.go
	interrupted atomic.Bool // the context may have been cancelled
	line        []byte      // the output buffer, kept for the next line
	lastWarning lexer.Note

	arithmeticFailed bool // set by an error of package number, for plot
}

// New returns an Interpreter in which only the built-in names are defined.
func New(options Options) *Interpreter {
	if options.Output == nil {
		options.Output = io.Discard
	}
	if options.Digits == 0 {
		options.Digits = number.DefaultDigits
	}
	in := &Interpreter{options: options, source: lexer.NewSource("<value>", "")}
	in.numbers = number.Context{Digits: min(max(options.Digits, 1), number.MaxDigits), Exact: options.Exact}
	in.Reset()
	return in
}

// Run runs a program that has no syntax errors, up to its end or its first error. Whatever it has defined by
// then stays defined. If [Interpreter.Check] refuses the program, nothing runs.
//
// The error is a [*lexer.Diagnostic] for a mistake in the program, ctx.Err() if ctx
// is cancelled, or the error of a failed write to [Options.Output]. The hooks in [Options] must not call Run or Reset.
func (in *Interpreter) Run(ctx context.Context, program *ast.Program) error {
	if mistakes := in.Check(program); len(mistakes) > 0 {
		in.elseDue = false
		return mistakes[0]
	}
	in.source, in.pending = program.Source, slices.Clone(program.Statements)
	in.lastWarning, in.checkedDepth = lexer.Note{}, shallowDepth
	return in.guard(ctx, func() {
		for len(in.pending) > 0 {
			next := in.pending[0]
			in.pending[0] = nil // a huge program gives its memory back as it runs
			in.pending = in.pending[1:]
			in.poll()
			in.clearStack()
			in.resolveTopLevel(next).exec()
		}
	})
}

// Format returns value as a program would print it.
func (in *Interpreter) Format(ctx context.Context, value Value) (text string, err error) {
	err = in.guard(ctx, func() { text = string(in.appendText(nil, value, lexer.Span{})) })
	return text, err
}

// Digits returns the number of significant digits that are printed.
func (in *Interpreter) Digits() int { return in.numbers.Digits }

// SetDigits changes the number of significant digits that are printed, also for values computed earlier.
func (in *Interpreter) SetDigits(digits int) error {
	if err := number.CheckDigits(int64(digits)); err != nil {
		return err
	}
	in.numbers.Digits = digits
	return nil
}

// Reset forgets every variable and function.
func (in *Interpreter) Reset() {
	in.globals = map[string]*global{}
	in.callStack = callStack{}
	in.elseDue, in.definesLog = false, false
}

// guard runs work until it ends, fails or is cancelled.
func (in *Interpreter) guard(ctx context.Context, work func()) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	outer := in.numbers.Cancel
	in.numbers.Cancel = ctx
	defer func() { in.numbers.Cancel = outer }()
	// Loops test a flag, which is much cheaper than asking the context.
	defer context.AfterFunc(ctx, func() { in.interrupted.Store(true) })()
	return in.try(work)
}

// poll stops the program if it has been cancelled. Every loop and every call passes through here.
func (in *Interpreter) poll() {
	if in.interrupted.Load() {
		in.stopIfCancelled()
	}
}

func (in *Interpreter) stopIfCancelled() {
	in.interrupted.Store(false) // it may be left over from an earlier run
	if err := in.numbers.Cancel.Err(); err != nil {
		in.interrupted.Store(true)
		panic(stop{err})
	}
}
