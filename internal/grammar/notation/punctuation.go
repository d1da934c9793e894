package notation

import (
	"fmt"
	"slices"
	"strings"
)

// joinPunctuation makes one terminal of marks that touch, such as <= or ++.
func (r *reader) joinPunctuation() {
	for _, rule := range r.rules {
		var body []token
		for i, t := range rule.body {
			last := at(body, len(body)-1)
			if !t.spaced && last.kind == bar && t.kind == bar {
				if !r.isOrOperator(last, at(rule.body, i+1)) {
					body = append(body, t)
					continue
				}
			} else if t.spaced || !r.joins(last, t) {
				body = append(body, t)
				continue
			}
			last.kind, last.text, last.End = mark, last.text+t.text, t.End
			body[len(body)-1] = last
		}
		rule.body = body
		r.checkPunctuation(body)
	}
}

// isOrOperator decides whether "||" is a terminal, or has a blank alternative in its middle.
func (r *reader) isOrOperator(firstBar, next token) bool {
	span := firstBar.Span
	span.End++
	if firstBar.spaced && (next.spaced || next.kind == 0) {
		r.warn(span, "|| is read as one terminal", `write "||" for that, or "| ε |" for an empty alternative`)
		return true
	}
	r.warn(span, "|| is read as an empty alternative between two bars", `if it is a terminal, quote it: "||"`)
	return false
}

func (r *reader) joins(left, right token) bool {
	standsApart := func(t token) bool {
		return t.kind != mark || t.isOpener() || t.isCloser() || t.isMark(",", ";", "$") || r.Dialect == EBNF && t.isPostfix()
	}
	if standsApart(left) || standsApart(right) || len(left.text) >= maxName {
		return false
	}
	return !r.runTogether || slices.Contains([]string{"==", "!=", "<=", ">=", "<>", "&&", "<<", ">>", "::", "..", "..."}, left.text+right.text)
}

// checkPunctuation looks for signs that the author had another notation in mind.
func (r *reader) checkPunctuation(body []token) {
	quoting := r.Dialect == EBNF && r.hasQuotes
	depth := 0
	for i, t := range body {
		before, after := at(body, i-1), at(body, i+1)
		switch {
		case t.isMark("..", "...", "…", "-") && (quoting || t.text != "-") && before.kind == quoted && after.kind == quoted,
			r.Dialect == EBNF && before.isMark("[") && t.kind == word && isRange(t.text) && !r.isHead(t.text):
			r.fail(t.Span, "ranges of characters are not supported", "list the alternatives, or use one terminal such as DIGIT")
		case t.isMark("..", "...", "…") && before.kind == bar && after.kind == bar:
			r.warn(t.Span, t.text+" is read as a terminal, not as the alternatives left out", "list them, or use one terminal such as DIGIT")
		case t.isMark("#", "//") && t.spaced && after.kind == word && after.spaced && !after.startsLine:
			r.warn(t.Span, t.text+" is read as a terminal here, and so is what follows it", "a comment needs a line of its own")
		case t.isMark(`\`) && after.startsLine:
			r.warn(t.Span, `this \ is read as a terminal`, "a rule goes on over several lines without it")
		case quoting && t.kind == mark && !t.isOperator() && t.text != "$":
			r.warn(t.Span, fmt.Sprintf("this %s has no quotes, but is read as a terminal", t.text), otherMeaning(t)...)
		case r.Dialect == EBNF && t.isMark("(") && isIdleGroup(body[i:]):
			r.warn(t.Span, "in EBNF these brackets only group, and are not terminals", `if they are terminals, write "(" and ")", or use --plain`)
		case r.Dialect == EBNF && t.isMark("+", "*") && t.spaced && after.spaced && startsOperand(after) && !before.isCloser():
			r.warn(t.Span, fmt.Sprintf("in EBNF this %s repeats what stands before it", t.text), "if it is a terminal, quote it, or use --plain")
		case r.Dialect == Plain && t.isOpener():
			if r.hasQuotes && t.text != "(" {
				r.warn(t.Span, fmt.Sprintf("this %s has no quotes, but is read as a terminal", t.text), "if it is an operator, use --ebnf")
			}
			depth++
		case r.Dialect == Plain && t.isCloser():
			depth--
		case r.Dialect == Plain && t.kind == bar && depth > 0 && closesGroup(body[i:]):
			r.warn(t.Span, `in plain BNF this "|" ends an alternative, although it stands between brackets`,
				`use --ebnf if the brackets group a choice; quote the "|" if it is a terminal`)
		case t.kind == quoted && strings.Contains(t.text, " | "):
			r.warn(t.Span, "all this is read as one terminal", "check that the quotes pair up")
		}
	}
}

// otherMeaning says what a bare mark is in the published notations.
func otherMeaning(t token) []string {
	switch t.text {
	case "/":
		return []string{`if it separates alternatives, write "|" without the quotes, or use --notation abnf`}
	case "-":
		return []string{"if it is an exception, use --notation w3c or --notation iso"}
	}
	return nil
}

// closesGroup reports whether the alternative after the bar that begins tokens closes a bracket that it did not open.
func closesGroup(tokens []token) bool {
	for i := 1; i < len(tokens) && tokens[i].kind != bar && !tokens[i].isOpener(); i++ {
		if tokens[i].isCloser() {
			return adjoins(tokens, i) || adjoins(tokens, i+1)
		}
	}
	return false
}

// isRange recognizes a-z and a-zA-Z0-9.
func isRange(text string) bool {
	return len(text) >= 3 && text[1] == '-' && (len(text) == 3 || isRange(text[3:]) || text[3:] == "_")
}
