package parser_test

// The self-check: the tools of "calc grammar" hold the hand-written parser to calc.grammar.

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"calc/internal/grammar"
	"calc/internal/grammar/notation"
	"calc/internal/grammar/parse"
	"calc/internal/unit"
	"calc/lexer"
	"calc/parser"
)

func analyzedGrammar(t *testing.T) *grammar.Analysis {
	reading, mistakes := notation.Read(lexer.NewSource("calc.grammar", parser.Grammar), notation.Detect)
	require.Empty(t, mistakes)
	require.Empty(t, reading.Warnings)
	return grammar.Analyze(reading.Grammar)
}

func nonterminal(name string) grammar.Symbol {
	return grammar.Symbol{Name: name, Kind: grammar.Nonterminal}
}

func terminalOf(kind lexer.Kind) grammar.Symbol {
	if kind == lexer.EOF {
		return grammar.End
	}
	return grammar.Symbol{Name: kind.String(), Kind: grammar.Terminal}
}

func setOfKinds(a *grammar.Analysis, kinds ...lexer.Kind) grammar.Set {
	set := a.NewSet()
	for _, kind := range kinds {
		set.Add(terminalOf(kind))
	}
	return set
}

func TestTheGrammarIsLL1(t *testing.T) {
	a := analyzedGrammar(t)
	assert.Empty(t, slices.Collect(a.Conflicts()))
	assert.True(t, a.IsLL1())
}

func TestTheTerminalsAreTheScannersTokens(t *testing.T) {
	var tokens []grammar.Symbol
	for kind := range lexer.Kind(128) {
		if kind.String() != lexer.Invalid.String() {
			tokens = append(tokens, terminalOf(kind))
		}
	}
	assert.ElementsMatch(t, analyzedGrammar(t).Lookaheads(), tokens)
}

func TestEachProcedureStandsUnderItsRule(t *testing.T) {
	oneLine := func(text string) string { return strings.Join(strings.Fields(text), " ") }
	rules, comments := map[string]string{}, map[string]string{}
	for _, rule := range regexp.MustCompile(`(?ms)^(\w+) +=.*? \.$`).FindAllStringSubmatch(parser.Grammar, -1) {
		rules[rule[1]] = oneLine(rule[0])
	}
	procedure := regexp.MustCompile(`(?m)((?:^//.*\n)*)^func \(p \*parser\) .*\n.*p\.enter\("(\w+)"`)
	for _, file := range []string{"statements.go", "expressions.go", "items.go"} {
		code, err := os.ReadFile(file)
		require.NoError(t, err)
		for _, match := range procedure.FindAllStringSubmatch(string(code), -1) {
			firstParagraph, _, _ := strings.Cut(match[1], "\n//\n")
			comments[match[2]] += oneLine(strings.ReplaceAll("\n"+firstParagraph, "\n//", " "))
		}
	}
	a := analyzedGrammar(t)
	assert.Len(t, rules, len(a.Nonterminals)-len(a.Helpers))
	assert.Equal(t, rules, comments)
}

// sentenceMaker derives random sentences from the grammar, and knows nothing of the context rules.
type sentenceMaker struct {
	*grammar.Analysis
	*rand.Rand
	shortest *grammar.Shortest
}

func newSentenceMaker(a *grammar.Analysis) sentenceMaker {
	return sentenceMaker{a, rand.New(rand.NewPCG(7, 7)), a.Shortest()}
}

// derive takes the shortest way out of most operator loops, or a dozen levels of them would make every sentence huge.
func (m sentenceMaker) derive(symbol grammar.Symbol, sentence []string) []string {
	if !symbol.IsNonterminal() {
		return append(sentence, symbol.Name)
	}
	rule := m.Rule(symbol)
	isOperatorLoop := m.Nullable[symbol] && m.Follow[symbol].Has(terminalOf(lexer.Colon))
	if len(sentence) > 25 || isOperatorLoop && m.IntN(12) > 0 || m.First[symbol].Has(terminalOf(lexer.Tilde)) && m.IntN(3) == 0 {
		rule = slices.DeleteFunc(rule, func(p grammar.Production) bool { return m.shortest.Length(p.Body...) > m.shortest.Length(symbol) })
	}
	if symbol.Name == "statement" && m.IntN(3) == 0 {
		return m.derive(nonterminal("simple"), sentence)
	}
	for _, part := range rule[m.IntN(len(rule))].Body {
		sentence = m.derive(part, sentence)
	}
	return sentence
}

