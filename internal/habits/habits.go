// Package habits recognizes what people bring along from other languages, spreadsheets and handwriting.
//
// Each habit is a row of one table: a pattern of tokens, a message, and what to write instead. A row is looked at
// only when the parser has found a fault within its pattern, and package repair shows a fix only if the parser accepts it.
package habits

import (
	"slices"
	"strings"
	"sync"

	"calc/internal/fault"
	"calc/internal/fix"
	"calc/lexer"
)

// Finding is the message for a habit, with a fix for each of its readings.
type Finding struct {
	*lexer.Diagnostic
	// StandIn lets the parse go on past a habit for which there is no fix. It is never shown.
	StandIn []lexer.Edit
	// Doubtful means that a slip of one token often looks the same.
	Doubtful bool
}

// habit is a row of the table. pattern.go explains patterns and templates.
type habit struct {
	pattern string
	message string // a template
	write   string // a template for the fix, if one will always do
	// refine looks further where a pattern cannot, and may offer fixes. It reports whether this is the habit after all.
	refine func(*match) bool
}

// How much of a statement is looked at after its fault, and how many steps matching may take.
const (
	tokensAhead = 400
	maxSteps    = 200_000
)

// scene is the text around a fault.
type scene struct {
	source *lexer.Source
	fault  fault.Fault
	tokens []lexer.Token
	found  int    // the index of the fault's token
	reach  int    // and of the first that a match must get to
	file   string // the start of the program, in which to look for definitions
	steps  int
}

// Find returns the habits that may explain a fault, the likeliest first. It looks at source from a given token on.
func Find(source *lexer.Source, from lexer.Pos, f fault.Fault, file string) (findings []Finding) {
	s := newScene(source, from, f)
	s.file = file[:min(len(file), 64<<10)]
	s.reach = s.found
	for i := s.found - 1; i > 0 && i >= s.found-3 && !fault.StartsOperand(f.Found.Kind); i-- {
		if s.is(i, lexer.Name) && s.is(i-1, lexer.RightParen) && !s.touches(i) {
			s.reach = i // the parser took the s of "if (x) s += 1" for a unit, and so noticed late
		}
	}
	for i, pattern := range patterns() {
		row := table[i]
		if !s.mayMatch(pattern) {
			continue
		}
		for start := 0; start <= s.found; start++ {
			if m := s.matchAt(pattern, start); m != nil && m.apply(row) {
				findings = append(findings, m.Finding)
				break
			}
		}
	}
	return findings
}

// patterns holds the words of each row's pattern.
var patterns = sync.OnceValue(func() (words [][]string) {
	for _, row := range table {
		words = append(words, strings.Fields(row.pattern))
	}
	return words
})

// newScene scans the statement of the fault. Each token is scanned on its own, since a habit is not calc,
// and what calc makes of a token's neighbours does not apply.
func newScene(source *lexer.Source, from lexer.Pos, f fault.Fault) *scene {
	s := &scene{source: source, fault: f, found: -1}
	for depth := 0; ; {
		token := scanAt(source, from)
		if from = token.End; s.found < 0 && (token.End > f.Found.Start || token.Kind == lexer.EOF) {
			s.found = len(s.tokens)
		}
		depth += bracketChange(token.Kind)
		goesOn := token.Kind == lexer.Newline && (depth > 0 || len(s.tokens) > 0 && s.tokens[len(s.tokens)-1].Kind == lexer.Comma)
		switch {
		case goesOn && s.found != len(s.tokens):
		case goesOn && depth > 0 && scanAt(source, scanAt(source, from).End).Kind == lexer.Assign: // perhaps a keyword argument
		case token.Kind == lexer.Newline && s.found < 0:
			s.tokens, depth = s.tokens[:0], 0
		default:
			s.tokens = append(s.tokens, token)
			if token.Kind == lexer.EOF || token.Kind == lexer.Newline || s.found >= 0 && len(s.tokens) > s.found+tokensAhead {
				return s
			}
		}
	}
}

func scanAt(source *lexer.Source, pos lexer.Pos) lexer.Token {
	scanner := lexer.NewScanner(source)
	scanner.Seek(pos)
	return scanner.Next()
}

func bracketChange(kind lexer.Kind) int {
	switch kind {
	case lexer.LeftParen, lexer.LeftBracket:
		return 1
	case lexer.RightParen, lexer.RightBracket:
		return -1
	}
	return 0
}

// token returns tokens[i], or the end of the line if there is none.
func (s *scene) token(i int) lexer.Token {
	if i < 0 || i >= len(s.tokens) {
		at := s.tokens[min(max(i, 0), len(s.tokens)-1)].Start
		return lexer.Token{Kind: lexer.Newline, Span: lexer.Span{Start: at, End: at}}
	}
	return s.tokens[i]
}

func (s *scene) is(i int, kinds ...lexer.Kind) bool { return slices.Contains(kinds, s.token(i).Kind) }
func (s *scene) typed(i int) string                 { return s.source.Slice(s.token(i).Span) }
func (s *scene) touches(i int) bool                 { return s.token(i-1).End == s.token(i).Start }

// among reports whether word is one of those that "|" separates.
func among(word, words string) bool {
	for w := range strings.SplitSeq(words, "|") {
		if w == word {
			return true
		}
	}
	return false
}

// lookUp finds a word in a list such as "PI=pi|log=ln".
func lookUp(word, pairs string) (meant string, found bool) {
	for pair := range strings.SplitSeq(pairs, "|") {
		if typed, meant, _ := strings.Cut(pair, "="); typed == word {
			return meant, true
		}
	}
	return "", false
}

// apply words a row for a match, and reports whether it holds.
func (m *match) apply(row habit) bool {
	m.Diagnostic = &lexer.Diagnostic{Source: m.source, Span: m.span(run{m.start, m.end}), Message: m.expand(row.message)}
	if m.first.to > 0 { // point at what is foreign, rather than at an operand before it
		m.Diagnostic.Start = m.token(m.first.from).Start
	}
	if row.write != "" {
		m.offer("write", row.write)
	}
	return row.refine == nil || row.refine(m)
}

// offer adds a fix that turns the match into a template.
func (m *match) offer(label, template string) { m.offerEdits(label, m.edits(template)...) }

func (m *match) offerEdits(label string, edits ...lexer.Edit) {
	m.Fixes = append(m.Fixes, lexer.Fix{Label: label, Edits: edits})
}

// withoutFix gives advice in words, and a template that stands in for the match.
func withoutFix(standIn string, advice ...string) func(*match) bool {
	return func(m *match) bool {
		m.StandIn, m.Help = m.edits(standIn), advice
		return true
	}
}

// withdraw keeps the first fix only as a stand-in.
func (m *match) withdraw(advice ...string) bool {
	if m.Help = append(m.Help, advice...); len(m.Fixes) > 0 {
		m.StandIn, m.Fixes = m.Fixes[0].Edits, nil
	}
	return true
}

// removeLine deletes the statement that has been matched.
func removeLine(m *match) bool {
	m.offerEdits("remove it", fix.Delete(m.span(run{m.start, m.end})))
	return true
}

// unusedName returns a name that the program does not have.
func (s *scene) unusedName(name string) string {
	for strings.Contains(s.file, name) {
		name += "_"
	}
	return name
}
