package notation_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"calc/internal/grammar"
	"calc/internal/grammar/grammartest"
	"calc/internal/grammar/notation"
	"calc/lexer"
)

// outline shows how a grammar was read: one space between symbols, with ¦ between alternatives and ¶ between rules.
func outline(g *grammar.Grammar) string {
	var rules []string
	for _, head := range g.Nonterminals {
		var bodies []string
		for _, p := range g.Rule(head) {
			bodies = append(bodies, strings.Join(grammar.Names(p.Body), " ")+p.ErrorMark())
		}
		rules = append(rules, strings.TrimSpace(head.Name+": "+strings.Join(bodies, " ¦ ")))
	}
	return strings.Join(rules, " ¶ ")
}

func read(text string) (*notation.Reading, []*lexer.Diagnostic) {
	return notation.Read(lexer.NewSource("g", text), notation.Detect)
}

func checkReadings(t *testing.T, readings map[string]string) {
	t.Helper()
	for text, want := range readings {
		if reading, mistakes := read(text); assert.Empty(t, mistakes, text) {
			assert.Equal(t, want, outline(reading.Grammar), text)
		}
	}
}

func TestArrowsAndEmptyStrings(t *testing.T) {
	for _, arrow := range []string{"->", "→", "::=", ":", "=", ":=", "=>", "⟶", "-->"} {
		for _, empty := range []string{"ε", "ϵ", "λ", "eps", "epsilon", "''", `""`, "", "%empty", "/* empty */"} {
			checkReadings(t, map[string]string{
				"S " + arrow + " a S b | " + empty + "\r\nT " + arrow + " " + empty + " | S": "S: a S b ¦ ¶ T:  ¦ S",
				"S" + arrow + "aSb|" + empty: "S: a S b ¦",
			})
		}
	}
}

func TestNames(t *testing.T) {
	checkReadings(t, map[string]string{
		"E → T E′\nE' → + E’ | ε\nT → E''\nE″ → x":      "E: T E' ¶ E': + E' ¦ ¶ T: E″ ¶ E″: x",
		"<e> ::= <t> | <e> + <t>\n<t> ::= x | (<e>)":    "<e>: <t> ¦ <e> + <t> ¶ <t>: x ¦ ( <e> )",
		"<a>::=x<b>y|<a>+<b>\n<b>::=0|1":                "<a>: x <b> y ¦ <a> + <b> ¶ <b>: 0 ¦ 1",
		"<if stmt> ::= if <e'> | \n<e'> ::= <id>":       "<if stmt>: if <e'> ¦ ¶ <e'>: <id>",
		"if-stmt -> if else-part\nelse-part -> end-if":  "if-stmt: if else-part ¶ else-part: end-if",
		"E -> E < E | E > E | < a >":                    "E: E < E ¦ E > E ¦ < a >",
		"S -> a eps\neps -> b":                          "S: a eps ¶ eps: b",
		"E -> λ x . E | x":                              "E: λ x . E ¦ x",
		"S -> a\nT -> b\nS -> T":                        "S: a ¦ T ¶ T: b",
		`S -> a b !error "don't" | a !error 'say "no"'`: `S: a b !error "don't" ¦ a !error 'say "no"'`,
	})
}

