package unit

import (
	"slices"
	"strings"
	"sync"
)

// A named is one spelling of a row of the table, with or without a prefix.
type named struct {
	*row
	prefix    *prefix
	spelling  string
	size      Scale // in base units
	dimension Dimension
}

func (n *named) is(other *named) bool { return n.row == other.row && n.prefix == other.prefix }

type prefix struct{ symbol, word, size string }

// The first stands for no prefix. Micro is also written µ or μ.
var prefixes = [...]prefix{
	{"", "", "1"},
	{"f", "femto", "1e-15"}, {"p", "pico", "1e-12"}, {"n", "nano", "1e-9"}, {"u", "micro", "1e-6"}, {"m", "milli", "1e-3"},
	{"c", "centi", "1e-2"}, {"d", "deci", "1e-1"}, {"h", "hecto", "1e2"}, {"k", "kilo", "1e3"}, {"M", "mega", "1e6"},
	{"G", "giga", "1e9"}, {"T", "tera", "1e12"}, {"P", "peta", "1e15"}, {"E", "exa", "1e18"},
	{"Ki", "kibi", "1024"}, {"Mi", "mebi", "1048576"}, {"Gi", "gibi", "1073741824"}, {"Ti", "tebi", "1099511627776"},
	{"Pi", "pebi", "1125899906842624"}, {"Ei", "exbi", "1152921504606846976"},
}

// known maps the spellings that have been used to their *named. Nothing is worked out for the others.
var known sync.Map

// lookup returns the unit of that spelling, or nil.
func lookup(spelling string) *named {
	if n, found := known.Load(spelling); found {
		return n.(*named)
	}
	r, p := find(spelling)
	if r == nil {
		return nil
	}
	n := &named{row: r, prefix: p, spelling: spelling, size: parseSize(p.size)}
	if r.size != "" {
		n.size = n.size.times(parseSize(r.size), 1)
	}
	if r.of != "" {
		of := Must(r.of)
		n.size, n.dimension = n.size.times(Ratio(of, Unit{}), 1), of.dimension
	} else if base := slices.IndexFunc(baseSymbols[:], r.isBase); base >= 0 {
		n.dimension[base] = 1
	}
	known.Store(spelling, n)
	return n
}

func find(spelling string) (*row, *prefix) {
	for _, micro := range [...]string{"µ", "μ"} {
		if rest, found := strings.CutPrefix(spelling, micro); found {
			r, p := find("u" + rest)
			if r == nil || p.symbol != "u" {
				return nil, nil
			}
			return r, p
		}
	}
	for i := range prefixes {
		p := &prefixes[i]
		symbol, isSymbol := strings.CutPrefix(spelling, p.symbol)
		word, isWord := strings.CutPrefix(spelling, p.word)
		for j := 0; j < len(table) && (isSymbol || isWord); j++ {
			if r := &table[j]; (isSymbol && hasField(r.symbols, symbol) || isWord && hasField(r.words, word)) && r.takes(p) {
				return r, p
			}
		}
	}
	return nil, nil
}

// isBase reports whether the row is that of a base unit. The gram's is that of the kilogram.
func (r *row) isBase(symbol string) bool {
	base, _ := find(symbol)
	return base == r
}

func (r *row) takes(p *prefix) bool { return p.symbol == "" || hasField(r.prefixes, p.symbol) }

func hasField(list, field string) bool {
	for field != "" && len(list) >= len(field) {
		var first string
		if first, list, _ = strings.Cut(list, " "); first == field {
			return true
		}
	}
	return false
}

// Exists reports whether word is the name of a unit.
func Exists(word string) bool { return lookup(word) != nil }

// IsName reports whether people use word for a unit: it is one, or has several Readings.
func IsName(word string) bool { return Exists(word) || Readings(word) != nil }

// Readings returns the units for which an ambiguous word, such as gallon, may stand.
func Readings(word string) []string {
	for _, a := range ambiguous {
		if hasField(a.words, word) {
			return strings.Fields(a.readings)
		}
	}
	return nil
}

// Synonyms returns every spelling of the unit that word names.
func Synonyms(word string) []string {
	if n := lookup(word); n != nil {
		return n.spellings(n.prefix)
	}
	return nil
}

func (r *row) spellings(p *prefix) (all []string) {
	for _, symbol := range strings.Fields(r.symbols) {
		if all = append(all, p.symbol+symbol); p.symbol == "u" {
			all = append(all, "µ"+symbol)
		}
	}
	for _, word := range strings.Fields(r.words) {
		all = append(all, p.word+word)
	}
	return all
}

// Spellings returns every name of every unit, in the order of the table.
func Spellings() (all []string) {
	for i := range table {
		for j := range prefixes {
			if table[i].takes(&prefixes[j]) {
				all = append(all, table[i].spellings(&prefixes[j])...)
			}
		}
	}
	return all
}
