package unit

// What help, the manual and messages say of units.

import (
	"slices"
	"strings"

	"calc/internal/spelling"
)

// An Entry describes a unit.
type Entry struct {
	Spellings  []string
	Prefixed   []string // one spelling for each prefix that it takes
	Measures   string   // "length"
	Definition string   // "12 in"
	Source     string
}

// Entries describes the units that have no prefix, in the order of the table.
func Entries() []Entry {
	entries := make([]Entry, len(table))
	for i := range table {
		entries[i], _ = Explain(table[i].spellings(&prefixes[0])[0])
	}
	return entries
}

// Explain describes the unit that word names.
func Explain(word string) (e Entry, found bool) {
	n := lookup(word)
	if n == nil {
		return Entry{}, false
	}
	_, measures, _ := strings.Cut(Must(word).Describe(), " ")
	e = Entry{Spellings: unique(n.spellings(n.prefix)), Measures: measures, Definition: n.definition(), Source: n.source}
	for i := 1; i < len(prefixes) && n.prefix.symbol == ""; i++ {
		if n.takes(&prefixes[i]) {
			e.Prefixed = append(e.Prefixed, n.spellings(&prefixes[i])[0])
		}
	}
	return e, true
}

func unique(words []string) (kept []string) {
	for _, word := range words {
		if !slices.Contains(kept, word) {
			kept = append(kept, word)
		}
	}
	return kept
}

func (n *named) definition() string {
	size, of := n.row.size, n.of
	switch {
	case n.prefix.symbol != "":
		size, of = n.prefix.size, n.spellings(&prefixes[0])[0]
	case n.zero != "":
		return "a scale in steps of 1 " + of + ", with absolute zero at -" + n.zero
	case of == "" && size == "":
		return "a base unit"
	case of == "":
		of = n.dimension.base().String()
	case size == "":
		size = "1"
	}
	if strings.Contains(size, "/") && of != "" {
		size = "(" + size + ")"
	}
	return strings.TrimSpace(size + " " + of)
}

// habits are abbreviations that are left out because they are common names of variables, and other usual slips.
var habits = [...]struct{ words, meant string }{
	{"t", "tonne"}, {"d", "day"}, {"st", "stone"}, {"wk", "week"}, {"secs", "s"}, {"kgs kilo kilos", "kg"}, {"kms", "km"},
	{"sqm", "m^2"}, {"mcg", "ug"}, {"pct", "percent"}, {"centigrade", "°C"}, {"oC", "°C"}, {"oF", "°F"},
}

// IsCurrency recognizes the commonest names of money.
func IsCurrency(word string) bool {
	return hasField("USD EUR GBP JPY CNY CHF CAD AUD INR BTC dollar dollars euro euros", word)
}

// Nearest returns the units that a word which is none may have been meant for.
func Nearest(word string) (meant []string) {
	const longestUnit = 30
	if len(word) > longestUnit {
		return nil
	}
	for _, habit := range habits {
		if hasField(habit.words, word) {
			return []string{habit.meant}
		}
	}
	if stem := strings.TrimRight(word, "23"); len(stem) == len(word)-1 && Exists(stem) {
		return []string{stem + "^" + word[len(stem):]}
	}
	for i := 1; i < len(word); i++ {
		if a, b := lookup(word[:i]), lookup(word[i:]); a != nil && b != nil && a.traits&b.traits&si != 0 && word[:i] != strings.ToLower(word[:i]) {
			meant = append(meant, word[:i]+"*"+word[i:])
		}
	}
	all := Spellings()
	for _, a := range ambiguous {
		all = append(all, strings.Fields(a.words)...)
	}
	for _, candidate := range all {
		if len(word) > 1 && strings.EqualFold(word, candidate) {
			meant = append(meant, candidate)
		}
	}
	const shortestSlip = 4 // any shorter word is a slip or two away from some unit
	if meant == nil && len(word) >= shortestSlip {
		if nearest, found := spelling.Nearest(word, all); found {
			meant = []string{nearest}
		}
	}
	var units []string
	for _, candidate := range meant {
		if readings := Readings(candidate); readings != nil {
			units = append(units, readings...)
		} else {
			units = append(units, candidate)
		}
	}
	return unique(units)
}

// Phrase returns the units that two words in a row may mean: "square feet", "degrees C" or "fl oz".
func Phrase(first, second string) []string {
	switch {
	case hasField("sq square", first) && Exists(second):
		return []string{second + "^2"}
	case hasField("cu cubic", first) && Exists(second):
		return []string{second + "^3"}
	case hasField("deg degree degrees", first) && hasField("C F celsius Celsius fahrenheit Fahrenheit", second):
		return []string{"°" + strings.ToUpper(second[:1])}
	}
	for _, word := range []string{first + second, strings.ToLower(first) + "_" + second} {
		if len(word) > len("kWh") && second != "" && Exists(word) {
			return []string{word}
		} else if readings := Readings(word); second != "" && readings != nil {
			return readings
		}
	}
	return nil
}