func TestWhereRulesBeginAndEnd(t *testing.T) {
	checkReadings(t, map[string]string{
		"1. S -> a A\n2) A -> b\n(3) A -> \n[4] A -> c\n4.1 A -> d": "S: a A ¶ A: b ¦  ¦ c ¦ d",
		"0 Goal → Expr\n1 Expr → Expr + T\n2      | T":              "Goal: Expr ¶ Expr: Expr + T ¦ T",
		"1: S : a S\n2: S : b":                                      "S: a S ¦ b",
		"0 -> a 1 |\n1 -> b 0":                                      "0: a 1 ¦ ¶ 1: b 0",
		"S : a A\n  | b\n  ;\nA\n : c\n |\n ;":                      "S: a A ¦ b ¶ A: c ¦",
		"S -> if E\n   then S\n# a remark\n   | x":                  "S: if E then S ¦ x",
		"E -> E + T\n  -> T":                                        "E: E + T ¦ T",
		"A -> E ,; E -> i T | ε; T -> + E":                          "A: E , ¶ E: i T ¦ ¶ T: + E",
		"S -> a A  A -> b":                                          "S: a A ¶ A: b",
		"s = 'a' t . t = 'b' .":                                     "s: a t ¶ t: b",
		"S -> A\nA = B\nB : c":                                      "S: A ¶ A: B ¶ B: c",
		"S -> T ;\nT -> b":                                          "S: T ; ¶ T: b",
		"S -> a ; | T ;\nT -> b;":                                   "S: a ; ¦ T ¶ T: b",
		"P -> B . .\nB -> b ; .":                                    "P: B . ¶ B: b ;",
	})
}

func TestPunctuationAsTerminals(t *testing.T) {
	checkReadings(t, map[string]string{
		"S = id = E\nE = id | E = E":             "S: id = E ¶ E: id ¦ E = E",
		"S : id : S | x":                         "S: id : S ¦ x",
		"S -> x |\nid = E":                       "S: x ¦ id = E",
		"S -> if x then\n    id := x":            "S: if x then id := x",
		"S =\n  id = E\nE = x":                   "S: id = E ¶ E: x",
		"T ::= T -> T | int":                     "T: T -> T ¦ int",
		"S -> x == y | x != y | f (x); | a[] #":  "S: x == y ¦ x != y ¦ f ( x ) ; ¦ a [ ] #",
		"E -> E || T | T && x":                   "E: E || T ¦ T && x",
		"R -> R '|' R | R * | ( R )":             "R: R | R ¦ R * ¦ ( R )",
		`S -> "\"" | '\'' | ''' '\' | "\\" '\n'`: `S: " ¦ ' ¦ ' \ ¦ \ \n`,
		"S -> “a” ‘+’ S | 'ε' | \"->\"":          "S: a + S ¦ ε ¦ ->",
	})
}

func TestSymbolsRunTogether(t *testing.T) {
	checkReadings(t, map[string]string{
		"E->TE'\nE'->+TE'|ε\nT->(E)|id":            "E: T E' ¶ E': + T E' ¦ ¶ T: ( E ) ¦ id",
		"S -> iEtS | iEtSeS | a\nE -> b":           "S: i E t S ¦ i E t S e S ¦ a ¶ E: b",
		"S->SS+|SS+*|S-S|id:=S|S<=S":               "S: S S + ¦ S S + * ¦ S - S ¦ id := S ¦ S <= S",
		"A1->A12A1|b\nA12->a":                      "A1: A12 A1 ¦ b ¶ A12: a",
		"Expr -> TermRest\nRest -> ε\nTerm -> id":  "Expr: Term Rest ¶ Rest: ¶ Term: id",
		"q0->aq1|ε\nq1->bq0":                       "q0: a q1 ¦ ¶ q1: b q0",
		"E->E'+'T|T\nT->'('E')'":                   "E: E + T ¦ T ¶ T: ( E )",
		"S -> 'a'S'b' | ε":                         "S: a S b ¦",
		"S -> 'a'S'bS'\nS' -> c":                   "S: a S' b S' ¶ S': c",
		"S -> 0S1 | 01":                            "S: 0 S 1 ¦ 0 1",
		"S -> aSb | a b":                           "S: a S b ¦ a b",
		"E -> + TE'\nE' -> x\nT -> y":              "E: + T E' ¶ E': x ¶ T: y",
		"E->NUMBER|(E)":                            "E: NUMBER ¦ ( E )",
		"list -> item | items\nitem -> x":          "list: item ¦ items ¶ item: x",
		"S -> A | Stop\nA -> Apple":                "S: A ¦ Stop ¶ A: Apple",
		"Type -> IntType | BoolType":               "Type: IntType ¦ BoolType",
		"S -> If Expr then S | Id\nE -> x\nI -> y": "S: If Expr then S ¦ Id ¶ E: x ¶ I: y",
	})
}