// sentence returns a program, which is often inside a function and a loop, where more is allowed.
func (m sentenceMaker) sentence() []string {
	sentence := m.derive(m.Start(), nil)
	if m.IntN(3) == 0 {
		return slices.Concat(strings.Fields("fn NAME ( ) { while NAME {"), sentence, []string{"}", "}"})
	}
	return sentence
}

// mutant deletes, replaces or inserts one token. Line breaks, which have rules of their own, get an extra share.
func (m sentenceMaker) mutant(sentence []string) []string {
	at := m.IntN(len(sentence) + 1)
	before, after := sentence[:at], sentence[at:]
	other := []string{m.Terminals[m.IntN(len(m.Terminals))].Name}
	switch m.IntN(4) {
	case 0:
		return slices.Concat(before, after[min(1, len(after)):])
	case 1:
		return slices.Concat(before, other, after[min(1, len(after)):])
	case 2:
		return slices.Concat(before, other, after)
	}
	return slices.Concat(before, []string{"NEWLINE"}, after)
}

// spelledOut writes terminals as text, with a new name for each NAME. Where ADJACENT cannot
// be scanned, its neighbours merely touch: both parsers get the tokens that the scanner finds.
func spelledOut(sentence []string) *lexer.Source {
	var text string
	units := strings.Fields("Gpc Mpc kpc pc ly au nmi mi km m yd ft dm cm mm um nm pm fm")
	for i, terminal := range sentence {
		sample, isClass := map[string]string{"NAME": fmt.Sprint("v", i), "NUMBER": "7", "STRING": `"s"`, "SUPERSCRIPT": "²", "NEWLINE": "\n", "TO": "->"}[terminal]
		switch {
		case terminal == "ADJACENT":
			text = strings.TrimSuffix(text, " ")
		case terminal == "UNIT": // each is smaller than the one before, as in 5 ft 3 in
			text += units[0] + " "
			units = append(units[1:], units[0])
		case isClass:
			text += sample + " "
		default:
			text += terminal + " "
		}
	}
	return lexer.NewSource("test", text)
}

// call is one run of a procedure.
type call struct {
	rule             string
	first, next      lexer.Kind // the lookahead on entering and on leaving
	sync, callerSync grammar.Set
	matched          bool
}

// callsOf returns the calls that the hand-written parser makes, in the order of entry, and its mistakes.
func callsOf(a *grammar.Analysis, source *lexer.Source) (calls []*call, mistakes []*lexer.Diagnostic) {
	open := []*call{{sync: a.NewSet(grammar.End)}}
	_, mistakes = parser.Trace(source, func(event parser.Event) {
		switch current := open[len(open)-1]; event.Action {
		case parser.Enter:
			entered := &call{rule: event.Rule, first: event.Token.Kind, sync: setOfKinds(a, event.Sync...), callerSync: current.sync}
			calls, open = append(calls, entered), append(open, entered)
		case parser.Match:
			current.matched = true
		case parser.Leave:
			current.next, open = event.Token.Kind, open[:len(open)-1]
			open[len(open)-1].matched = open[len(open)-1].matched || current.matched
		}
	})
	return calls, mistakes
}

// callsByRule gathers the calls made for many valid programs.
func callsByRule(t *testing.T, a *grammar.Analysis) map[string][]*call {
	maker, byRule := newSentenceMaker(a), map[string][]*call{}
	// These break a context rule, but parse as usual, and reach corners of the grammar that no valid program can.
	misplaced := []string{"break", "continue", "return", "if x { fn f() {} }"}
	for i := range 6000 {
		program := spelledOut(maker.sentence())
		if i < len(misplaced) {
			program = lexer.NewSource("test", misplaced[i])
		}
		if calls, mistakes := callsOf(a, program); len(mistakes) == 0 || i < len(misplaced) {
			for _, c := range calls {
				byRule[c.rule] = append(byRule[c.rule], c)
			}
		}
	}
	require.Len(t, byRule, len(a.Nonterminals)-len(a.Helpers))
	return byRule
}

