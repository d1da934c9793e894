package machine

import (
	"errors"
	"fmt"

	"calc/internal/number"
	"calc/lexer"
)

// A stop is the panic that carries an error out of the walk, so that no node has to pass errors along.
type stop struct{ err error }

// Stop ends the program with err as it is.
func Stop(err error) { panic(stop{err}) }

// Try runs work and returns the error that stopped it, if any. Any other panic is a bug, and is not hidden.
func (m *Machine) Try(work func()) (err error) {
	calls, depth := len(m.frames), m.depth
	defer func() {
		switch reason := recover().(type) {
		case nil:
		case stop:
			m.unwind(calls)
			m.depth, err = depth, reason.err
		default:
			panic(reason)
		}
	}()
	work()
	return nil
}

// Mistake returns an error at a place in the code that is running, with the calls that led there.
func (m *Machine) Mistake(at lexer.Span, message string, help ...string) *lexer.Diagnostic {
	return &lexer.Diagnostic{Source: m.CurrentSource(), Span: at, Message: message, Notes: m.callNotes(), Help: help}
}

// Fail stops the program with a Mistake.
func (m *Machine) Fail(at lexer.Span, message string, help ...string) {
	Stop(m.Mistake(at, message, help...))
}

// Check follows every operation on numbers. It stops the program if err is not nil, and warns of what was assumed.
func (m *Machine) Check(err error, at lexer.Span) {
	if err != nil || m.Numbers.HasAssumed() {
		m.report(err, at)
	}
}

func (m *Machine) report(err error, at lexer.Span) {
	if err != nil {
		m.FailWith(err, at)
	}
	m.warnOfAssumption(at)
}

// FailWith stops the program, and reports err at a place.
func (m *Machine) FailWith(err error, at lexer.Span) {
	m.StopIfCancelled()
	m.warnOfAssumption(at) // it may be the cause
	mistake := m.Mistake(at, err.Error())
	if placed, ok := errors.AsType[*lexer.Diagnostic](err); ok {
		mistake.Message, mistake.Help = placed.Message, placed.Help
	} else if _, ok := err.(*number.Assumption); ok {
		mistake.Help = []string{"without --strict, calc goes on with a warning"}
	} else {
		m.ArithmeticFailed = true
	}
	mistake.Cause = err
	Stop(mistake)
}

// CheckHost stops the program if the function of a host, called at that place, has failed.
func (m *Machine) CheckHost(err error, at lexer.Span) {
	if err == nil {
		return
	}
	mistake := m.Mistake(at, "")
	if inner, ok := errors.AsType[*lexer.Diagnostic](err); ok && inner.Source != nil {
		// It came from a program that the host ran in turn.
		mistake.Message, mistake.Help = inner.Message, inner.Help
		mistake.Notes = append([]lexer.Note{{Source: inner.Source, Span: inner.Span, Message: "it went wrong here"}}, mistake.Notes...)
	} else {
		mistake.Message = err.Error()
	}
	mistake.Cause = err
	Stop(mistake)
}

// Count returns "1 item" or "2 items".
func Count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
