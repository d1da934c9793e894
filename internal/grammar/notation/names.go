package notation

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/agnivade/levenshtein"
	"golang.org/x/text/unicode/norm"

	"calc/internal/grammar"
)

// maxCompared bounds the search for misspellings, which compares each terminal with each head.
const maxCompared = 200_000

// checkWord looks at a terminal that may be a nonterminal gone wrong, several symbols, or a range.
func (d *doubter) checkWord(a alternative, t token) {
	if t.kind != word || d.said["word "+t.text] {
		return
	}
	d.said["word "+t.text] = true
	noRule, keep := t.text+" has no rule, so it is read as a terminal", d.keep(t.text)
	stem := strings.TrimRight(strings.TrimSuffix(t.text, "opt"), "_-")
	switch meant := d.misspelt(t.text, a.head); {
	case strings.HasSuffix(t.text, "opt") && d.isHead(stem):
		d.doubt(t.Span, noRule, "if it is an optional "+stem+", add the rule "+t.text+" -> "+stem+" | ε", keep)
	case meant != "":
		d.doubt(t.Span, noRule, "did you mean "+meant+"?", keep)
	case isRange(t.text):
		d.doubt(t.Span, t.text+" is read as one terminal, not as a range", "list the alternatives, or use one terminal such as DIGIT", "if [ ] hold a class of characters, use --notation w3c")
	case d.looksLikeLetters(t.text):
		d.doubt(t.Span, t.text+" is read as one terminal", "if it is several, write "+strings.Join(strings.Split(t.text, ""), " "),
			"if it is one, write "+grammar.Quote(t.text))
	case d.looksLikeHead(t.text):
		d.doubt(t.Span, noRule, "if it is a nonterminal, give it a rule", keep)
	}
}

// misspelt returns the head from which a terminal differs by one slip, by its case, or by letters that look alike.
// NUMBER beside number, and the keyword of Print -> print x, are meant.
func (d *doubter) misspelt(text, owner string) string {
	if len(d.heads)*len(d.terminals) > maxCompared {
		return ""
	}
	length, isPlainKeyword := utf8.RuneCountInString(text), isKeyword(text) && !startsUpper(text)
	for _, symbol := range d.Grammar.Nonterminals {
		head := symbol.Name
		switch {
		case d.Grammar.Helpers[symbol] != 0:
		case plainLetters(head) == plainLetters(text):
			return head
		case length < 3 || len(head) < 3 || isPlainKeyword || (text == strings.ToUpper(text)) != (head == strings.ToUpper(head)):
		case simplified(head) == simplified(text):
			isKeywordOfRule := slices.ContainsFunc(d.byHead[head], func(a alternative) bool { return at(a.tokens, 0).text == text })
			if !isKeywordOfRule && (head != owner || len(d.byHead[head]) > 1) {
				return head
			}
		case startsUpper(head) == startsUpper(text) && max(length, len(head)) > 3 && isOneSlip(head, text):
			return head
		}
	}
	return ""
}

// isOneSlip accepts one letter more, less or changed, or two neighbours swapped.
func isOneSlip(a, b string) bool {
	for i := 0; len(a) == len(b) && i+1 < len(a); i++ {
		if a[i] != b[i] && a[i] == b[i+1] && a[i+1] == b[i] && a[:i] == b[:i] && a[i+2:] == b[i+2:] {
			return true
		}
	}
	return max(len(a)-len(b), len(b)-len(a)) < utf8.UTFMax && levenshtein.ComputeDistance(a, b) == 1
}

func simplified(name string) string {
	return strings.ToLower(strings.ReplaceAll(strings.ReplaceAll(name, "-", ""), "_", ""))
}

// plainLetters undoes ligatures, subscripts and mathematical italics, and the Greek and Cyrillic twins of Latin letters.
func plainLetters(name string) string {
	if !strings.ContainsFunc(name, func(char rune) bool { return char > unicode.MaxASCII }) {
		return name
	}
	twins, latin := []rune("ΑΒΕΖΗΙΚΜΝΟΡΤΥΧοАВЕКМНОРСТХЅІаеорсухі"), "ABEZHIKMNOPTYXoABEKMHOPCTXSIaeopcyxi"
	return strings.Map(func(char rune) rune {
		if i := slices.Index(twins, char); i >= 0 {
			return rune(latin[i])
		}
		return char
	}, norm.NFKC.String(name))
}

// looksLikeLetters recognizes the xy and 01 of an exercise, whose terminals are single characters.
func (d *doubter) looksLikeLetters(text string) bool {
	if len(text) < 2 || isKeyword(text) || strings.ContainsFunc(text, func(char rune) bool {
		return char > unicode.MaxASCII || !unicode.IsLower(char) && !unicode.IsDigit(char)
	}) {
		return false
	}
	if unicode.IsLetter(rune(text[0])) && isNumber(text[1:]) && !d.terminals[text[:1]] {
		return false // t1 and t2
	}
	allKnown := !strings.ContainsFunc(text, func(char rune) bool { return !d.terminals[string(char)] })
	if !d.shortHeads {
		return !isNumber(text) && (allKnown && len(d.terminals) < 10 || strings.Trim(text, "abc") == "" && len(text) < 3 || strings.Trim(text, "xyz") == "")
	}
	hasWords := slices.ContainsFunc(d.Grammar.Terminals, func(s grammar.Symbol) bool { return len(s.Name) > 3 && !isExerciseText(s.Name) })
	return allKnown || isExerciseText(text) || !hasWords && (len(text) == 2 || !strings.ContainsAny(text[1:], "aeiou"))
}

// looksLikeHead recognizes a Capitalized word where only heads are written so.
func (d *doubter) looksLikeHead(text string) bool {
	isCapitalized := func(name string) bool { return startsUpper(name) && name != strings.ToUpper(name) }
	if !isCapitalized(text) || !isCapitalized(d.Grammar.Start().Name) || isFamiliar(text) {
		return false
	}
	capitalized, lower := 0, 0
	for terminal := range d.terminals {
		if isCapitalized(terminal) {
			capitalized++
		} else if startsWithWordChar(terminal) {
			lower++
		}
	}
	return capitalized <= min(lower, 2)
}

// isKeyword reports whether text is a usual terminal: a familiar token, or a short word of some language.
func isKeyword(text string) bool {
	return isFamiliar(text) || slices.Contains(strings.Fields(
		"as at by go is it no on up eq ne lt le gt ge lp rp lb rb nl fn def end new add sub mul neg xor set get put try val ref rec use "+
			"case char bool void type call read print until with from step skip goto float list"), strings.ToLower(text))
}

func startsUpper(text string) bool {
	first, _ := utf8.DecodeRuneInString(text)
	return unicode.IsUpper(first)
}
