package grammar

import (
	"cmp"
	"math/bits"
	"slices"
)

// alphabet numbers the lookaheads of a grammar in the order of their names.
type alphabet struct {
	symbols []Symbol
	numbers map[Symbol]int
}

func newAlphabet(g *Grammar) *alphabet {
	a := &alphabet{symbols: g.Lookaheads(), numbers: map[Symbol]int{}}
	slices.SortStableFunc(a.symbols, func(x, y Symbol) int { return cmp.Compare(x.Name, y.Name) })
	for number, symbol := range a.symbols {
		a.numbers[symbol] = number
	}
	return a
}

// Set is a set of lookaheads, one bit for each. Like a map, it is shared when copied.
type Set struct {
	alphabet *alphabet
	words    []uint64
}

// NewSet returns a set of the grammar's lookaheads.
func (a *Analysis) NewSet(members ...Symbol) Set {
	set := Set{a.alphabet, make([]uint64, len(a.alphabet.symbols)/64+1)}
	for _, member := range members {
		set.Add(member)
	}
	return set
}

// Has reports whether symbol is a member.
func (s Set) Has(symbol Symbol) bool {
	number, known := s.alphabet.numbers[symbol]
	return known && s.hasNumber(number)
}

func (s Set) hasNumber(number int) bool { return s.words[number/64]&(1<<(number%64)) != 0 }

// Add adds one lookahead.
func (s Set) Add(symbol Symbol) {
	number := s.alphabet.numbers[symbol]
	s.words[number/64] |= 1 << (number % 64)
}

// AddAll adds the members of other, and reports whether any was new.
func (s Set) AddAll(other Set) (grew bool) {
	for i, word := range other.words {
		grew = grew || word&^s.words[i] != 0
		s.words[i] |= word
	}
	return grew
}

// Meets reports whether the sets have a member in common.
func (s Set) Meets(other Set) bool {
	for i, word := range other.words {
		if word&s.words[i] != 0 {
			return true
		}
	}
	return false
}

// IsEmpty reports whether the set has no members.
func (s Set) IsEmpty() bool { return !s.Meets(s) }

// Len returns the number of members.
func (s Set) Len() (count int) {
	for _, word := range s.words {
		count += bits.OnesCount64(word)
	}
	return count
}

// Members returns the members in the order of their names.
func (s Set) Members() []Symbol {
	members := slices.Grow([]Symbol(nil), s.Len())
	for i, word := range s.words {
		for ; word != 0; word &= word - 1 {
			members = append(members, s.alphabet.symbols[64*i+bits.TrailingZeros64(word)])
		}
	}
	return members
}
