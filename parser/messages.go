package parser

// The wording of syntax errors that are no known habit. Habits are in hints.go.

import (
	"fmt"
	"slices"
	"strings"

	"calc/ast"
	"calc/lexer"
)

// text returns a node as it was typed, without its middle if it is too long to quote.
func (p *parser) text(node ast.Node) string {
	const kept = 100
	text := p.source.Slice(node.Bounds())
	if len(text) > 2*kept {
		return strings.ToValidUTF8(text[:kept]+"…"+text[len(text)-kept:], "")
	}
	return text
}

// describe names a token in plain words, or as it was typed.
func (p *parser) describe(token lexer.Token) string {
	switch token.Kind {
	case lexer.EOF, lexer.Newline:
		return "the end of the line"
	case lexer.String:
		return "a string"
	case lexer.Adjacent:
		return "a product"
	}
	if token.Start == token.End {
		return describeKind(token.Kind)
	}
	return `"` + p.text(token) + `"`
}

func describeKind(kind lexer.Kind) string {
	if kind == lexer.Name {
		return "a name"
	}
	return `"` + kind.String() + `"`
}

func neverClosed(opener lexer.Kind) string {
	return fmt.Sprintf("the %s opened here is never closed", describeKind(opener))
}

// atLineEnd includes a "}" that has been inserted there.
func (p *parser) atLineEnd() bool {
	return p.at(lineEnds) || p.at(rightBrace) && p.token.Start == p.token.End
}

func (p *parser) twoOperandsMeet() bool {
	return operandEnds.has(p.previous.Kind) && p.at(firstExpr)
}

// explainLookahead words the mistake at the lookahead. expected is empty where a statement should start or end.
func (p *parser) explainLookahead(expected string) *lexer.Diagnostic {
	if hint := p.recognizeHabit(expected); hint != nil {
		return hint
	}
	found := p.describe(p.token)
	switch {
	case p.atLineEnd() && expected == `"{"`:
		return p.diagnostic(p.gap(), `missing "{"`, p.source.Rewrite(p.gap(), " {"))
	case p.atLineEnd():
		return p.diagnostic(p.gap(), fmt.Sprintf("expected %s after %s", expected, p.describe(p.previous)))
	case p.at(closers) && len(p.brackets) == 0 && expected != "a value", p.at(rightBrace) && expected == "":
		return p.explainStray()
	case p.at(closers) && operandEnds.has(p.previous.Kind) && len(p.brackets) > 0 && p.token.Kind != p.innermost().closer():
		return p.explainWrongCloser()
	case expected == "a name" && p.token.Kind.IsKeyword() && inKeyword.with(leftParen).with(rightParen).with(comma).has(p.peek().Kind):
		return p.diagnostic(p.token.Span, fmt.Sprintf("%s is a keyword, and cannot be used as a name", found))
	case expected == "a value" && p.previous.End > p.statementStart.Start:
		return p.diagnostic(p.token.Span, fmt.Sprintf("expected a value after %s, but found %s", p.describe(p.previous), found))
	case expected != "":
		return p.diagnostic(p.token.Span, fmt.Sprintf("expected %s, but found %s", expected, found))
	case p.at(elseKeyword):
		return p.diagnostic(p.token.Span, `this "else" does not follow the block of an "if"`)
	case p.at(leftBrace):
		return p.diagnostic(p.token.Span, `unexpected "{": a block belongs to "if", "else", "while", "for" or "fn"`)
	case p.token.Span == p.statementStart.Span:
		return p.diagnostic(p.token.Span, "a statement cannot start with "+found)
	case p.at(firstStatement):
		return p.diagnostic(p.token.Span, `expected ";" or a new line before `+found, p.source.Rewrite(p.gap(), ";"))
	}
	return p.diagnostic(p.token.Span, "expected the end of the statement, but found "+found)
}

func (p *parser) expectedInBrackets() string {
	open := p.innermost()
	closer := describeKind(open.closer())
	switch {
	case !operandEnds.has(p.previous.Kind) && open.holds == parameters:
		return "a name"
	case !operandEnds.has(p.previous.Kind):
		return "a value"
	case open.holds == manyValues || open.holds == parameters:
		return `"," or ` + closer
	}
	return closer
}

// explainStray words the mistake of a token that should simply not be there.
func (p *parser) explainStray() *lexer.Diagnostic {
	message, corrected := "unexpected "+p.describe(p.token), p.source.Rewrite(p.token.Span, "")
	switch {
	case p.at(rightParen):
		message += `: there is no "(" for it to close`
	case p.at(rightBracket):
		message += `: there is no "[" for it to close`
	case p.at(rightBrace) && len(p.blocks) == 0:
		message += `: there is no "{" for it to close`
	case p.at(rightBrace):
		message += ": the block goes on after it"
	case p.at(separators) && len(p.brackets) > 0 && p.innermost().holds >= manyValues:
		message, corrected = message+`: items are separated by ","`, p.source.Rewrite(p.token.Span, ",")
	}
	if corrected == "" {
		corrected = "remove this line"
	}
	return p.diagnostic(p.token.Span, message, corrected)
}

func (p *parser) explainWrongCloser() *lexer.Diagnostic {
	open := p.innermost()
	mistake := p.diagnostic(p.token.Span,
		fmt.Sprintf("expected %s, but found %s", describeKind(open.closer()), p.describe(p.token)),
		p.source.Rewrite(p.token.Span, open.closer().String()))
	mistake.Notes = []lexer.Note{{Source: p.source, Span: open.Span, Message: "it has to match this " + describeKind(open.opener)}}
	return mistake
}

func (p *parser) explainMissingCloser() *lexer.Diagnostic {
	open := p.innermost()
	missing := open.closer().String()
	if p.at(statementEnds.with(leftBrace)) {
		var all strings.Builder
		for _, open := range slices.Backward(p.brackets) {
			all.WriteString(open.closer().String())
		}
		missing = all.String()
	}
	mistake := p.diagnostic(p.gap(), "missing "+describeKind(open.closer()), p.source.Rewrite(p.gap(), missing))
	mistake.Notes = []lexer.Note{{Source: p.source, Span: open.Span, Message: neverClosed(open.opener)}}
	return mistake
}

// explainTarget words the mistake of assigning to left with the operator that is the lookahead.
func (p *parser) explainTarget(left ast.Expr) *lexer.Diagnostic {
	const message = "cannot assign to this: the left side must be a name, an element such as xs[i], or a function such as f(x)"
	if p.token.Kind != lexer.Assign {
		return p.diagnostic(left.Bounds(), "cannot assign to this with "+p.describe(p.token)+": the left side must be a name or an element such as xs[i]")
	}
	if hint := p.foreignSpelling(""); hint != nil {
		return hint
	}
	if statementEnds.has(p.peek().Kind) {
		return p.diagnostic(p.token.Span, `no "=" is needed to get a result: "=" assigns to a name`, p.source.Rewrite(p.token.Span, ""))
	}
	compare := "to compare: " + p.source.Rewrite(p.token.Span, "==")
	if call, ok := left.(*ast.Call); ok {
		culprit := call.Args[len(namesIn(call.Args))]
		return p.diagnostic(culprit.Bounds(), "cannot assign to a call: to define a function, each parameter must be a name", compare)
	}
	return p.diagnostic(left.Bounds(), message, compare)
}
