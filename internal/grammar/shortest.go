package grammar

const (
	// Never is the length of the shortest string of a symbol that derives none.
	Never = 1 << 30
	// huge stands for any greater length: n rules can have a shortest sentence of 2ⁿ tokens.
	huge = 1 << 20
)

// Shortest knows a shortest string of terminals for each nonterminal.
type Shortest struct {
	length map[Symbol]int
	body   map[Symbol][]Symbol
}

// Shortest lowers each length until no production offers a shorter string.
func (g *Grammar) Shortest() *Shortest {
	s := &Shortest{length: map[Symbol]int{}, body: map[Symbol][]Symbol{}}
	g.untilStable(toHead, func(_ int, p Production) bool {
		length := s.Length(p.Body...)
		if length >= s.Length(p.Head) {
			return false
		}
		s.length[p.Head], s.body[p.Head] = length, p.Body
		return true
	})
	return s
}

// Length returns the length of the shortest string that the sequence derives, or Never.
func (s *Shortest) Length(sequence ...Symbol) int {
	total := 0
	for _, symbol := range sequence {
		length, known := s.length[symbol]
		switch {
		case !symbol.IsNonterminal():
			length = 1
		case !known:
			return Never
		}
		total = plus(total, length)
	}
	return total
}

func plus(a, b int) int {
	if a == Never || b == Never {
		return Never
	}
	return min(a+b, huge)
}

// Expand returns that string. The caller has checked that it is short.
func (s *Shortest) Expand(sequence []Symbol) []Symbol {
	var text []Symbol
	for _, symbol := range sequence {
		if !symbol.IsNonterminal() {
			text = append(text, symbol)
		} else if s.length[symbol] > 0 {
			text = append(text, s.Expand(s.body[symbol])...)
		}
	}
	return text
}