func TestEBNF(t *testing.T) {
	checkReadings(t, map[string]string{
		`l = i { "," i } .`:           "l: i l_1 ¶ l_1: , i l_1 ¦",
		`l = i { "|" i } .`:           "l: i l_1 ¶ l_1: | i l_1 ¦",
		`s = "if" c [ "else" s ]`:     "s: if c s_1 ¶ s_1: else s ¦",
		`s = "a", { "b", c } ; (* *)`: "s: a s_1 ¶ s_1: b c s_1 ¦",
		`s: ('+' | '-') s_1? x*`:      "s: s_2 s_3 s_4 ¶ s_2: + ¦ - ¶ s_3: s_1 ¦ ¶ s_4: x s_4 ¦",
		`s: (a ';')+`:                 "s: s_3 ¶ s_1: a ; ¶ s_2: s_1 s_2 ¦ ¶ s_3: s_1 s_2",
		`e -> t { op t }`:             "e: t { op t }",
		`F -> ( F ) | F + F | "id"`:   "F: ( F ) ¦ F + F ¦ id",
	})
	for dialect, want := range map[notation.Dialect]string{notation.EBNF: "e: t e_1 ¶ e_1: , t e_1 ¦", notation.Plain: "e: t { , t }"} {
		for _, text := range []string{"e -> t { , t }", "e -> t { ',' t }"} {
			reading, _ := notation.Read(lexer.NewSource("g", text), dialect)
			assert.Equal(t, want, outline(reading.Grammar))
		}
	}
}

func TestDollarIsTheEndOnlyInAnAugmentedGrammar(t *testing.T) {
	for text, isEnd := range map[string]bool{
		"S -> E $\nE -> a": true, "S -> a '$'": false, "S -> S $ | a $": false, "S -> a $ | b": false, "S -> E $\nE -> $": false,
	} {
		assert.Equal(t, isEnd, grammartest.Read(t, text).Productions[0].Body[1] == grammar.End, text)
	}
}

func TestDoubtfulReadingsAreWarnedOf(t *testing.T) {
	for text, want := range map[string]string{
		"S -> a x\nA b c":                     "g:2:1: warning: this line has no head and arrow",
		"S -> a A A -> b":                     "g:1:12: warning: a rule for A is taken to start in the middle",
		"S -> a \\\n  b":                      `g:1:8: warning: this \ is read as a terminal`,
		"S -> a B":                            "g:1:8: warning: B has no rule",
		"s -> a exrp\nexpr -> b":              "g:1:8: warning: exrp has no rule",
		"s -> a s | empty":                    "g:1:12: warning: empty has no rule",
		"S -> a # a remark":                   "g:1:8: warning: # is read as a terminal",
		"S->abS|ε":                            "g:1:4: warning: ab is read as one terminal",
		"S->aSb|ab":                           "g:1:8: warning: ab is split into the terminals a b",
		"S -> aS b | c":                       "g:1:6: warning: aS is read as one terminal",
		"E -> E '+' x | ( E ) | x":            "g:1:16: warning: in EBNF these brackets only group",
		"E -> x ( + | - ) x":                  `g:1:12: warning: in plain BNF this "|" ends an alternative`,
		"d -> 0 | ... | 9":                    "g:1:10: warning: ... is read as a terminal",
		"S -> A B ;\nA -> a\nB -> b ;":        `g:2:6: warning: this rule does not end in ";"`,
		"op -> & | |":                         "g:1:11: warning: op -> ε appears twice",
		"S -> a\nT -> b":                      "g:2:1: warning: T is unreachable",
		"S -> a | T\nT -> T b":                "g:2:1: warning: T is unproductive",
		`s = ( "a" b ) { "c" }`:               "g:1:15: warning: this { has no quotes",
		"s = '+' t .\nt = '-' | u\nu = '*' x": "g:1:11: warning: this . has no quotes",
	} {
		reading, mistakes := read(text)
		require.Empty(t, mistakes, text)
		if assert.NotEmpty(t, reading.Warnings, text) {
			assert.Contains(t, reading.Warnings[0].Error(), want)
		}
	}
}