func TestFirstSetsAreTheComputedOnes(t *testing.T) {
	a := analyzedGrammar(t)
	for rule, kinds := range parser.FirstSets() {
		assert.Equal(t, a.First[nonterminal(rule)].Members(), setOfKinds(a, kinds...).Members(), rule)
	}
	for rule, calls := range callsByRule(t, a) {
		began := a.NewSet()
		for _, c := range calls {
			if c.matched {
				began.Add(terminalOf(c.first))
			}
		}
		assert.Equal(t, grammar.Names(a.First[nonterminal(rule)].Members()), grammar.Names(began.Members()), "the tokens with which %s began", rule)
	}
}

// A synchronizing set is the caller's own set plus followers of the rule called. It always holds the
// token that really follows, and over all calls it covers FOLLOW.
func TestSynchronizingSetsAgreeWithFollow(t *testing.T) {
	a := analyzedGrammar(t)
	for rule, calls := range callsByRule(t, a) {
		follow, covered := a.Follow[nonterminal(rule)], a.NewSet()
		for _, c := range calls {
			allowed := a.NewSet()
			allowed.AddAll(follow)
			allowed.AddAll(c.callerSync)
			if rule == "statement" {
				allowed.Add(terminalOf(lexer.LeftBrace)) // the one anchor that is no follower
			}
			if allowed.AddAll(c.sync) || !c.sync.Has(terminalOf(c.next)) {
				require.Failf(t, "wrong synchronizing set", "%s got %v and was followed by %v", rule, grammar.Names(c.sync.Members()), c.next)
			}
			covered.AddAll(c.sync)
		}
		assert.Subset(t, covered.Members(), follow.Members(), rule)
	}
}

// tokensThatCount scans source, and drops the line breaks that end no statement: those inside
// brackets, after a binary operator, "=" or a comma, and before "else" or "{".
func tokensThatCount(source *lexer.Source) (tokens []parse.Token, wellFormed bool) {
	operandEnds := strings.Fields("NAME NUMBER STRING true false ) ] ! ° SUPERSCRIPT UNIT")
	joiners := strings.Fields("=> ? : or and == != < <= > >= .. | xor & << >> * / // % ^ , = += -= *= /= //= %=")
	last := func(back int) string {
		if len(tokens) < back {
			return ""
		}
		return tokens[len(tokens)-back].Symbol.Name
	}
	depth, scanner := 0, lexer.NewScanner(source)
	for {
		token := scanner.Next()
		switch token.Kind {
		case lexer.LeftParen, lexer.LeftBracket:
			depth++
		case lexer.RightParen, lexer.RightBracket:
			depth--
		case lexer.Else, lexer.LeftBrace:
			for last(1) == "NEWLINE" {
				tokens = tokens[:len(tokens)-1]
			}
		case lexer.Newline:
			if depth > 0 || slices.Contains(joiners, last(1)) || (last(1) == "+" || last(1) == "-") && slices.Contains(operandEnds, last(2)) {
				continue
			}
		}
		if tokens = append(tokens, parse.Token{Symbol: terminalOf(token.Kind)}); token.Kind == lexer.EOF || token.Problem != nil {
			return tokens, token.Problem == nil
		}
	}
}

// leaves returns the terminals under a node, with spaces between them.
func leaves(node *parse.Tree) (text string) {
	if !node.Symbol.IsNonterminal() {
		return node.Symbol.Name + " "
	}
	for _, child := range node.Children {
		text += leaves(child)
	}
	return text
}

// isOnePostfix reports whether an expression is a single operand, with no operator but postfix ones.
func isOnePostfix(node *parse.Tree) bool {
	return node.Symbol.Name == "postfix" || len(node.Children) > 0 && leaves(node.Children[0]) == leaves(node) && isOnePostfix(node.Children[0])
}

