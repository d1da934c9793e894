package grammar

// findNullable applies one rule until nothing changes:
// A is nullable if it has a production whose symbols are all nullable.
func (a *Analysis) findNullable() {
	a.Nullable = map[Symbol]bool{}
	a.untilStable(toHead, func(_ int, p Production) bool {
		if a.Nullable[p.Head] || !a.AllNullable(p.Body) {
			return false
		}
		a.Nullable[p.Head] = true
		return true
	})
}

// AllNullable reports whether the sequence derives ε.
func (a *Analysis) AllNullable(sequence []Symbol) bool {
	for _, symbol := range sequence {
		if !a.Nullable[symbol] {
			return false
		}
	}
	return true
}
