package parser

// Error productions: mistakes so common, mostly habits from other tools, that each has a message of its own.
// They are tried only after the grammar has rejected the lookahead.

import (
	"fmt"
	"strings"

	"calc/internal/spelling"
	"calc/lexer"
)

// recognizeHabit returns the message for a known mistake at the lookahead, or nil.
func (p *parser) recognizeHabit(expected string) *lexer.Diagnostic {
	for _, recognize := range []func(expected string) *lexer.Diagnostic{
		p.foreignComment, p.foreignSpelling, p.foreignOperator, p.misspeltKeyword, p.keywordAsVariable,
		p.foreignPunctuation, p.missingOperator,
	} {
		if hint := recognize(expected); hint != nil {
			return hint
		}
	}
	return nil
}

// correct returns a message whose help is the line with span replaced.
func (p *parser) correct(span lexer.Span, message, replacement string) *lexer.Diagnostic {
	return p.diagnostic(span, message, p.source.Rewrite(span, replacement))
}

// commentStart finds the "//" of "// note", or of "x = 1 // a note", where the first word passes for a divisor.
func (p *parser) commentStart() (slashes lexer.Span, found bool) {
	if p.token.Kind == lexer.SlashSlash && !operandEnds.has(p.previous.Kind) {
		return p.token.Span, true
	}
	before := strings.TrimRight(p.source.Text()[max(0, p.previous.Start-8):p.previous.Start], " ")
	start := max(0, p.previous.Start-8) + lexer.Pos(len(before)-len("//"))
	isWord := p.at(aName) || p.token.Kind.IsKeyword()
	return lexer.Span{Start: start, End: start + 2}, p.previous.Kind == lexer.Name && isWord && strings.HasSuffix(before, " //")
}

func (p *parser) atForeignComment() bool {
	_, found := p.commentStart()
	return found
}

func (p *parser) foreignComment(string) *lexer.Diagnostic {
	if slashes, found := p.commentStart(); found {
		return p.correct(slashes, `comments start with "#": "//" is floor division`, "#")
	}
	return nil
}

// atAbsoluteBars recognizes |x|.
func (p *parser) atAbsoluteBars() bool {
	return p.at(bitOrOp) && !operandEnds.has(p.previous.Kind) && firstExpr.has(p.peek().Kind) &&
		p.firstOnThisLine(bitOrOp).Kind == lexer.Bar
}

// skipHabit discards the whole of a habit that would otherwise cause more messages: a "//" comment, or |x|.
func (p *parser) skipHabit() {
	switch {
	case p.atForeignComment():
		rest := p.source.Slice(lexer.Span{Start: p.token.End, End: p.source.Line(p.token.Start).End})
		p.extendToken(p.token.End + lexer.Pos(len(strings.TrimSuffix(rest, "{"))))
	case p.atAbsoluteBars():
		p.extendToken(p.firstOnThisLine(bitOrOp).End)
	default:
		return
	}
	p.token.Kind = lexer.Invalid
	p.skip()
}

// foreignSpelling recognizes the operators of other languages that scan as two tokens.
func (p *parser) foreignSpelling(string) *lexer.Diagnostic {
	// The grammar may have rejected either half, or, for x++, whatever follows.
	for _, end := range []lexer.Pos{p.token.End, p.peek().End, p.previous.End} {
		for _, habit := range [...]struct{ typed, meant, purpose string }{
			{"===", "==", "to compare"}, {"!==", "!=", "to compare"}, {"<>", "!=", "to compare"}, {"~=", "!=", "to compare"},
			{"=<", "<=", "to compare"}, {"=>", ">=", "to compare"}, {":=", "=", "to assign"},
			{"++", " += 1", "to count up"}, {"--", " -= 1", "to count down"},
		} {
			span := lexer.Span{Start: end - lexer.Pos(len(habit.typed)), End: end}
			counts := strings.HasPrefix(habit.meant, " ")
			if span.Start >= 0 && span.Start <= p.token.Start && p.source.Slice(span) == habit.typed && counts == (end == p.previous.End) {
				message := fmt.Sprintf(`calc has no %q: %s, write %q`, habit.typed, habit.purpose, strings.TrimSpace(habit.meant))
				return p.correct(span, message, habit.meant)
			}
		}
	}
	return nil
}

