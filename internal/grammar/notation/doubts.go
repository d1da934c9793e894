package notation

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"calc/internal/grammar"
	"calc/lexer"
)

// alternative is what stands between two bars of a rule.
type alternative struct {
	head   string
	tokens []token
}

// doubter looks for terminals that the writer probably meant as something else. It changes no reading:
// each warning says how the text was read, and how to write either meaning.
type doubter struct {
	*reader
	alternatives []alternative
	byHead       map[string][]alternative
	inSequence   map[string]bool // the texts that stand beside another symbol somewhere
	terminals    map[string]bool
	hasBars      bool
	shortHeads   bool
}

func (r *reader) raiseDoubts() {
	d := &doubter{reader: r, byHead: map[string][]alternative{}, inSequence: map[string]bool{}, terminals: map[string]bool{}, shortHeads: true}
	for _, terminal := range r.Grammar.Terminals {
		d.terminals[terminal.Name] = true
	}
	for _, rule := range r.rules {
		d.shortHeads = d.shortHeads && isCapital(rule.head.text)
		start := 0
		for i := range len(rule.body) + 1 {
			if i == len(rule.body) || rule.body[i].kind == bar {
				d.enter(alternative{rule.head.text, rule.body[start:i]})
				start, d.hasBars = i+1, d.hasBars || i < len(rule.body)
			}
		}
	}
	for _, a := range d.alternatives {
		d.checkPaste(a)
		d.checkEmpty(a)
		d.checkMargin(a)
		d.checkLostBars(a)
		for i, t := range a.tokens {
			if d.isBare(t) && len(r.Warnings) <= maxWarnings {
				d.checkBar(a, i)
				d.checkOperator(a, i)
				d.checkWord(a, t)
			}
		}
	}
}

func (d *doubter) enter(a alternative) {
	d.alternatives, d.byHead[a.head] = append(d.alternatives, a), append(d.byHead[a.head], a)
	for _, t := range a.tokens {
		d.inSequence[t.text] = d.inSequence[t.text] || len(a.tokens) > 1
	}
}

// isBare reports whether t was read as a terminal although it has no quotes.
func (d *doubter) isBare(t token) bool {
	return t.kind != quoted && t.kind != errorMark && d.terminals[t.text] && !d.isHead(t.text) && !isEmptyWord(t.text) &&
		!(d.Dialect == EBNF && t.isOperator())
}

// doubt warns once about a piece of the text.
func (d *doubter) doubt(span lexer.Span, message string, help ...string) {
	if !slices.ContainsFunc(d.Warnings, func(w *lexer.Diagnostic) bool { return w.Start < span.End && span.Start < w.End }) {
		d.warn(span, message, help...)
	}
}

func spanOf(tokens []token) lexer.Span {
	return lexer.Span{Start: tokens[0].Start, End: tokens[len(tokens)-1].End}
}

func (d *doubter) textOf(tokens ...token) string {
	span := spanOf(tokens)
	return strings.Join(strings.Fields(d.Source.Text()[span.Start:span.End]), " ")
}

// keep says how to confirm that something is a terminal. Quoted punctuation would make plain BNF into EBNF.
func (d *doubter) keep(text string) string {
	if d.Dialect == Plain && hasPunctuation(text) {
		return "if it is a terminal, write " + grammar.Quote(text) + " and use --plain"
	}
	return "if it is a terminal, write " + grammar.Quote(text)
}

func (d *doubter) hasSibling(a alternative, test func(tokens []token) bool) bool {
	siblings := d.byHead[a.head]
	return slices.ContainsFunc(siblings[:min(len(siblings), 50)], func(other alternative) bool {
		return len(other.tokens) > 0 && other.tokens[0].Span != a.tokens[0].Span && test(other.tokens)
	})
}

