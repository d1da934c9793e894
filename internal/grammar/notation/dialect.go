package notation

import "slices"

// chooseDialect decides whether bare ( ) [ ] { } * + ? are operators.
func (r *reader) chooseDialect() {
	why := "as asked"
	if r.Dialect == Detect {
		r.Dialect, why = r.detectDialect()
		r.guessedDialect = true
	}
	note := "Read as plain BNF: punctuation is a terminal."
	switch {
	case r.Dialect == EBNF:
		note = "Read as EBNF, " + why + ": bare ( ) [ ] { } * + ? are operators."
		r.dropCommas()
	case why != "" && why != "as asked":
		note += " " + why
	}
	r.Notes = slices.Insert(r.Notes, 0, note)
}

func (r *reader) detectDialect() (dialect Dialect, why string) {
	// A plain grammar has no other way to write these terminals, so their quotes prove little.
	mustQuote := func(t token) bool {
		return slices.Contains([]string{"|", "||", "$", "#", "'", `"`, r.rules[0].arrow.text}, t.text)
	}
	switch {
	case r.anyToken(func(t token) bool { return t.kind == quoted && hasPunctuation(t.text) && !mustQuote(t) }):
		return EBNF, "since it quotes its punctuation"
	case r.anyToken(func(t token) bool { return t.kind == quoted && t.text != "" }) && r.looksLikeEBNF():
		return EBNF, "since it quotes its terminals"
	case r.anyToken(func(t token) bool { return t.isMark("[", "{", "?") || t.isPostfix() && !t.spaced }):
		return Plain, "If brackets or * + ? are meant as operators, use --ebnf."
	}
	return Plain, ""
}

// looksLikeEBNF reports whether there is bare punctuation, and all of it makes sense as operators.
func (r *reader) looksLikeEBNF() bool {
	commasJoin, found := r.commasJoin(), false
	for _, rule := range r.rules {
		for i, t := range rule.body {
			before, after := at(rule.body, i-1), at(rule.body, i+1)
			switch {
			case t.kind != mark:
				continue
			case t.isMark(",") && commasJoin:
			case !t.isOperator(), t.isMark("(") && isIdleGroup(rule.body[i:]):
				return false
			case t.isPostfix() && (!endsOperand(before) || t.spaced && t.text != "?" && startsOperand(after)):
				return false
			}
			found = true
		}
	}
	return found
}

func startsOperand(t token) bool { return t.isName() || t.kind == quoted || t.isOpener() }
func endsOperand(t token) bool {
	return t.isName() || t.kind == quoted || t.isCloser() || t.isPostfix()
}

// isIdleGroup reports whether the "(" that begins tokens would do nothing as an operator:
// it holds no choice, and no * + ? applies to it.
func isIdleGroup(tokens []token) bool {
	depth := 0
	for i, t := range tokens[:min(len(tokens), 1000)] {
		switch {
		case t.isOpener():
			depth++
		case t.kind == bar && depth == 1:
			return false
		case t.isCloser():
			if depth--; depth == 0 {
				return !at(tokens, i+1).isPostfix()
			}
		}
	}
	return false
}

// commasJoin recognizes ISO EBNF, where every sequence is written a, b, c.
func (r *reader) commasJoin() bool {
	for _, rule := range r.rules {
		for i, t := range rule.body {
			before, after := at(rule.body, i-1), at(rule.body, i+1)
			if t.isMark(",") && !(endsOperand(before) && startsOperand(after)) || endsOperand(before) && startsOperand(t) {
				return false
			}
		}
	}
	return r.hasQuotes
}

func (r *reader) dropCommas() {
	isComma := func(t token) bool { return t.isMark(",") }
	if !r.anyToken(isComma) || !r.commasJoin() {
		return
	}
	r.note("Bare commas join symbols, as in ISO EBNF.")
	for _, rule := range r.rules {
		for i := 1; i < len(rule.body); i++ {
			rule.body[i].spaced = rule.body[i].spaced || isComma(rule.body[i-1])
		}
		rule.body = slices.DeleteFunc(rule.body, isComma)
	}
}