// foreignOperator recognizes one of calc's tokens that is used as it would be elsewhere.
func (p *parser) foreignOperator(expected string) *lexer.Diagnostic {
	switch kind := p.token.Kind; {
	case p.atAbsoluteBars():
		bars := lexer.Span{Start: p.token.Start, End: p.firstOnThisLine(bitOrOp).End}
		return p.correct(bars, `"|" is the bitwise or: the absolute value is "abs"`, "abs("+strings.Trim(p.source.Slice(bars), "|｜")+")")
	case expected == "a value" && (kind == lexer.Fn && p.peek().Kind == lexer.LeftParen || kind == lexer.Greater && p.previous.Kind == lexer.Minus && p.previous.End == p.token.Start):
		return p.diagnostic(p.token.Span, "a function needs a name", "define it with a statement such as f(x) = 2x, and then use f as a value")
	case kind == lexer.Bang && !operandEnds.has(p.previous.Kind) && firstExpr.has(p.peek().Kind):
		return p.correct(p.token.Span, `"!" is the factorial: to negate a condition, write "not"`, "not ")
	case kind == lexer.Not && expected == "a value":
		return p.diagnostic(p.token.Span, fmt.Sprintf(`"not" binds more loosely than %s: put it in brackets with its operand`, p.describe(p.previous)))
	case kind == lexer.Assign && operandEnds.has(p.previous.Kind) && p.statementStart.Kind != lexer.For && p.statementStart.Kind != lexer.Fn:
		if statementEnds.has(p.peek().Kind) {
			return p.explainStray()
		}
		return p.correct(p.token.Span, `"=" assigns, and cannot stand here: to compare, write "=="`, "==")
	}
	return nil
}

func (p *parser) misspeltKeyword(expected string) *lexer.Diagnostic {
	first := p.statementStart
	if first.Kind == lexer.Name && (first.Span == p.previous.Span && p.at(firstExpr) || p.at(leftBrace) && expected == "") {
		if meant, found := meantKeyword(first.Value, "if", "else", "while", "for", "fn", "return"); found {
			return p.suggestKeyword(first, meant)
		}
	}
	var candidates []string
	switch {
	case !p.at(aName):
		return nil
	case p.previous.Kind == lexer.RightBrace:
		candidates = []string{"else"}
	case p.previous.Kind == lexer.Else:
		candidates = []string{"if"}
	case expected == `"in"`:
		candidates = []string{"in"}
	case firstExpr.has(p.peek().Kind):
		candidates = []string{"and", "or", "xor", "mod"}
	}
	if meant, found := meantKeyword(p.token.Value, candidates...); found && len(candidates) > 0 {
		return p.suggestKeyword(p.token, meant)
	}
	return nil
}

func meantKeyword(word string, keywords ...string) (meant string, found bool) {
	switch word {
	case "def", "func", "function", "fun":
		return "fn", true
	case "elif", "elsif", "elseif":
		return "else if", true
	case "let", "var", "const", "local":
		return "", true
	}
	return spelling.Nearest(word, keywords)
}

func (p *parser) suggestKeyword(word lexer.Token, meant string) *lexer.Diagnostic {
	if meant == "" {
		return p.correct(word.Span, fmt.Sprintf("calc has no %q: a variable is made by assigning to it", word.Value), "")
	}
	return p.correct(word.Span, fmt.Sprintf("%q is not a keyword: did you mean %q?", word.Value, meant), meant)
}

func (p *parser) keywordAsVariable(string) *lexer.Diagnostic {
	word := p.statementStart
	isWord := word.Kind.IsKeyword() || p.text(word) == "mod"
	if isWord && (word.Span == p.previous.Span && p.at(assignOps) || word.Span == p.token.Span && assignOps.has(p.peek().Kind)) {
		return p.diagnostic(word.Span, fmt.Sprintf("%s is a keyword, and cannot be used as a name", p.describe(word)))
	}
	return nil
}

func (p *parser) foreignPunctuation(expected string) *lexer.Diagnostic {
	switch {
	case expected == `"{"` && (p.at(colon) || p.token.Value == "then" || p.token.Value == "do"):
		return p.diagnostic(p.token.Span, `a block goes between "{" and "}"`, p.withBraces(p.token.End))
	case expected == `"{"` && p.at(statementKeywords) && p.firstOnThisLine(leftBrace).Kind != lexer.LeftBrace:
		return p.diagnostic(p.token.Span, `missing "{" before `+p.describe(p.token), p.withBraces(p.token.Start))
	case p.previous.Kind == lexer.For && p.at(leftParen):
		return p.diagnostic(p.token.Span, `a loop is written "for name in first..last", without brackets`)
	case expected == `"in"` && p.at(assignOps.with(colon)):
		return p.correct(p.token.Span, `a loop is written "for name in first..last"`, "in")
	case expected == "a value" && p.at(leftBrace) && !p.inHeader:
		return p.diagnostic(p.token.Span, `expected a value, but found "{"`, `lists are written in "[ ]", and "( )" group an expression`)
	case p.at(comma) && len(p.brackets) > 0 && p.innermost().holds == oneIndex:
		return p.correct(p.token.Span, "an index is one value: each level of a nested list takes its own brackets", "][")
	case p.at(binaryOps) && p.token.Span == p.statementStart.Span && p.previous.Kind == lexer.Newline:
		return p.diagnostic(p.token.Span, "a statement cannot start with "+p.describe(p.token),
			"to continue a statement, put the operator at the end of the line before")
	}
	return nil
}

