// Package notation reads grammars as people copy them from books and slides, and writes them back.
//
// Notations differ, so reading goes in passes, each of which can look at the whole text:
// scan.go finds the tokens, rules.go the heads, terminators.go the ends of the rules, dialect.go
// chooses between BNF and EBNF, words.go and punctuation.go find the symbols, and body.go builds the
// productions. Each choice leaves a note, and each doubtful choice a warning: doubts.go, marks.go,
// names.go and paste.go look for what the writer probably meant otherwise.
package notation

import (
	"cmp"
	"fmt"
	"slices"

	"calc/internal/grammar"
	"calc/internal/spelling"
	"calc/lexer"
)

// Textbook is the name of this package's notation.
const Textbook = "textbook"

// Dialect says what bare brackets and * + ? mean.
type Dialect uint8

// The dialects.
const (
	Detect Dialect = iota // choose by the way in which the grammar uses quotes
	Plain                 // they are terminals
	EBNF                  // they are operators
)

// Limits on the text, besides those of package grammar.
const (
	MaxBytes   = 2 << 20
	maxTokens  = 300_000
	maxName    = 200
	maxNesting = 100

	maxWarnings = 20
)

// Reading is a grammar, with an account of how its text was understood.
type Reading struct {
	Grammar  *grammar.Grammar
	Source   *lexer.Source
	Notation string // its name for --notation
	Dialect  Dialect
	Notes    []string
	Warnings []*lexer.Diagnostic
}

type reader struct {
	Reading
	errors []*lexer.Diagnostic
	said   map[string]bool
	start  string

	rules []*rule
	heads map[string]grammar.Symbol // by canonical name

	hasQuotes   bool // some terminal is in quotes
	runTogether bool // symbols are written with no spaces between them

	guessedDialect   bool
	dependsOnDialect *bool      // the verdict, once that has been asked
	disguises        []disguise // once they are needed
}

// Read reads a grammar, or returns what is wrong with it.
func Read(source *lexer.Source, dialect Dialect) (*Reading, []*lexer.Diagnostic) {
	return ReadFrom(source, dialect, "")
}

// ReadFrom is Read with a start symbol, unless that is "".
func ReadFrom(source *lexer.Source, dialect Dialect, start string) (*Reading, []*lexer.Diagnostic) {
	r := &reader{Reading: Reading{Source: source, Notation: Textbook, Dialect: dialect}, start: start, said: map[string]bool{}}
	var tokens []token
	for _, pass := range []func(){
		func() { tokens = r.scan() },
		func() { r.findRules(tokens) },
		r.dropTerminators, r.chooseDialect, r.splitWords, r.joinPunctuation, r.buildProductions, r.lint, r.raiseDoubts,
	} {
		if pass(); len(r.errors) > 0 {
			return nil, inOrder(r.errors)
		}
	}
	inOrder(r.Warnings)
	return &r.Reading, nil
}

// FindStart returns the head that a name means, with or without its angle brackets.
func FindStart(name string, heads []string) (string, error) {
	for _, spelled := range []string{name, "<" + name + ">", "⟨" + name + "⟩"} {
		for _, head := range heads {
			if grammar.Canonical(head) == grammar.Canonical(spelled) {
				return head, nil
			}
		}
	}
	if meant, found := spelling.Nearest(name, heads); found {
		return "", fmt.Errorf("the start symbol %s has no rule; did you mean %s?", name, meant)
	}
	return "", fmt.Errorf("the start symbol %s has no rule", name)
}

func inOrder(diagnostics []*lexer.Diagnostic) []*lexer.Diagnostic {
	slices.SortStableFunc(diagnostics, func(a, b *lexer.Diagnostic) int { return cmp.Compare(a.Start, b.Start) })
	return diagnostics
}

func (r *reader) fail(span lexer.Span, message string, help ...string) {
	if len(r.errors) < lexer.MaxErrors {
		r.errors = append(r.errors, &lexer.Diagnostic{Source: r.Source, Span: span, Message: message, Help: help})
	}
}

func (r *reader) failLimit(span lexer.Span, limit int, unit string) {
	r.fail(span, fmt.Sprintf("the grammar passes the limit of %d %s", limit, unit))
}

// warn gives each message once, and no more than a screenful of them.
func (r *reader) warn(span lexer.Span, message string, help ...string) {
	if r.said[message] || len(r.Warnings) > maxWarnings {
		return
	}
	r.said[message] = true
	if len(r.Warnings) == maxWarnings {
		message, help = fmt.Sprintf("more is doubtful, but warnings stop at the limit of %d", maxWarnings), nil
	}
	r.Warnings = append(r.Warnings, &lexer.Diagnostic{Source: r.Source, Span: span, Warning: true, Message: message, Help: help})
}

func (r *reader) note(message string) {
	if !r.said[message] {
		r.said[message] = true
		r.Notes = append(r.Notes, message)
	}
}

// head returns the nonterminal that name spells, if it heads a rule.
func (r *reader) head(name string) (grammar.Symbol, bool) {
	symbol, found := r.heads[grammar.Canonical(name)]
	return symbol, found
}

func (r *reader) isHead(name string) bool {
	_, found := r.head(name)
	return found
}

// anyToken reports whether some token of some body passes the test.
func (r *reader) anyToken(test func(token) bool) bool {
	return slices.ContainsFunc(r.rules, func(rule *rule) bool { return slices.ContainsFunc(rule.body, test) })
}
