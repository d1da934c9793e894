package grammar

import (
	"strconv"
	"strings"
)

// Canonical returns name with every kind of prime as an apostrophe, since E′ and E' are one symbol.
func Canonical(name string) string {
	for _, prime := range [...][2]string{{"′", "'"}, {"’", "'"}, {"ʹ", "'"}, {"´", "'"}, {"″", "''"}, {"‴", "'''"}} {
		name = strings.ReplaceAll(name, prime[0], prime[1])
	}
	return name
}

// Namer makes up nonterminals whose names are not in use.
type Namer struct {
	taken      map[string]bool
	lastNumber map[string]int
	made       []string
}

// NewNamer returns a Namer that avoids the given names.
func NewNamer(taken []string) *Namer {
	n := &Namer{taken: map[string]bool{}, lastNumber: map[string]int{}}
	for _, name := range taken {
		n.taken[Canonical(name)] = true
	}
	return n
}

// Primed returns A with one, two or three primes, and after that with a number.
func (n *Namer) Primed(base Symbol) Symbol {
	for primes := "'"; strings.Count(Canonical(base.Name)+primes, "'") <= 3; primes += "'" {
		if symbol, ok := n.claim(base, primes); ok {
			return symbol
		}
	}
	stem, closer := splitCloser(base.Name)
	stem = strings.TrimRight(Canonical(stem), "'")
	if at := strings.LastIndex(stem, "_"); at > 0 && strings.Trim(stem[at+1:], "0123456789") == "" {
		stem = stem[:at] // A_1 is followed by A_2, not by A_1_1
	}
	return n.Numbered(Symbol{Name: stem + closer})
}

// Numbered returns A_1, A_2 and so on.
func (n *Namer) Numbered(base Symbol) Symbol {
	for {
		n.lastNumber[base.Name]++
		if symbol, ok := n.claim(base, "_"+strconv.Itoa(n.lastNumber[base.Name])); ok {
			return symbol
		}
	}
}

// Suffixed returns A with the suffix, or with a number if that is taken.
func (n *Namer) Suffixed(base Symbol, suffix string) Symbol {
	if symbol, ok := n.claim(base, suffix); ok {
		return symbol
	}
	return n.Numbered(base)
}

func (n *Namer) claim(base Symbol, suffix string) (Symbol, bool) {
	stem, closer := splitCloser(base.Name)
	name := stem + suffix + closer
	key := Canonical(name)
	if n.taken[key] {
		return Symbol{}, false
	}
	n.taken[key], n.made = true, append(n.made, key)
	return Symbol{name, Nonterminal}, true
}

// Checkpoint returns a function that frees the names made from now on.
func (n *Namer) Checkpoint() (restore func()) {
	count := len(n.made)
	return func() {
		for _, name := range n.made[count:] {
			delete(n.taken, name)
		}
		n.made = n.made[:count]
		clear(n.lastNumber)
	}
}

// splitCloser lets a suffix go inside angle brackets.
func splitCloser(name string) (stem, closer string) {
	stem = strings.TrimRight(name, ">⟩")
	return stem, name[len(stem):]
}