// withBraces returns the line with "{" in place of the text between the last token and body,
// and with "}" after the rest of the line if that needs one.
func (p *parser) withBraces(body lexer.Pos) string {
	end, closer := p.token.End, " }"
	for token := range p.ahead() {
		if lineEnds.has(token.Kind) {
			break
		}
		if end = token.End; token.Kind == lexer.RightBrace {
			closer = ""
		}
	}
	braced := " {"
	if rest := strings.TrimSpace(p.source.Slice(lexer.Span{Start: body, End: end})); rest != "" {
		braced += " " + rest + closer
	}
	return p.source.Rewrite(lexer.Span{Start: p.previous.End, End: end}, braced)
}

// missingOperator explains two operands side by side: 2 pi, 3 x 4, sqrt 2, max(1 2).
func (p *parser) missingOperator(expected string) *lexer.Diagnostic {
	inList := strings.HasPrefix(expected, `","`)
	if !p.twoOperandsMeet() || p.at(notOp) || expected == `"in"` || expected == `"("` || expected == `":"` {
		return nil
	}
	space := lexer.Span{Start: p.previous.End, End: p.token.Start}
	if !p.onSameLine(space.Start, space.End) {
		space = p.gap()
	}
	both := fmt.Sprintf("between %s and %s", p.describe(p.previous), p.describe(p.token))
	multiply := "to multiply: " + p.source.Rewrite(space, " * ")
	if p.previous.Kind == lexer.String || p.token.Kind == lexer.String {
		multiply = "to join strings: " + p.source.Rewrite(space, " + ")
	}
	switch next := p.peek().Kind; {
	case strings.EqualFold(p.token.Value, "x") && p.at(aName) && firstPrimary.has(next):
		return p.correct(p.token.Span, fmt.Sprintf(`%s is a name: to multiply, write "*"`, p.describe(p.token)), "*")
	case expected == `"{"` && p.firstOnThisLine(leftBrace).Kind != lexer.LeftBrace:
		return p.diagnostic(p.token.Span, `missing "{" before `+p.describe(p.token), p.withBraces(p.token.Start))
	case expected == "" && p.at(aName) && assignOps.has(next):
		return nil // a second statement
	case inList && p.innermost().holds == parameters:
		return p.diagnostic(p.token.Span, `missing "," `+both, p.source.Rewrite(space, ", "))
	case p.previous.Kind == lexer.Name && len(p.previous.Value) > 1 && space.Start < space.End:
		operand := lexer.Span{Start: space.Start, End: p.operandEnd()}
		call := p.source.Rewrite(operand, "("+strings.TrimSpace(p.source.Slice(operand))+")")
		mistake := p.diagnostic(p.token.Span, "missing operator or brackets "+both, "to call a function: "+call, multiply)
		if inList {
			mistake.Help[1] = "for two items: " + p.source.Rewrite(space, ", ")
		} else if p.previous.Value == "print" {
			mistake.Help = mistake.Help[:1]
		}
		return mistake
	case p.previous.Kind == lexer.Superscript && p.at(leftParen):
		raisedCall := lexer.Span{Start: p.previous.Start, End: p.operandEnd()}
		arguments := p.source.Slice(lexer.Span{Start: p.token.Start, End: raisedCall.End})
		return p.diagnostic(p.token.Span, "missing operator "+both, multiply,
			"for a power of a call: "+p.source.Rewrite(raisedCall, arguments+p.text(p.previous)))
	case inList:
		return p.diagnostic(p.token.Span, `missing "," or an operator `+both, "for two items: "+p.source.Rewrite(space, ", "), multiply)
	}
	return p.diagnostic(p.token.Span, "missing operator "+both, multiply)
}

// operandEnd finds the end of the argument in "sqrt 2", or of all the arguments in "print x, y".
func (p *parser) operandEnd() lexer.Pos {
	stops := statementEnds.with(leftBrace).with(closers)
	if p.previous.Value != "print" {
		stops = stops.with(comma).with(binaryOps.without(powerOp.with(setOf(lexer.Adjacent))))
	}
	end, depth := p.token.End, bracketChange(p.token.Kind)
	for token := range p.ahead() {
		if lineEnds.has(token.Kind) || depth == 0 && stops.has(token.Kind) {
			break
		}
		end, depth = token.End, depth+bracketChange(token.Kind)
	}
	return end
}
