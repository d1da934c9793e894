package notation

import (
	"fmt"
	"slices"

	"calc/internal/grammar"
)

// checkBar looks at another mark that stands where "|" would.
func (d *doubter) checkBar(a alternative, i int) {
	t, before, after := a.tokens[i], at(a.tokens, i-1), at(a.tokens, i+1)
	if before.kind == 0 || after.kind == 0 {
		return
	}
	isOnly := len(d.byHead[a.head]) == 1
	switch t.text {
	case "¦", "ǀ", "‖", "∥", "⏐", "❘", "┃", "׀":
	case "/":
		// A division has other operators beside it, or is the recursive step of a rule that has a way out.
		hasOperator := func(tokens []token) bool { return at(tokens, i).kind == mark && at(tokens, i).text != "/" }
		isDivision := d.hasSibling(a, hasOperator) || !isOnly && len(a.tokens) == 3 && (before.text == a.head || after.text == a.head)
		if isDivision && !isEmptyWord(after.text) || before.isMark("<") || after.isMark(">") {
			return
		}
	case "or", "OR", "j", "!", `\`:
		if d.hasBars || !isOnly || !t.spaced || !after.spaced {
			return
		}
	default:
		return
	}
	d.doubt(t.Span, t.text+" is read as a terminal, not as a choice", `if it separates alternatives, write "|" without the quotes`, d.keep(t.text))
}

// checkLostBars looks at the lines, commas and semicolons of an exercise that has no choice at all, as hardly any has.
func (d *doubter) checkLostBars(a alternative) {
	if len(d.alternatives) > len(d.byHead) || !d.shortHeads || slices.ContainsFunc(a.tokens, token.isOpener) {
		return
	}
	for i, t := range a.tokens {
		switch {
		case i == 0:
		case t.isMark(",", ";") && i < len(a.tokens)-1:
			d.doubt(t.Span, t.text+" is read as a terminal, not as a choice", `if it separates alternatives, write "|" without the quotes`, d.keep(t.text))
		case t.startsLine && t.kind != mark:
			d.doubt(t.Span, "this line is read as more of the same alternative", `if it is another, start it with "|"`, "if it is the same, join the lines")
		}
	}
}

// checkOperator looks for EBNF in a grammar that was read as plain BNF without being asked to.
func (d *doubter) checkOperator(a alternative, i int) {
	t, before, after := a.tokens[i], at(a.tokens, i-1), at(a.tokens, i+1)
	if !d.guessedDialect || d.Dialect == EBNF {
		return
	}
	help := []string{"if it is an operator of EBNF, use --ebnf, and quote the punctuation that is not", "if it is a terminal, use --plain"}
	switch {
	case t.isPostfix() && !t.spaced && (before.isName() || before.isCloser()) && (after.kind == 0 || after.spaced || after.isCloser()),
		t.isMark("?") && after.kind == 0 && before.kind != 0:
		d.doubt(t.Span, fmt.Sprintf("this %s is read as a terminal, not as an operator on what stands before it", t.text), help...)
	case t.isMark("[", "{") && d.bracketsLookOptional(a.tokens, i):
		meaning := map[string]string{"[": "[ ] are read as terminals, not as an optional part", "{": "{ } are read as terminals, not as a repetition"}[t.text]
		d.doubt(t.Span, meaning, "if they are operators of EBNF, use --ebnf, and quote the punctuation that is not", "if they are terminals, use --plain")
	}
}

// bracketsLookOptional tells [ else S ] and { , item } from the brackets of a[ i ] and { statements }.
// Where the shape leaves that open, it asks whether the verdict depends on it.
func (d *doubter) bracketsLookOptional(tokens []token, open int) bool {
	length := slices.IndexFunc(tokens[open:min(len(tokens), open+100)], token.isCloser)
	if length < 2 {
		return false
	}
	first, last := tokens[open+1], tokens[open+length-1]
	if first.kind == mark || length > 2 && (d.isBare(first) && first.isName() && !tokens[open+2].isMark(":", ",", "..") || last.isMark(",", ";")) {
		return true
	}
	return length < len(tokens)-1 && d.verdictDependsOnDialect()
}

// verdictDependsOnDialect reports whether a grammar that is LL(1) as it was read has a conflict as EBNF,
// and otherwise makes sense as that.
func (r *reader) verdictDependsOnDialect() bool {
	if r.dependsOnDialect == nil {
		r.dependsOnDialect = new(false)
		if other, _ := Read(r.Source, EBNF); other != nil && grammar.Analyze(r.Grammar).IsLL1() {
			a := grammar.Analyze(other.Grammar)
			r.dependsOnDialect = new(!a.IsLL1() && len(a.LeftRecursive) == 0)
		}
	}
	return *r.dependsOnDialect
}
