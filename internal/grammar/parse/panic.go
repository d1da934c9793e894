package parse

import (
	"fmt"

	"calc/internal/grammar"
)

type panicState struct {
	panicking bool // a mistake has been reported, and nothing has matched since
	// The place of the last symbol given up. Each one at the same token must lie deeper, so recovery always ends.
	poppedAt, poppedDepth int
	shortest              *grammar.Shortest
}

// panicStep takes one step of panic-mode recovery, with FOLLOW sets as the synchronizing tokens:
//
//   - a terminal on top that does not match is popped, as if it had been there;
//   - a nonterminal is popped if its cell says "synch", unless that would end the parse early;
//   - otherwise the lookahead is skipped.
func (p *predictive) panicStep() {
	top, lookahead := p.stack.Symbol, p.lookahead()
	if !p.panicking {
		p.report(p.unexpected(p.expected()))
	}
	p.panicking, p.Complete = true, false

	_, isTerminal := p.First[lookahead]
	canPop := isTerminal && p.stack.Depth > 0 && (p.poppedAt != p.position+1 || p.stack.Depth < p.poppedDepth)
	switch atEnd := lookahead == grammar.End; {
	case top.Kind == grammar.Terminal && (canPop || atEnd):
		p.pop(fmt.Sprintf("error: %s is missing; pop it", p.Spell(top)))
	case atEnd || canPop && top.IsNonterminal() && p.Synchronizes(top, lookahead) && p.stack.Depth > 1:
		p.pop(fmt.Sprintf("error: synchronize on %s; pop %s", p.Spell(lookahead), top.Name))
	case p.stack.Depth == 0 && p.First[p.Start()].Has(lookahead) && p.poppedAt != p.position+1:
		p.record("error: input is left over; start again with " + p.Start().Name)
		p.stack, p.noSentence = p.stack.push(p.Start()), true
		p.poppedAt, p.poppedDepth = p.position+1, 0
	default:
		p.record("error: skip " + p.Spell(lookahead))
		p.advance()
		p.Skipped++
	}
}

func (p *predictive) pop(action string) {
	p.record(action)
	if length := p.shortest.Length(p.stack.Symbol); length < grammar.Never {
		p.Assumed += length
	} else {
		p.noSentence = true
	}
	p.poppedAt, p.poppedDepth = p.position+1, p.stack.Depth
	p.stack = p.stack.Below
}
