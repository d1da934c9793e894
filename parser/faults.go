package parser

// The parser records facts about mistakes. Package repair turns them into messages and fixes.

import (
	"fmt"

	"calc/ast"
	"calc/internal/fault"
	"calc/internal/repair"
	"calc/lexer"
)

// record adds to a fault what the parser can see, and keeps it.
func (p *parser) record(mistake fault.Fault) {
	if p.stopped {
		return
	}
	mistake.Found, mistake.Previous = p.token, p.previous
	if len(p.unclosed) > 0 {
		mistake.Opener = p.unclosed[len(p.unclosed)-1]
	}
	p.observeMistake(mistake)
	p.stopped = !p.report(mistake)
}

// collect makes the parser add its faults to a list.
func (p *parser) collect(faults *[]fault.Fault) {
	p.report = func(mistake fault.Fault) bool {
		*faults = append(*faults, mistake)
		return len(*faults) < lexer.MaxErrors
	}
}

func (p *parser) diagnostic(span lexer.Span, message string) *lexer.Diagnostic {
	return &lexer.Diagnostic{Source: p.source, Span: span, Message: message}
}

// refuse reports what the grammar accepts but calc does not. There is nothing to skip.
func (p *parser) refuse(message *lexer.Diagnostic) {
	p.complain(fault.Fault{Kind: fault.Refused, Span: message.Span, Worded: message})
}

// exceed reports a limit, and ends the parse.
func (p *parser) exceed(span lexer.Span, format string, limit int) {
	p.record(fault.Fault{Kind: fault.Limit, Span: span, Worded: p.diagnostic(span, fmt.Sprintf(format, limit))})
	p.stopped = true
	p.scan()
}

// explain returns the messages for a source. A valid one never reaches the repair search.
func explain(source *lexer.Source, faults []fault.Fault) []*lexer.Diagnostic {
	if len(faults) == 0 {
		return nil
	}
	return repair.Explain(source, faults, func(trial *lexer.Source, report func(fault.Fault) bool) {
		p := newParser(trial)
		p.report, p.receive = report, func(*ast.Program) bool { return true }
		p.run()
	})
}
