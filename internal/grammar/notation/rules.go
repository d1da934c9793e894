package notation

import (
	"fmt"
	"slices"

	"calc/internal/grammar"
	"calc/lexer"
)

// rule is a head, an arrow, and all the tokens up to the next head.
type rule struct {
	head, arrow token
	body        []token
	// sharesLine is set if the next rule starts on the line where this one ends.
	sharesLine bool
}

// last returns the last token of the rule so far.
func (r *rule) last() token {
	if len(r.body) == 0 {
		return r.arrow
	}
	return r.body[len(r.body)-1]
}

// awaitsSymbol reports whether the current alternative is still empty.
func (r *rule) awaitsSymbol() bool { return len(r.body) == 0 || r.last().kind == bar }

// splitter cuts the tokens into rules. The difficulty is that arrows, above all "=" and ":", can be terminals too.
type splitter struct {
	*reader
	tokens   []token
	current  *rule
	numbered bool
	quoting  bool            // some punctuation is quoted, so a bare arrow is hardly a terminal
	used     map[string]bool // the names that occur somewhere with no arrow after them
}

func (r *reader) findRules(tokens []token) {
	r.heads = map[string]grammar.Symbol{}
	s := &splitter{reader: r, tokens: tokens, used: map[string]bool{}}
	for i, t := range tokens {
		s.quoting = s.quoting || t.kind == quoted && hasPunctuation(t.text)
		if t.isName() && !at(tokens, i+1).isArrow() {
			s.used[t.text] = true
		}
	}
	for i := 0; i < len(tokens); {
		if tokens[i].startsLine {
			i = s.startOfLine(i)
		} else {
			i = s.withinLine(i)
		}
	}
	if len(tokens) == 0 {
		r.fail(lexer.Span{}, "there is no grammar here", "a rule looks like this: S -> a S b | ε")
	}
}

// startOfLine and withinLine take one or more tokens from i on, and return the index of the next.
func (s *splitter) startOfLine(i int) int {
	first, after := s.tokens[i], s.afterLabel(i)
	switch {
	case after > i && s.headAndArrow(after) && (s.current == nil || s.numbered || s.tokens[after+1].isStrongArrow()):
		s.numbered = true
		s.note("Rule numbers are ignored.")
		return s.begin(after)
	case after > i && s.numbered && (s.tokens[after].kind == bar || s.repeatsArrow(after)):
		return s.continueWith(after)
	case s.headAndArrow(i) && s.beginsRule(i):
		return s.begin(i)
	case s.current == nil || s.hasWideHead(i):
		return s.refuseLine(i)
	case first.kind != bar && !s.repeatsArrow(i) && !first.isMark(".", ";") && !first.isCloser() &&
		!s.current.awaitsSymbol() && first.indent <= s.current.head.indent:
		s.warn(first.Span, fmt.Sprintf("this line has no head and arrow, so it continues the rule for %s", s.current.head.text),
			`indent it if that is meant; another alternative starts with "|"`)
	}
	return s.continueWith(i)
}

func (s *splitter) continueWith(i int) int {
	t := s.tokens[i]
	if s.repeatsArrow(i) {
		t.kind = bar
		s.note("An arrow at the start of a line begins another alternative.")
	}
	s.current.body = append(s.current.body, t)
	return i + 1
}

func (s *splitter) repeatsArrow(i int) bool {
	return s.tokens[i].isStrongArrow() && s.tokens[i].text == s.current.arrow.text
}

// afterLabel returns the index after a rule number such as 1, 1., 2.1, (1), [1] or 1:, or after a bullet.
func (s *splitter) afterLabel(start int) int {
	i := start
	if s.tokens[i].isMark("(", "[") {
		i++
	}
	switch {
	case s.tokens[start].isMark("•", "◦", "▪", "-", "*") && at(s.tokens, start+1).spaced:
		i = start + 1
	case at(s.tokens, i).kind == word && isNumber(s.tokens[i].text):
		if i++; at(s.tokens, i).isMark(".") && isNumber(at(s.tokens, i+1).text) && !s.tokens[i+1].spaced {
			i += 2
		}
		if at(s.tokens, i).isMark(".", ")", "]", ":") {
			i++
		}
	default:
		return start
	}
	if i >= len(s.tokens) || slices.ContainsFunc(s.tokens[start+1:i+1], func(t token) bool { return t.startsLine }) {
		return start
	}
	return i
}

// headAndArrow reports whether a name at i has an arrow after it, and not the start of "==" or "::".
func (s *splitter) headAndArrow(i int) bool {
	name, arrow, next := at(s.tokens, i), at(s.tokens, i+1), at(s.tokens, i+2)
	doubled := !arrow.isStrongArrow() && arrow.spaced && next.isMark("=", ":") && !next.spaced
	return name.isName() && arrow.isArrow() && !doubled && (name.startsLine || !arrow.startsLine)
}

