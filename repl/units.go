package repl

import (
	"context"
	"slices"
	"strings"

	"calc/internal/unit"
	"calc/lexer"
)

// listUnits is :units, which lists every unit by what it measures, or those that have a word in their names.
func (s *session) listUnits(_ context.Context, word string) error {
	if word != "" {
		return s.searchUnits(word)
	}
	var rows [][2]string
	for _, entry := range unit.Entries() {
		i := slices.IndexFunc(rows, func(row [2]string) bool { return row[0] == entry.Measures })
		if i < 0 {
			i, rows = len(rows), append(rows, [2]string{entry.Measures})
		}
		rows[i][1] += " " + entry.Spellings[0] + " " + strings.Join(entry.Prefixed, " ")
	}
	s.table("Units", rows)
	s.confirm(":units WORD searches names and what they measure, and :help km explains one")
	return nil
}

func (s *session) searchUnits(word string) error {
	has := func(text string) bool { return strings.Contains(strings.ToLower(text), strings.ToLower(word)) }
	var rows [][2]string
	add := func(entry unit.Entry) {
		if !slices.ContainsFunc(rows, func(row [2]string) bool { return row[0] == entry.Spellings[0] }) {
			rows = append(rows, [2]string{entry.Spellings[0], describeUnit(entry)})
		}
	}
	for _, name := range append(unit.Readings(word), word) {
		if entry, found := unit.Explain(name); found {
			add(entry)
		}
	}
	const shortestPart = 3 // a shorter word is found inside most names
	for _, entry := range unit.Entries() {
		if (len(word) >= shortestPart || rows == nil) && (has(entry.Measures) || slices.ContainsFunc(entry.Spellings, has)) {
			add(entry)
		}
	}
	if rows == nil {
		return unknown("no unit matches", word, unit.Spellings(), ":units lists them")
	}
	s.table("Units", rows)
	return nil
}

func describeUnit(entry unit.Entry) string {
	text := entry.Measures + ": " + entry.Definition + " (" + entry.Source + ")"
	if others := entry.Spellings[1:]; len(others) > 0 {
		text += "; also " + strings.Join(others, ", ")
	}
	if entry.Prefixed != nil {
		text += "; with prefixes: " + strings.Join(entry.Prefixed, ", ")
	}
	return text
}

// unitHelp explains the unit of that name, if there is one. It may also be the name of something else.
func (s *session) unitHelp(word string) {
	if entry, found := unit.Explain(word); found {
		s.entry(entry.Spellings[0], "A unit of "+describeUnit(entry)+".", "")
	} else if readings := unit.Readings(word); readings != nil {
		s.entry(word, "People use this word for units of several sizes. Write "+strings.Join(readings, " or ")+".", "")
	}
}

// unitCompletions returns the last word of a unit that ends text, and all that may stand there.
func unitCompletions(text string) (prefix string, words []string) {
	tokens := tokensOf(text)
	last := len(tokens) - 1
	if last < 1 || tokens[last].Kind != lexer.Unit || int(tokens[last].End) < len(text) {
		return "", nil
	}
	parts, err := unit.Words(tokens[last].Value)
	if err != nil {
		return "", nil
	}
	switch words = unit.Spellings(); {
	case len(parts) > 1:
	case tokens[last-1].Kind == lexer.To:
		words = append(words, "hex", "bin", "oct")
	default:
		words = append(words, keywords()...)
	}
	return parts[len(parts)-1].Text, words
}

// isUnit reports whether a token is a unit that exists. Any other may just be unfinished.
func isUnit(token lexer.Token) bool {
	if token.Kind != lexer.Unit {
		return false
	}
	_, err := unit.Parse(token.Value)
	return err == nil || unit.IsNotation(token.Value)
}
