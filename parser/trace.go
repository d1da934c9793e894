package parser

import (
	"calc/ast"
	"calc/internal/fault"
	"calc/lexer"
)

// Action is one kind of thing that the parser does.
type Action uint8

// The actions that an [Event] reports.
const (
	Enter       Action = iota // a procedure is called
	Leave                     // it returns
	Match                     // the lookahead is what the grammar wants, and is consumed
	Report                    // a mistake is reported
	Synchronize               // panic mode begins
	Skip                      // a token is discarded
	Resume                    // panic mode ends
	Insert                    // the parser acts as if a missing token were there
)

// Event is one step of the parser.
type Event struct {
	Action Action
	// Rule names the procedure for Enter and Leave, as [Grammar] spells it.
	Rule string
	// Token is the token matched, skipped or inserted, and otherwise the lookahead.
	Token lexer.Token
	// Sync is the synchronizing set that a procedure receives on Enter, or the one in force on Synchronize.
	Sync []lexer.Kind
	// Mistake is set on Report.
	Mistake *lexer.Diagnostic
}

// Trace is [Parse] with an observer, which is called for each step. The steps are those of panic mode, and
// report mistakes in plain words. The mistakes returned are those of Parse, which goes on to look for repairs.
func Trace(source *lexer.Source, observer func(Event)) (*ast.Program, []*lexer.Diagnostic) {
	var faults []fault.Fault
	p := newParser(source)
	p.collect(&faults)
	p.observer = observer
	program := p.run()
	return program, explain(source, faults)
}

// enter and leave are the first line of every grammar procedure. Without an observer they do nothing.
func (p *parser) enter(rule string, sync set) *parser {
	if p.observer != nil {
		p.observeEnter(rule, sync)
	}
	return p
}

func (p *parser) leave() {
	if p.observer != nil {
		p.observeLeave()
	}
}

func (p *parser) observeEnter(rule string, sync set) {
	p.rules = append(p.rules, rule)
	p.observeSet(Enter, rule, sync)
}

func (p *parser) observeLeave() {
	last := len(p.rules) - 1
	p.observeSet(Leave, p.rules[last], set{})
	p.rules = p.rules[:last]
}

func (p *parser) observe(action Action, token lexer.Token) {
	if p.observer != nil {
		p.observer(Event{Action: action, Token: token})
	}
}

func (p *parser) observeSet(action Action, rule string, sync set) {
	if p.observer != nil {
		p.observer(Event{Action: action, Rule: rule, Token: p.token, Sync: sync.kinds()})
	}
}

func (p *parser) observeMistake(mistake fault.Fault) {
	if p.observer != nil {
		p.observer(Event{Action: Report, Token: p.token, Mistake: mistake.Plain(p.source)})
	}
}