// beginsRule decides whether a line such as "id = E" is a rule, or the rest of the rule above it.
func (s *splitter) beginsRule(i int) bool {
	name, arrow := s.tokens[i], s.tokens[i+1]
	if s.current == nil || arrow.isStrongArrow() && !arrow.startsLine {
		return true
	}
	indented := name.indent > s.current.head.indent
	switch {
	case s.current.awaitsSymbol() && (indented || arrow.text != s.current.arrow.text && !s.used[name.text]):
		return false
	case arrow.text == s.current.arrow.text:
		return true
	case indented && !s.current.last().isMark(".", ";"):
		s.warn(arrow.Span, fmt.Sprintf("%q is read as a terminal, since its line is indented and the rule above has another arrow", arrow.text),
			"to start a rule, use "+s.current.arrow.text)
		return false
	}
	s.note(fmt.Sprintf("Both %s and %s are arrows after a name that starts a line.", s.current.arrow.text, arrow.text))
	return true
}

// hasWideHead recognizes a line whose arrow comes after something other than one name.
func (s *splitter) hasWideHead(i int) bool {
	if s.tokens[i].kind == bar || s.repeatsArrow(i) {
		return false
	}
	for i++; i < len(s.tokens) && !s.tokens[i].startsLine && s.tokens[i].kind != bar && !s.tokens[i].isMark(";", "."); i++ {
		if s.repeatsArrow(i) {
			return true
		}
	}
	return false
}

func (s *splitter) refuseLine(start int) int {
	end := start + 1
	for end < len(s.tokens) && !s.tokens[end].startsLine {
		end++
	}
	line := s.tokens[start:end]
	switch arrow := slices.IndexFunc(line, token.isStrongArrow); {
	case arrow == 0:
		s.fail(line[0].Span, "this rule has no name before its arrow")
	case arrow > 0:
		s.fail(lexer.Span{Start: line[0].Start, End: line[arrow-1].End}, "the left side of a rule must be one name, without quotes",
			"a name with spaces goes in angle brackets: <argument list>")
	case len(s.errors) == 0:
		help := s.arrowHelp(line)
		if help == nil {
			help = []string{`a line of prose needs a "#" in front; for the grammar of a tool or a standard, use --notation`}
		}
		s.fail(line[0].Span, "expected a rule: a name, an arrow (-> → ::= : =) and its alternatives", help...)
	}
	return end
}

func (s *splitter) withinLine(i int) int {
	if s.headAndArrow(i) && s.beginsRuleWithinLine(i) {
		s.current.sharesLine = true
		return s.begin(i)
	}
	s.current.body = append(s.current.body, s.tokens[i])
	return i + 1
}

// beginsRuleWithinLine tells "S -> a A; A -> b" from "S -> id = E" and "T ::= T -> T".
func (s *splitter) beginsRuleWithinLine(i int) bool {
	name, arrow := s.tokens[i], s.tokens[i+1]
	separated := s.current.last().isMark(";", ".", ",")
	quote := "if it is a terminal, quote it: " + grammar.Quote(arrow.text)
	switch {
	case arrow.text != s.current.arrow.text:
		if arrow.isStrongArrow() && !separated {
			s.warn(arrow.Span, fmt.Sprintf("%q is read as a terminal here", arrow.text), "a rule with another arrow needs a line of its own")
		}
		return arrow.isStrongArrow() && separated
	case !arrow.isStrongArrow() && !s.quoting:
		if s.current.last().isMark(";", ".") && (s.used[name.text] || isCapital(name.text)) {
			s.note("Several rules share a line.")
			return true
		}
		s.note(fmt.Sprintf("Within a line, %s is a terminal and not an arrow.", arrow.text))
		return false
	case s.current.awaitsSymbol() && !arrow.isStrongArrow():
		return false
	case s.current.awaitsSymbol():
		s.fail(arrow.Span, "this arrow may start a rule, or may be a terminal", "put each rule on a line of its own", quote)
	case !separated:
		s.warn(arrow.Span, fmt.Sprintf("a rule for %s is taken to start in the middle of this line", name.text), quote)
	}
	return true
}

func (s *splitter) begin(i int) int {
	s.current = &rule{head: s.tokens[i], arrow: s.tokens[i+1]}
	s.rules = append(s.rules, s.current)
	switch head := s.current.head; {
	case isEmptyWord(head.text) && head.text[0] != 'e' && head.text[0] != 'E':
		s.fail(head.Span, head.text+" is the empty string, and cannot head a rule")
	case !s.isHead(head.text):
		s.heads[grammar.Canonical(head.text)] = grammar.Symbol{Name: head.text, Kind: grammar.Nonterminal}
	}
	return i + 2
}
