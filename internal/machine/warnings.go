package machine

import (
	"calc/internal/number"
	"calc/lexer"
)

type warnings struct {
	// Assumed is the latest assumption of the statement that is running, if it has made any.
	Assumed *number.Assumption
	// ResultAt is the place of the result that a host is being given, if any.
	// The host prints it, and knows of no place.
	ResultAt lexer.Span

	lastWarning lexer.Note
	assumedAt   map[place]bool
}

type place struct {
	source *lexer.Source
	span   lexer.Span
}

// Warn gives a warning, unless it would repeat the last one.
func (m *Machine) Warn(at lexer.Span, message string) {
	warning := lexer.Note{Source: m.CurrentSource(), Span: at, Message: message}
	if m.OnWarning != nil && warning != m.lastWarning {
		m.lastWarning = warning
		m.OnWarning(&lexer.Diagnostic{Source: warning.Source, Span: at, Warning: true, Message: message})
	}
}

// warnOfAssumption reports what arithmetic has just assumed, if anything, once for each place in a source.
func (m *Machine) warnOfAssumption(at lexer.Span) {
	assumption := m.Numbers.TakeAssumption()
	if assumption == nil {
		return
	}
	m.Assumed = assumption
	if at == (lexer.Span{}) {
		at = m.ResultAt
	}
	here := place{m.CurrentSource(), at}
	if m.OnWarning == nil || m.assumedAt[here] {
		return
	}
	if m.assumedAt == nil {
		m.assumedAt = map[place]bool{}
	}
	m.assumedAt[here] = at != lexer.Span{} // each request of a host is a new one
	m.OnWarning(&lexer.Diagnostic{Source: here.source, Span: at, Warning: true, Message: assumption.Warning(), Notes: m.callNotes()})
}

// NoteCloseCall counts a round of a loop that goes on only for a difference beyond all the digits.
// Many of those are the mark of a wait for an iteration to arrive, which it never does.
func (m *Machine) NoteCloseCall(rounds *int, condition lexer.Span) {
	const suspicious = 20
	if *rounds++; *rounds == suspicious && m.OnWarning != nil {
		m.OnWarning(&lexer.Diagnostic{Source: m.CurrentSource(), Span: condition, Warning: true,
			Message: "this loop may never end: the numbers keep differing, though only beyond a thousand digits",
			Help:    []string{"calc does not round, so stop at a tolerance, as in abs(x - previous) > 1e-20"}})
	}
}

// forgetAssumptions leaves nothing for a later program to be blamed for.
func (m *Machine) forgetAssumptions() {
	m.warnOfAssumption(lexer.Span{})
	m.Assumed = nil
}

// StartStatement comes before each statement at the top level of a program.
func (m *Machine) StartStatement() {
	m.Poll()
	if !m.IsNested() {
		m.forgetAssumptions()
	}
}
