// Package eval runs syntax trees, for the calc command and for Go programs that embed it.
//
// To learn how a tree is walked, read walk.go: it is the plain walker, which runs whenever [Options.OnStep]
// is set. Otherwise a faster walker does the same work.
package eval

import (
	"context"
	"io"
	"io/fs"
	"slices"

	"calc/ast"
	"calc/internal/include"
	"calc/internal/lint"
	"calc/internal/machine"
	"calc/internal/measure"
	"calc/internal/number"
	"calc/internal/scope"
	"calc/internal/value"
	"calc/internal/walk"
	"calc/lexer"
)

// Options configures an [Interpreter]. The zero value computes to 20 digits and prints nowhere.
type Options struct {
	// Output receives results and the text of print, a whole line at a time.
	Output io.Writer
	// Input is what read(), column() and rows() read. If it is nil, reading it is an error.
	Input io.Reader
	// Files holds the files that column, rows and include may read. If it is nil, they may read none.
	Files fs.FS
	// Args becomes the list args. Those that spell numbers become numbers.
	Args []string
	// Digits is the number of significant digits to print. If it is out of range, the nearest allowed is used.
	Digits int
	// Exact keeps fractions exact however large they grow.
	Exact bool
	// Strict makes it an error when a decision about a real, such as an equality, can only be assumed.
	Strict bool
	// Group prints long numbers with "_" between their digits.
	Group bool
	// ScreenSize, if set, tells plot how much room there is. Without it, or for zero, plot assumes 80 by 24.
	ScreenSize func() (columns, rows int)

	// OnWarning is told of text that is valid but easily misread, and when a number is printed with fewer digits than were asked for, and when a decision
	// about a real is assumed without proof: that once for each place in a source, however often it is run.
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
// It must not be used by two goroutines at once. Different Interpreters are independent.
type Interpreter struct {
	options Options
	m       *machine.Machine
	globals *scope.Globals
	walker  interface{ Run(ast.Stmt) (elseDue bool) }

	elseDue    bool // the last statement was an "if" that took none of its branches
	definesLog bool // the name has been given a meaning of its own; see Check
}

// New returns an Interpreter in which only the built-in names are defined.
func New(options Options) *Interpreter {
	if options.Output == nil {
		options.Output = io.Discard
	}
	if options.Digits == 0 {
		options.Digits = number.DefaultDigits
	}
	host := machine.Host{
		Output:     options.Output,
		Input:      options.Input,
		Files:      options.Files,
		Group:      options.Group,
		Args:       options.Args,
		ScreenSize: options.ScreenSize,
		OnWarning:  options.OnWarning,
	}
	numbers := number.Context{Digits: min(max(options.Digits, 1), number.MaxDigits), Exact: options.Exact, Strict: options.Strict}
	in := &Interpreter{options: options, m: machine.New(host, numbers)}
	in.Reset()
	return in
}

// Run runs a program that has no syntax errors, up to its end or its first error. Whatever it has defined by
// then stays defined. If [Interpreter.Check] refuses the program, nothing runs.
//
// The error is a [*lexer.Diagnostic] for a mistake in the program, ctx.Err() if ctx
// is cancelled, or the error of a failed write to [Options.Output]. The hooks in [Options] must not call Run or Reset.
func (in *Interpreter) Run(ctx context.Context, program *ast.Program) error {
	if in.options.OnResult == nil {
		return in.run(ctx, program, nil)
	}
	return in.run(ctx, program, func(name string, v value.Value) error { return in.options.OnResult(name, in.export(v)) })
}

func (in *Interpreter) run(ctx context.Context, program *ast.Program, onResult func(string, value.Value) error) error {
	if mistakes := in.Check(program); len(mistakes) > 0 {
		in.elseDue = false
		return mistakes[0]
	}
	if in.options.OnWarning != nil {
		for _, warning := range lint.Warnings(program) {
			in.options.OnWarning(warning)
		}
	}
	globals, walker := in.globals, in.walker
	outerPending, outerOnResult := globals.Pending, globals.OnResult // a host's function may run a program
	defer func() { globals.Pending, globals.OnResult = outerPending, outerOnResult }()
	globals.Pending, globals.OnResult = slices.Clone(program.Statements), onResult
	return measure.WithFixes(in.m.Run(ctx, program.Source, func() {
		for len(globals.Pending) > 0 {
			next := globals.Pending[0]
			globals.Pending[0] = nil // a huge program gives its memory back as it runs
			globals.Pending = globals.Pending[1:]
			in.m.StartStatement()
			elseDue := in.elseDue
			in.elseDue = false
			if late, isLate := next.(*ast.LateElse); !isLate {
				in.elseDue = walker.Run(next)
			} else if elseDue {
				in.elseDue = walker.Run(late.Body)
			}
		}
	}))
}

// Digits returns the number of significant digits that are printed.
func (in *Interpreter) Digits() int { return in.m.Numbers.Digits }

// SetDigits changes the number of significant digits that are printed, also for values computed earlier.
func (in *Interpreter) SetDigits(digits int) error {
	if err := number.CheckDigits(int64(digits)); err != nil {
		return err
	}
	in.m.Numbers.Digits = digits
	return nil
}

// Group reports whether long numbers are printed with "_".
func (in *Interpreter) Group() bool { return in.m.Group }

// SetGroup changes [Options.Group].
func (in *Interpreter) SetGroup(group bool) { in.m.Group = group }

// Reset forgets every variable and function, those of the host too, which scripts were included, and any table from the input.
func (in *Interpreter) Reset() {
	in.globals = scope.New(in.m)
	scripts := &include.Scripts{M: in.m, Run: func(program *ast.Program) error {
		return in.run(in.m.Numbers.Cancel, program, in.globals.WithoutEcho())
	}}
	in.m.Data.Include, in.m.Data.Table = scripts.Include, ""
	in.elseDue, in.definesLog = false, false
	if in.options.OnStep != nil {
		in.walker = &walker{m: in.m, globals: in.globals, onStep: in.options.OnStep}
	} else {
		in.walker = walk.New(in.globals)
	}
}
