package notation

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"calc/internal/grammar"
)

// splitWords finds the symbols in words such as aSb, where no spaces separate them.
func (r *reader) splitWords() {
	w := &wordSplitter{reader: r, unspaced: !slices.ContainsFunc(r.rules, spacesSymbols), shortHeads: true}
	for name := range r.heads {
		w.shortHeads = w.shortHeads && isCapital(name)
		w.angledHeads = w.angledHeads || !startsWithWordChar(name)
		w.longestHead = max(w.longestHead, utf8.RuneCountInString(name))
	}
	// In "A -> Apple | B" there are no spaces between symbols only because there are no sequences.
	w.unspaced = w.unspaced && (!r.rules[0].arrow.spaced || r.touches() || r.anyToken(w.looksRunTogether))
	for _, rule := range r.rules {
		var body []token
		for i, t := range rule.body {
			body = append(body, w.split(t, rule, i)...)
		}
		rule.body = body
	}
	if r.runTogether = w.unspaced && (w.didSplit || r.touches()); r.runTogether {
		r.note("There are no spaces between symbols, so the text was split at the heads, longest first, and at punctuation.")
		if w.shortHeads {
			r.splitLetters()
		}
	} else if r.Dialect == Plain && r.touches() {
		r.note("Symbols that touch were split at punctuation.")
	}
}

type wordSplitter struct {
	*reader
	unspaced    bool // no alternative has a space between two symbols
	shortHeads  bool // every head is like S, E' or A1
	angledHeads bool
	longestHead int
	didSplit    bool
}

// adjoins reports whether tokens[i] and the token before it are in one alternative.
func adjoins(tokens []token, i int) bool {
	isSymbol := func(t token) bool { return t.kind != 0 && t.kind != bar && t.kind != errorMark }
	return isSymbol(at(tokens, i-1)) && isSymbol(at(tokens, i))
}

func spacesSymbols(rule *rule) bool {
	for i, t := range rule.body {
		if t.spaced && !t.startsLine && adjoins(rule.body, i) {
			return true
		}
	}
	return false
}

// touches reports whether some bare name has another symbol right beside it.
func (r *reader) touches() bool {
	for _, rule := range r.rules {
		for i, t := range rule.body {
			if !t.spaced && adjoins(rule.body, i) && (t.isName() || rule.body[i-1].isName()) {
				return true
			}
		}
	}
	return false
}

// looksRunTogether accepts aSb and TermRest, but not Apple for the head A, nor IntType for the head Type.
func (w *wordSplitter) looksRunTogether(t token) bool {
	if t.kind != word {
		return false
	}
	pieces := w.cutAtHeads(t)
	others := slices.DeleteFunc(slices.Clone(pieces), func(piece token) bool { return w.isHead(piece.text) })
	isOneWord := len(pieces) == 2 && len(others) == 1 && isCapital(pieces[0].text) && len(others[0].text) > 2 && !isExerciseText(others[0].text)
	return len(pieces) > max(1, len(others)) && !isOneWord && !slices.ContainsFunc(others, func(piece token) bool {
		return len(piece.text) > 1 && piece.text != strings.ToLower(piece.text) && (!w.shortHeads || piece.text == strings.ToUpper(piece.text))
	})
}

// isExerciseText accepts the likes of abc and 001, which are hardly the ends of words.
func isExerciseText(text string) bool { return strings.Trim(text, "abcdxyz01") == "" }

// isCapital reports whether name is one capital letter, perhaps with digits and primes.
func isCapital(name string) bool {
	first, size := utf8.DecodeRuneInString(name)
	return unicode.IsUpper(first) && !strings.ContainsFunc(name[size:], unicode.IsLetter)
}