// checkEmpty looks at an alternative that is one of the other ways in which people write ε.
func (d *doubter) checkEmpty(a alternative) {
	if len(a.tokens) == 0 || len(a.tokens) > 5 || slices.ContainsFunc(a.tokens, func(t token) bool { return t.kind == quoted || d.isHead(t.text) }) {
		return
	}
	first, text := a.tokens[0], d.textOf(a.tokens...)
	isIn := func(list, text string) bool { return slices.Contains(strings.Fields(list), text) }
	words := strings.ToLower(strings.Join(strings.FieldsFunc(text, func(char rune) bool { return !unicode.IsLetter(char) }), "-"))
	switch {
	case len(a.tokens) == 1 && !d.isBare(first):
		return
	case isIn("empty empty-string emptystring the-empty-string empty-word empty-sequence null-string nothing eps epsilon epsilion epslon varepsilon lambda blank ε λ", words):
	case d.inSequence[text]:
		return
	case isIn("nil null none", words):
		if d.terminals["true"] || d.terminals["TRUE"] || d.terminals["True"] {
			return
		}
	case isIn("{} () <> []", text):
		if d.hasSibling(a, func(tokens []token) bool { return tokens[0].kind == mark }) || len(d.byHead[a.head]) == 1 {
			return
		}
	case isIn("ǫ ∅ Ø ø φ ϕ Φ ∊ € ϶ ℇ ℰ Ԑ ԑ ξ ∧ ⋀ □ £ Ɛ", text):
	case isIn("# ^ _ ~ @ & $ ? - — –", text):
		isOperator := func(tokens []token) bool { return len(tokens) == 1 && tokens[0].kind == mark }
		if d.hasSibling(a, isOperator) || !d.hasSibling(a, func([]token) bool { return true }) {
			return
		}
	case text != "e" || d.terminals["d"] || len(d.byHead[a.head]) == 1 || d.terminals["E"]:
		return
	}
	what, keep := "a terminal", d.keep(text)
	if len(a.tokens) > 1 {
		what, keep = "terminals", "if these are terminals, put each in quotes"
	}
	d.doubt(spanOf(a.tokens), fmt.Sprintf("%s is read as %s, not as the empty string", text, what), "if it is the empty string, write ε", keep)
}

// checkMargin looks at the end of each line for a rule number or a comment.
func (d *doubter) checkMargin(a alternative) {
	for i, t := range a.tokens {
		if !t.spaced || t.kind == quoted || t.kind == errorMark {
			continue
		}
		rest := d.Source.Text()[t.Start:min(len(d.Source.Text()), int(t.Start)+maxName)]
		rest, _, _ = strings.Cut(rest, "\n")
		rest = strings.TrimSpace(rest)
		span := lexer.Span{Start: t.Start, End: t.Start + lexer.Pos(len(rest))}
		gap := d.Source.Text()[at(a.tokens, i-1).End:t.Start]
		isFar := i > 0 && !t.startsLine && (len(gap) > 2 || strings.Contains(gap, "\t"))
		switch {
		case isRuleNumber(rest) && (i > 0 || d.Source.Text()[max(0, t.Start-2)] == ' ') || isNumber(rest) && i > 0 && (isFar || d.countsRules()):
			d.doubt(span, rest+" is read as part of the rule, not as its number", "a rule number goes at the left, before the head", "if it is part of the rule, quote each terminal in it")
		case i > 0 && startsComment(rest, isFar):
			d.doubt(span, "this is read as part of the rule, not as a comment", "write a comment between /* and */, or on a line that starts with #", d.keep(t.text))
		}
	}
}

// countsRules reports whether the first rules end in 1, 2 and so on.
func (d *doubter) countsRules() bool {
	for i, rule := range d.rules[:min(len(d.rules), 3)] {
		if rule.last().text != fmt.Sprint(i+1) {
			return false
		}
	}
	return len(d.rules) > 1 && !d.terminals["0"]
}

// isRuleNumber recognizes (1), [12], {3}, (2.1), (4a) and (R5).
func isRuleNumber(text string) bool {
	if len(text) < 3 || !slices.Contains([]string{"()", "[]", "{}"}, text[:1]+text[len(text)-1:]) {
		return false
	}
	inside := text[1 : len(text)-1]
	inside = strings.TrimRight(strings.TrimLeft(strings.TrimPrefix(strings.ToLower(inside), "rule "), "rp#"), "abc")
	return inside != "" && isNumber(inside[:1]) && strings.Trim(inside, "0123456789.,- ") == ""
}

func startsComment(text string, isFar bool) bool {
	words := strings.Fields(text)
	switch {
	case len(words) == 0:
		return false
	case strings.HasPrefix(text, "//") || text[0] == '#':
		return len(words[0]) > 3 && startsWithWordChar(strings.TrimLeft(text, "/#")) && !strings.HasSuffix(words[0], "#")
	case strings.HasPrefix(text, "(* "):
		return strings.HasSuffix(text, "*)")
	case words[0] == "--":
		return len(words) > 2 || isFar && len(words) > 1
	}
	return isFar && len(words) > 1 && strings.ContainsAny(text[:1], ";%(") && !hasPunctuation(strings.Trim(strings.Join(words, ""), ";%()"))
}
