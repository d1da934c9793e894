package repair

// Repairs of one token: an insertion, a deletion or a replacement, at the fault or shortly before it.

import (
	"fmt"
	"slices"
	"strings"

	"calc/internal/fault"
	"calc/internal/fix"
	"calc/internal/spelling"
	"calc/lexer"
)

const (
	tokensKept   = 200 // before the fault, for habits to look at
	tokensEdited = 32  // on either side of the fault, besides the starts of statements
)

// scanTokens lists the tokens around the fault. A line break may be at fault because of the line after it.
func (t *step) scanTokens() {
	scanner := lexer.NewScanner(t.view.source)
	scanner.Seek(t.view.start)
	token := scanner.Next()
	for ; token.Start < t.fault.Found.Start; token = scanner.Next() {
		if len(t.tokens) == 2*tokensKept {
			t.tokens = slices.Delete(t.tokens, 0, tokensKept)
		}
		if token.Kind != lexer.Adjacent && (token.Kind != lexer.Newline || t.kind(len(t.tokens)-1) != lexer.Newline) {
			t.tokens = append(t.tokens, token)
		}
	}
	if token.Kind == lexer.Adjacent {
		token = scanner.Next()
	}
	if token.Kind == lexer.Unit && t.fault.Found.Kind == lexer.Name { // the parser knows the pi of 2 pi for no unit
		scanner.Seek(token.Start)
		token = scanner.Next()
	}
	t.found, t.tokens = len(t.tokens), append(t.tokens, token)
	for len(t.tokens) < t.found+tokensEdited && token.Kind != lexer.EOF {
		if token = scanner.Next(); token.Kind != lexer.Adjacent && (token.Kind != lexer.Newline || t.kind(len(t.tokens)-1) != lexer.Newline) {
			if t.tokens = append(t.tokens, token); token.Kind == lexer.Newline {
				break
			}
		}
	}
}

// kind returns the kind of a token, or that of a line break if there is none.
func (t *step) kind(i int) lexer.Kind {
	if i < 0 || i >= len(t.tokens) {
		return lexer.Newline
	}
	return t.tokens[i].Kind
}

func (t *step) is(i int, kinds ...lexer.Kind) bool { return slices.Contains(kinds, t.kind(i)) }

func (t *step) startsStatement(i int) bool {
	return t.is(i-1, lexer.Newline, lexer.Semicolon, lexer.LeftBrace, lexer.RightBrace, lexer.Else)
}

// vocabulary has a token for each part that one can play. "*" stands for every binary operator, and a name for
// every operand, so new syntax seldom needs an entry. Whatever the parser says that it wants is tried too.
var vocabulary = [...]lexer.Kind{
	lexer.Name, lexer.Star, lexer.Plus, lexer.Comma, lexer.Semicolon, lexer.Assign, lexer.Question, lexer.Colon,
	lexer.LeftParen, lexer.RightParen, lexer.LeftBracket, lexer.RightBracket, lexer.LeftBrace, lexer.RightBrace,
	lexer.If, lexer.Else, lexer.While, lexer.For, lexer.In, lexer.Fn,
}

func (t *step) tokenRepairs() (proposals []*repair) {
	kinds := vocabulary[:]
	if t.fault.Kind == fault.NoToken && !slices.Contains(kinds, t.fault.Wanted) {
		kinds = append(slices.Clone(kinds), t.fault.Wanted)
	}
	last := t.found + 1
	if t.is(t.found, lexer.Newline) || t.fault.Kind == fault.Misplaced || t.fault.Kind == fault.Malformed {
		last = len(t.tokens)
	}
	for i := range min(last+1, len(t.tokens)) {
		if t.budget <= 0 && (i < t.found-1 || i > t.found) {
			continue
		}
		if i < t.found-tokensEdited && !t.startsStatement(i) && t.tokens[i].Span != t.fault.Opener.Span && !t.is(i-1, lexer.Assign) {
			continue
		}
		distance := distanceCost(i, t.found)
		add := func(p *repair, kind lexer.Kind) {
			if p == nil {
				return
			}
			if p.cost += editCost + distance; isHeader(kind) {
				p.shape.keyword = kind
			}
			proposals = append(proposals, p)
		}
		add(t.deletion(i), lexer.EOF)
		add(t.respelling(i))
		for _, kind := range kinds {
			if t.fits(kind, i) {
				add(t.insertion(kind, i), kind)
				add(t.replacement(kind, i), kind)
			}
		}
	}
	if p := t.allClosers(); p != nil {
		proposals = append(proposals, p)
	}
	t.budget -= 10 * len(proposals)
	return proposals
}