// breaksContextRule states the rules of context.go, and the refusal of "!!", over a table-driven parse tree.
// within holds the rules above the node.
func breaksContextRule(node *parse.Tree, within []string) bool {
	inBlock := slices.Contains(within, "block")
	switch name := node.Symbol.Name; {
	case name == "break" || name == "continue":
		return !slices.Contains(within, "whileStmt") && !slices.Contains(within, "forStmt")
	case name == "return" && !slices.Contains(within, "function"), name == "function" && inBlock:
		return true
	case name == "program" && strings.Contains(leaves(node), "! ! "):
		return true
	case name == "simple" && leaves(node.Children[1]) != "":
		target := leaves(node.Children[0])
		isElement := isOnePostfix(node.Children[0]) && strings.HasSuffix(target, "] ") && !isListAlone(node.Children[0])
		arguments := strings.NewReplacer("NAME ", "", ", ", "").Replace(target)
		isFormula := strings.HasPrefix(target, "NAME ( ") && arguments == "( ) " && strings.HasPrefix(leaves(node.Children[1]), "= ") && !inBlock
		if target != "NAME " && !isElement && !isFormula {
			return true
		}
	}
	return slices.ContainsFunc(node.Children, func(child *parse.Tree) bool { return breaksContextRule(child, append(within, node.Symbol.Name)) })
}

func isListAlone(node *parse.Tree) bool {
	for node.Symbol.Name != "postfix" {
		node = node.Children[0]
	}
	return leaves(node.Children[1]) == ""
}

func hasUnknownUnit(source *lexer.Source) bool {
	scanner := lexer.NewScanner(source)
	for token := scanner.Next(); token.Kind != lexer.EOF; token = scanner.Next() {
		if _, err := unit.Parse(token.Value); token.Kind == lexer.Unit && err != nil {
			return true
		}
	}
	return false
}

// checkAgreement runs both parsers on source, and returns what became of it.
func checkAgreement(t *testing.T, a *grammar.Analysis, source *lexer.Source) (outcome string) {
	tokens, wellFormed := tokensThatCount(source)
	calls, mistakes := callsOf(a, source)
	if !wellFormed {
		require.NotEmpty(t, mistakes, source.Text())
		return "refused by the scanner"
	}
	result, err := parse.LL1(t.Context(), a, tokens, parse.Panic)
	require.NoError(t, err)
	if !result.Accepted() {
		require.NotEmpty(t, mistakes, "only the hand-written parser accepts %q", source.Text())
		return "rejected by both"
	}
	tree := result.Tree(a.Grammar)
	if breaksContextRule(tree, nil) {
		require.NotEmpty(t, mistakes, "%q breaks a context rule", source.Text())
		return "refused by a context rule"
	}
	if len(mistakes) > 0 && strings.Contains(leaves(tree), "ADJACENT") && strings.Contains(mistakes[0].Message, "implied product") {
		return "refused as ambiguous"
	}
	if len(mistakes) > 0 && (strings.Contains(mistakes[0].Message, `"=>" makes`) || strings.Contains(mistakes[0].Message, "comprehension")) {
		return "refused by a context rule"
	}
	if len(mistakes) > 0 && strings.Contains(leaves(tree), "UNIT") && (strings.Contains(mistakes[0].Message, "unit") || hasUnknownUnit(source)) {
		return "refused for a unit"
	}
	require.Empty(t, mistakes, "only the table-driven parser accepts %q", source.Text())

	// The calls are the leftmost derivation, except that these two rules are loops in the code.
	isLoop := func(rule string) bool { return rule == "items" || rule == "params" }
	var expanded, called []string
	for _, production := range result.Applied {
		if head := a.Productions[production].Head; a.Helpers[head] == 0 {
			expanded = append(expanded, head.Name)
		}
	}
	for _, c := range calls {
		called = append(called, c.rule)
	}
	require.Equal(t, slices.DeleteFunc(expanded, isLoop), slices.DeleteFunc(called, isLoop), source.Text())
	return "accepted by both"
}

func TestHandWrittenAndTableDrivenParsersAgree(t *testing.T) {
	a := analyzedGrammar(t)
	maker, outcomes := newSentenceMaker(a), map[string]int{}
	for range 1500 {
		sentence := maker.sentence()
		for _, terminals := range [][]string{sentence, maker.mutant(sentence), maker.mutant(sentence), maker.mutant(maker.mutant(sentence))} {
			outcomes[checkAgreement(t, a, spelledOut(terminals))]++
		}
	}
	for _, outcome := range slices.Sorted(maps.Keys(outcomes)) {
		t.Log(outcome, outcomes[outcome])
	}
	assert.Greater(t, outcomes["accepted by both"], 1500)
	assert.Greater(t, outcomes["rejected by both"], 1500)
	assert.Greater(t, outcomes["refused by a context rule"], 100)
}
