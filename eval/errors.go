package eval

import (
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"calc/ast"
	"calc/internal/number"
	"calc/lexer"
)

// A stop is the panic that carries an error out of the walk, so that no node has to pass errors along.
type stop struct{ err error }

// try runs work and returns the error that stopped it, if any. Any other panic is a bug, and is not hidden.
func (in *Interpreter) try(work func()) (err error) {
	mark := in.mark()
	defer func() {
		switch reason := recover().(type) {
		case nil:
		case stop:
			in.unwind(mark)
			err = reason.err
		default:
			panic(reason)
		}
	}()
	work()
	return nil
}

// fail stops the program with an error at a place in the code that is running.
func (in *Interpreter) fail(at lexer.Span, message string, help ...string) {
	panic(stop{&lexer.Diagnostic{Source: in.currentSource(), Span: at, Message: message, Notes: in.callNotes(), Help: help}})
}

// check stops the program if err is not nil.
func (in *Interpreter) check(err error, at lexer.Span) {
	if err != nil {
		in.failWith(err, at)
	}
}

func (in *Interpreter) failWith(err error, at lexer.Span) {
	in.stopIfCancelled()
	if placed, ok := errors.AsType[*lexer.Diagnostic](err); ok {
		in.fail(at, placed.Message, placed.Help...)
	}
	in.arithmeticFailed = true
	in.fail(at, err.Error())
}

// accept returns the result of an operation of package number, unless that failed.
func (in *Interpreter) accept(x number.Number, err error, at lexer.Span) Value {
	in.check(err, at)
	if size := x.Size(); size > 0 {
		in.charge(size, at)
	}
	return numberValue(x)
}

// warn gives a warning, unless it would repeat the last one.
func (in *Interpreter) warn(at lexer.Span, message string) {
	warning := lexer.Note{Source: in.currentSource(), Span: at, Message: message}
	if in.options.OnWarning != nil && warning != in.lastWarning {
		in.lastWarning = warning
		in.options.OnWarning(&lexer.Diagnostic{Source: warning.Source, Span: at, Warning: true, Message: message})
	}
}

func (in *Interpreter) currentFunction() *function {
	if len(in.calls) == 0 {
		return nil
	}
	return in.calls[len(in.calls)-1].callee
}

func (in *Interpreter) currentSource() *lexer.Source { return in.sourceWithin(len(in.calls)) }

// sourceWithin returns the source of the code that runs inside the given number of calls.
func (in *Interpreter) sourceWithin(calls int) *lexer.Source {
	if calls == 0 {
		return in.source
	}
	return in.calls[calls-1].callee.source
}

// callNotes lists the calls that are under way, innermost first. Repeats are counted, and a long list is cut.
func (in *Interpreter) callNotes() []lexer.Note {
	const innermost, outermost = 4, 2
	var starts []int // of each run of equal calls
	for i := len(in.calls) - 1; i >= 0; i-- {
		if i == 0 || in.calls[i].callee != in.calls[i-1].callee || in.calls[i].at != in.calls[i-1].at {
			starts = append(starts, i)
		}
	}
	var notes []lexer.Note
	end := len(in.calls)
	for i, start := range starts {
		if i < innermost || i >= len(starts)-outermost {
			active := in.calls[start]
			message := fmt.Sprintf("in %s, called from here", active.callee.name)
			if end-start > 1 {
				message += fmt.Sprintf(" %d times over", end-start)
			}
			notes = append(notes, lexer.Note{Source: in.sourceWithin(start), Span: active.at, Message: message})
		} else if i == innermost {
			hidden := end - starts[len(starts)-outermost-1]
			notes[i-1].Message += fmt.Sprintf(", inside %s not shown", count(hidden, "call"))
		}
		end = start
	}
	return notes
}

// operatorSpan finds the end of an operator, which depends on how it was spelled.
func operatorSpan(source *lexer.Source, op ast.Operator) lexer.Span {
	rest := source.Text()[op.Pos:]
	_, width := utf8.DecodeRuneInString(rest)
	switch {
	case strings.HasPrefix(rest, op.Kind.String()):
		width = len(op.Kind.String())
	case strings.HasPrefix(rest, "**"):
		width = len("**")
	case op.Kind == lexer.Percent && strings.HasPrefix(rest, "mod"):
		width = len("mod")
	}
	return lexer.Span{Start: op.Pos, End: op.Pos + lexer.Pos(width)}
}

// count returns "1 item" or "2 items".
func count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
