package repair

// What it costs to insert a token says how likely people are to leave it out there.

import (
	"strings"

	"calc/internal/fault"
	"calc/internal/fix"
	"calc/lexer"
)

func (t *step) insertion(kind lexer.Kind, i int) *repair {
	cost, label, trust, text, at := 24, "add "+fault.Name(kind), standIn, " "+spell(kind)+" ", t.gap(i)
	here := i == t.found
	switch {
	case isCloser(kind):
		cost, trust, text = t.closerCost(i), sure, spell(kind)
	case kind == lexer.LeftParen || kind == lexer.LeftBracket:
		cost, trust, text, at = t.openerCost(kind, i), guess, spell(kind), t.tokens[i].Start
	case kind == lexer.RightBrace:
		cost, trust = 12, guess
		if here && t.is(i, lexer.Else) {
			cost, trust, text, at = 6, sure, "} ", t.tokens[i].Start
		}
	case kind == lexer.Name || kind == lexer.Unit:
		cost = 9
	case here && t.fault.Wants(kind):
		cost, trust = 4, sure
	case kind == lexer.Comma && here:
		cost, label, trust, text = 6, "for two items", sure, ","
		if t.is(i-1, lexer.Newline) && i > 1 {
			at = t.gap(i - 1)
		}
	case kind == lexer.Semicolon && here:
		cost, label, trust, text = 28, "for two statements", guess, ";"
		if t.is(i, lexer.Name) && t.is(i+1, lexer.LeftParen) && t.is(i-1, lexer.RightParen) {
			cost = 11
		}
		if t.kind(i).IsKeyword() || t.is(i+1, lexer.Assign, lexer.PlusAssign, lexer.MinusAssign, lexer.StarAssign) || t.is(i-1, lexer.RightBrace) {
			cost, trust = 8, sure
		}
	case kind == lexer.Star && here && !t.is(i, lexer.String) && !t.is(i-1, lexer.String):
		cost, label, trust = 10, "to multiply", guess
	case kind == lexer.Plus && here && (t.is(i, lexer.String) || t.is(i-1, lexer.String)):
		cost, label, trust = 13, "to join strings", guess
	case kind == lexer.Plus && here && fault.StartsOperand(t.kind(i)):
		cost, label, trust = 20, "to add", guess
	case kind == lexer.Assign && here && t.startsStatement(i-1):
		cost, label, trust = 9, "to assign", guess
	case isHeader(kind):
		cost, trust, text, at = 8, guess, spell(kind)+" ", t.tokens[i].Start
		if kind == lexer.For || kind == lexer.Else {
			trust = sure
		}
	}
	if rest := t.view.source.Text()[at:]; rest == "" || rest[0] == ' ' || rest[0] == '\n' {
		text = strings.TrimSuffix(text, " ")
	}
	p := t.propose(cost, label, trust, fix.Insert(at, text))
	if p != nil {
		p.word = func() *lexer.Diagnostic { return t.wordInsertion(kind, i, at) }
	}
	return p
}

// opener returns the index of the innermost bracket that is open before tokens[i], or -1.
func (t *step) opener(i int) int {
	for depth := 0; i > 0; {
		if i--; isCloser(t.kind(i)) {
			depth++
		} else if t.is(i, lexer.LeftParen, lexer.LeftBracket) {
			if depth--; depth < 0 {
				return i
			}
		}
	}
	return -1
}

// closerCost prefers the last place for a closing bracket. An earlier one is a rival if it changes the meaning.
func (t *step) closerCost(i int) int {
	opener := t.opener(i)
	isCall := t.is(opener-1, lexer.Name) || t.is(opener, lexer.LeftBracket)
	switch {
	case i == t.found && fault.EndsOperand(t.kind(i-1)), i == t.found && t.is(i, lexer.Newline, lexer.EOF):
		return 0
	case i < t.found && t.is(i, lexer.Newline) && fault.EndsOperand(t.kind(i-1)):
		if opener >= 0 && fix.Indentation(t.view.source, t.tokens[i+1].Start) <= fix.Indentation(t.view.source, t.tokens[opener].Start) {
			return -distanceCost(i, t.found) - min(t.found-i, 5) // the first line that is not indented starts a statement
		}
		return 2
	case i > t.found || !fault.EndsOperand(t.kind(i-1)) || fault.StartsOperand(t.kind(i)) && !t.is(i, lexer.Plus, lexer.Minus):
		return 24
	case !isCall && opener == i-2, opener > 0 && t.tokens[opener-1].Value == "print", isCloser(t.kind(i)):
		return 24
	}
	return 3
}

// openerCost prefers an opening bracket that makes a call, or that encloses more than one token.
func (t *step) openerCost(kind lexer.Kind, i int) int {
	switch {
	case i == t.found && t.fault.Wants(kind):
		return 2
	case t.is(i-1, lexer.Name):
		return 5
	case i >= t.found-1 && isCloser(t.fault.Found.Kind) || i > t.found || !fault.StartsOperand(t.kind(i)):
		return 24
	case kind == lexer.LeftBracket && t.is(i-1, lexer.Assign, lexer.Newline):
		return 0
	}
	return 6
}

// allClosers closes every open bracket at once.
func (t *step) allClosers() *repair {
	var closers string
	for i := t.opener(t.found); i >= 0; i = t.opener(i) {
		if closers += ")"; t.is(i, lexer.LeftBracket) {
			closers = closers[:len(closers)-1] + "]"
		}
	}
	if len(closers) < 2 || !t.is(t.found, lexer.Newline, lexer.EOF, lexer.Semicolon, lexer.LeftBrace, lexer.RightBrace) {
		return nil
	}
	return t.propose(editCost+30, `add "`+closers+`"`, sure, fix.Insert(t.gap(t.found), closers))
}
