package grammar

// findFirst applies these rules until nothing changes:
//
//	FIRST(t) = {t} for a terminal t
//	for A -> α X β with α nullable, FIRST(A) includes FIRST(X)
func (a *Analysis) findFirst() {
	a.First = map[Symbol]Set{}
	for _, terminal := range a.Lookaheads() {
		a.First[terminal] = a.NewSet(terminal)
	}
	for _, head := range a.Nonterminals {
		a.First[head] = a.NewSet()
	}
	a.untilStable(toHead, func(_ int, p Production) bool {
		return a.First[p.Head].AddAll(a.FirstOf(p.Body))
	})
}

// FirstOf returns the terminals with which the sequence can begin.
func (a *Analysis) FirstOf(sequence []Symbol) Set {
	first := a.NewSet()
	for _, symbol := range a.Leading(sequence) {
		first.AddAll(a.First[symbol])
	}
	return first
}

// Leading returns the symbols that can come first: those up to and including the first that is not nullable.
func (a *Analysis) Leading(sequence []Symbol) []Symbol {
	for i, symbol := range sequence {
		if !a.Nullable[symbol] {
			return sequence[:i+1]
		}
	}
	return sequence
}