// distanceCost makes an edit less likely the further it is from the fault, and more so after it.
func distanceCost(i, found int) int { return min(2*max(found-i, 2*(i-found)), 12) }

func isHeader(kind lexer.Kind) bool {
	return kind == lexer.If || kind == lexer.While || kind == lexer.For || kind == lexer.Fn || kind == lexer.Else
}

func isCloser(kind lexer.Kind) bool { return kind == lexer.RightParen || kind == lexer.RightBracket }

// fits saves the trials of tokens that plainly cannot come after tokens[i-1].
func (t *step) fits(kind lexer.Kind, i int) bool {
	afterOperand := fault.EndsOperand(t.kind(i-1)) || t.is(i-1, lexer.Newline) && fault.EndsOperand(t.kind(i-2))
	switch {
	case kind == lexer.LeftBrace || kind == lexer.RightBrace:
		return max(i-t.found, t.found-i) <= 2 || t.is(i-1, lexer.Newline) || t.is(i+1, lexer.Newline)
	case isHeader(kind):
		return t.startsStatement(i) || kind == t.fault.Wanted || t.fault.Opener.Kind == lexer.LeftBracket && afterOperand
	case kind == lexer.Name:
		return !fault.EndsOperand(t.kind(i - 1))
	case kind == lexer.LeftParen || kind == lexer.LeftBracket || kind == lexer.Semicolon || isCloser(kind):
		return true
	}
	return afterOperand
}

// spell returns a token of a kind.
func spell(kind lexer.Kind) string {
	switch kind {
	case lexer.Name:
		return "x"
	case lexer.Unit:
		return "m"
	}
	return kind.String()
}

// gap returns the place after the token before tokens[i], or before tokens[i] if that starts a line.
func (t *step) gap(i int) lexer.Pos {
	if t.is(i-1, lexer.Newline) && (i == 0 || !t.is(i, lexer.EOF)) {
		return t.tokens[i].Start
	}
	if t.is(i-1, lexer.Newline) && i > 1 {
		i--
	}
	return t.tokens[i-1].End
}

func (t *step) deletion(i int) *repair {
	token := t.tokens[i]
	cost, trust := 12, guess
	switch _, closes := fault.OpenerOf(token.Kind); {
	case token.Kind == lexer.EOF || token.Kind == lexer.Newline && i == 0:
		return nil
	case token.Kind == lexer.Newline:
		return t.joinLines(i)
	case token.Kind == lexer.Invalid:
		cost = 0
	case i == t.found && (closes || t.is(i-1, token.Kind) && !fault.EndsOperand(token.Kind)):
		if cost = 7; token.Kind != lexer.RightBrace || t.indented || t.from.line.closed == nil {
			trust = sure
		}
	case fault.EndsOperand(token.Kind) || token.Kind.IsKeyword() || t.is(i, lexer.LeftParen, lexer.LeftBracket):
		cost, trust = 18, standIn
	}
	span := t.withBlanks(t.view.source, token.Span)
	if trust == standIn { // its neighbours must not run together
		return t.worded(t.propose(cost, "", trust, fix.Replace(token.Span, " ")), i)
	}
	return t.worded(t.propose(cost, "without "+fault.Describe(t.view.source, token), trust, fix.Delete(span)), i)
}

// withBlanks widens a span that is to be deleted, so that no double space or blank line is left.
func (*search) withBlanks(source *lexer.Source, span lexer.Span) lexer.Span {
	line := source.Line(span.Start)
	if span.End > line.End {
		return span
	}
	before, after := source.Text()[line.Start:span.Start], source.Text()[span.End:line.End]
	switch {
	case len(before) < 200 && strings.TrimSpace(before) == "" && after == "":
		span.Start = line.Start
	case strings.HasSuffix(before, " ") && (after == "" || after[0] == ' '):
		span.Start--
	}
	return span
}