func TestEachMistakeIsOneMessage(t *testing.T) {
	for text, want := range map[string]string{
		"":                      "g:1:1: error: there is no grammar here",
		"Exercise 3\nS -> a":    "g:1:1: error: expected a rule",
		"S -> a\nA B -> c":      "g:2:1: error: the left side of a rule must be one name",
		"-> a":                  "g:1:1: error: this rule has no name",
		"ε -> a":                "g:1:1: error: ε is the empty string",
		"T -> T -> T | int":     "g:1:8: error: this arrow may start a rule, or may be a terminal",
		"S -> 'a\nT -> b":       "g:1:6: error: this quote is not closed",
		"S -> '+' ( a [ b )":    `g:1:14: error: this "[" has no matching "]"`,
		"S -> '+' a ) b )":      `g:1:12: error: this ")" closes nothing`,
		"S -> '+' | * a":        `g:1:12: error: in EBNF "*" is an operator`,
		"S -> '+' f ( )":        "g:1:12: error: in EBNF these brackets are operators",
		`d = "0" .. "9"`:        "g:1:9: error: ranges of characters are not supported",
		"S -> a !error":         "g:1:8: error: an error production needs a message",
		"S -> a !error 'no' b":  "g:1:20: error: !error and its message must come last",
		"S -> '\x1b[2J'":        "g:1:6: error: the invisible character U+001B",
		"S -> a \u202e b":       "g:1:8: error: the invisible character U+202E",
		"/* a remark\nS -> a b": "g:1:1: error: this comment has no",

		"S -> '+'" + strings.Repeat("(", 100_000): "limit of 100 levels",
		"S -> a" + strings.Repeat(" | a", 5000):   "limit of 5000 productions",
		"S ->" + strings.Repeat(" a", 100_001):    "limit of 100000 symbols",
		"S -> " + strings.Repeat("a", 201):        "limit of 200 characters",
	} {
		if _, mistakes := read(text); assert.Len(t, mistakes, 1, want) {
			assert.Contains(t, mistakes[0].Error(), want)
		}
	}
}

func checkReadsBack(t *testing.T, g *grammar.Grammar) {
	t.Helper()
	written := strings.Join(notation.Write(g), "\n")
	require.Equal(t, outline(g), outline(grammartest.Read(t, written)), written)
}

func TestAwkwardTerminalsReadBack(t *testing.T) {
	names := strings.Fields(`a S Sa aS ab | || $ # . ; , : = -> ::= ( ) { * + ? ε eps λ ' " '" \ \" <S> <x> S' /* */ (* *) // !error - a-b 1 .. ∈ “`)
	start, random := grammar.Symbol{Name: "S", Kind: grammar.Nonterminal}, rand.New(rand.NewPCG(1, 1))
	for range 5000 {
		productions := make([]grammar.Production, 1+random.IntN(2))
		for i := range productions {
			productions[i].Head = start
			for range random.IntN(4) {
				productions[i].Body = append(productions[i].Body, grammar.Symbol{Name: names[random.IntN(len(names))], Kind: grammar.Terminal})
			}
		}
		checkReadsBack(t, grammar.New(productions))
	}
}

func FuzzRead(f *testing.F) {
	for _, seed := range []string{
		"E->TE'\nE'->+TE'|ε", "1. <a b> ::= x <a b> | ''\n2 | y", `s = "a", { "b" | c }+ [ d ]? ; (* x *)`, "S : a = b !error 'm'\n ;", "S -> E $; E -> a || b",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		reading, mistakes := read(strings.ToValidUTF8(text, "?"))
		if reading == nil {
			require.NotEmpty(t, mistakes[0].Error())
			return
		}
		for _, warning := range reading.Warnings {
			require.NotPanics(t, func() { reading.Source.Slice(warning.Span) })
		}
		checkReadsBack(t, reading.Grammar)
	})
}