// split returns the symbols in t, which is token i of the rule.
func (w *wordSplitter) split(t token, rule *rule, i int) []token {
	whole := []token{t}
	if !t.isName() || w.isHead(t.text) || isEmptyWord(t.text) {
		return whole
	}
	if t.kind == angled {
		return w.splitAngled(t)
	}
	pieces := w.cutAtHeads(t)
	if len(pieces) == 1 || isTokenName(t.text, pieces, w.isHead) {
		return whole
	}
	heads := slices.DeleteFunc(slices.Clone(pieces), func(piece token) bool { return !w.isHead(piece.text) })
	onlyHeads := len(heads) > 0 && len(heads)+strings.Count(t.text, "-") == len(pieces)
	// A lower-case head such as term can be part of another word by chance.
	capitalized := slices.ContainsFunc(heads, func(head token) bool { return head.text != strings.ToLower(head.text) })
	if w.unspaced && (w.shortHeads || capitalized || onlyHeads || !rule.arrow.spaced && !w.angledHeads) {
		w.didSplit = true
		return pieces
	}
	// Elsewhere there are spaces, so a word is cut only if it looks just like aSb, and never in silence.
	if !onlyHeads && !(w.shortHeads && len(heads) > 0 && !slices.ContainsFunc(pieces, w.isNeitherHeadNorLetter)) {
		return whole
	}
	var apart []string
	for _, piece := range pieces {
		apart = append(apart, piece.text)
	}
	if standsAlone(rule.body, i) || onlyHeads && strings.ContainsFunc(t.text, isPrime) {
		w.warn(t.Span, fmt.Sprintf("%s is split into %d symbols: %s", t.text, len(pieces), strings.Join(apart, " ")),
			"if it is one terminal, quote it: "+grammar.Quote(t.text))
		return pieces
	}
	w.warn(t.Span, t.text+" is read as one terminal", "if it is several symbols, write "+strings.Join(apart, " "))
	return whole
}

func (w *wordSplitter) isNeitherHeadNorLetter(piece token) bool {
	first, size := utf8.DecodeRuneInString(piece.text)
	return !w.isHead(piece.text) && (size < len(piece.text) || unicode.IsUpper(first) || isPrime(first) || first == '_')
}

// standsAlone reports whether the alternative around tokens[i] has no spaces in it.
func standsAlone(tokens []token, i int) bool {
	const reach = 50
	for j := i; j > i-reach && adjoins(tokens, j); j-- {
		if tokens[j].spaced {
			return false
		}
	}
	for j := i + 1; j < i+reach && adjoins(tokens, j); j++ {
		if tokens[j].spaced {
			return false
		}
	}
	return true
}

// isTokenName recognizes NUMBER and Id, which hold the heads E and I only by chance.
func isTokenName(text string, pieces []token, isHead func(string) bool) bool {
	if !slices.ContainsFunc(pieces, func(piece token) bool { return !isHead(piece.text) }) {
		return false
	}
	return isFamiliar(text) && (len(text) > 2 || text[0] == 'I') ||
		text == strings.ToUpper(text) && slices.ContainsFunc(pieces, func(piece token) bool {
			return !isHead(piece.text) && len(piece.text) > 1 && unicode.IsUpper(rune(piece.text[0])) && unicode.IsUpper(rune(piece.text[1]))
		})
}

// cutAtHeads cuts a word at each head, longest first, and at hyphens.
func (w *wordSplitter) cutAtHeads(t token) []token {
	var bounds []int
	for offset := range t.text {
		bounds = append(bounds, offset)
	}
	bounds = append(bounds, len(t.text))
	var pieces []token
	done := 0
	for from := 0; from < len(bounds)-1; from++ {
		kind, to := word, min(from+w.longestHead, len(bounds)-1)
		for to > from && !(w.isHead(t.text[bounds[from]:bounds[to]]) && !startsWithPrime(t.text[bounds[to]:])) {
			to--
		}
		if t.text[bounds[from]] == '-' {
			kind, to = mark, from+1
		}
		if to > from {
			if done < bounds[from] {
				pieces = append(pieces, t.part(word, done, bounds[from]))
			}
			pieces = append(pieces, t.part(kind, bounds[from], bounds[to]))
			done, from = bounds[to], to-1
		}
	}
	if done < len(t.text) {
		pieces = append(pieces, t.part(word, done, len(t.text)))
	}
	return pieces
}

func startsWithPrime(text string) bool {
	char, _ := utf8.DecodeRuneInString(text)
	return isPrime(char)
}

// splitAngled reads the <T> of List<T> as three symbols, in a grammar whose heads have no angle brackets.
func (w *wordSplitter) splitAngled(t token) []token {
	end := len(t.text) - 1
	if w.angledHeads || t.text[0] != '<' || t.text[end] != '>' || !w.isHead(t.text[1:end]) {
		return []token{t}
	}
	w.warn(t.Span, fmt.Sprintf("%s is read as three symbols, since no head has angle brackets", t.text),
		"write a nonterminal in the same way everywhere")
	return []token{t.part(mark, 0, 1), t.part(word, 1, end), t.part(mark, end, end+1)}
}