func (t *step) joinLines(i int) *repair {
	cost, trust, at := 20, standIn, t.gap(i)
	if i == t.found-1 && !fault.StartsOperand(t.kind(i+1)) || i == t.found && t.is(i+1, lexer.And, lexer.Or) {
		cost, trust = 0, sure
	}
	p := t.propose(cost, "to continue the line", trust, fix.Insert(at, ` \`))
	if p != nil && i == t.found && t.fault.Wants(lexer.LeftBrace) {
		p.word = t.saying(lexer.Span{Start: at, End: at}, `the line ends before the "{": to continue it, end it with an operator or "\"`)
	}
	return p
}

func (t *step) replacement(kind lexer.Kind, i int) *repair {
	token := t.tokens[i]
	if t.is(i, kind, lexer.EOF, lexer.Newline) || kind == lexer.Plus {
		return nil
	}
	switch {
	case i == t.found && isCloser(kind) && (isCloser(token.Kind) || token.Kind == lexer.RightBrace):
		p := t.propose(2, "to match the opening bracket", sure, fix.Replace(token.Span, spell(kind)))
		if p != nil {
			p.word = func() *lexer.Diagnostic {
				d := t.fault.Plain(t.view.source)
				d.Notes = []lexer.Note{{Span: t.fault.Opener.Span, Message: "it has to match this " + fault.Name(t.fault.Opener.Kind)}}
				return t.view.relocate(d, t.source)
			}
		}
		return p
	case i == t.found && kind == lexer.Comma && token.Kind == lexer.Semicolon:
		p := t.propose(2, "write", sure, fix.Replace(token.Span, ","))
		if p != nil {
			p.word = t.saying(token.Span, `unexpected ";": items are separated by ","`)
		}
		return p
	case i == t.found && kind == lexer.Name && token.Kind.IsKeyword() && t.fault.Wants(lexer.Name):
		p := t.propose(12, "", standIn, fix.Replace(token.Span, "x"))
		if p != nil {
			p.word = t.saying(token.Span, fault.Name(token.Kind)+" is a keyword, and cannot be used as a name")
		}
		return p
	case token.Kind == lexer.Invalid:
		return t.worded(t.propose(6, "", standIn, fix.Replace(token.Span, " "+spell(kind)+" ")), i)
	}
	return t.worded(t.propose(20, "", standIn, fix.Replace(token.Span, " "+spell(kind)+" ")), i)
}

// respelling takes a name for the keyword that it resembles.
func (t *step) respelling(i int) (*repair, lexer.Kind) {
	typed := t.view.source.Slice(t.tokens[i].Span)
	if len(typed) < 2 || t.kind(i).IsKeyword() || t.is(i, lexer.String, lexer.Number) || i > t.found {
		return nil, lexer.EOF
	}
	keywords := []string{"and", "or", "xor", "mod", "in", "not"}
	if t.startsStatement(i) {
		keywords = []string{"if", "else", "while", "for", "fn", "return", "not"}
	} else if t.fault.Wants(lexer.In) {
		keywords = []string{"in"}
	}
	meant, found := spelling.Nearest(typed, keywords)
	if !found || len(typed) == 2 && i == t.found && !t.startsStatement(i) && !strings.EqualFold(typed, meant) && !t.fault.Wants(lexer.In) {
		return nil, lexer.EOF
	}
	p := t.propose(-20, "as a keyword", sure, fix.Replace(t.tokens[i].Span, meant))
	if p != nil {
		p.word = t.saying(t.tokens[i].Span, fmt.Sprintf("%q is not a keyword: did you mean %q?", typed, meant))
	}
	return p, lexer.NewScanner(lexer.NewSource("", meant)).Next().Kind
}

// discards gives up on the line of the fault, or on its whole statement. A header is replaced, so that its block stays one.
func (t *step) discards() (proposals []*repair) {
	end := t.view.source.Line(t.fault.Found.Start).End
	last := t.found
	for last < len(t.tokens)-1 && !t.is(last, lexer.Newline) {
		last++
	}
	for first := t.found; first >= 0; first-- {
		if !t.is(first-1, lexer.Newline, lexer.RightBrace, lexer.LeftBrace) && first > 0 {
			continue
		}
		span := lexer.Span{Start: t.tokens[first].Start, End: end}
		texts := []string{"x"}
		if t.is(last-1, lexer.LeftBrace) || t.is(last+1, lexer.LeftBrace) {
			texts = []string{"if x", "while x", "fn f()", "else"}
		}
		for i, text := range texts {
			if t.is(last-1, lexer.LeftBrace) {
				text += " {"
			}
			if p := t.propose(discardCost+t.found-first, "", standIn, fix.Replace(span, text)); p != nil {
				p.shape.variant = -i
				proposals = append(proposals, p)
			}
		}
	}
	return proposals
}
