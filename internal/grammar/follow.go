package grammar

import "slices"

// findFollow applies these rules until nothing changes:
//
//	FOLLOW(start) includes $
//	for A -> α B β, FOLLOW(B) includes FIRST(β)
//	for A -> α B β with β nullable, FOLLOW(B) includes FOLLOW(A)
func (a *Analysis) findFollow() {
	a.Follow = map[Symbol]Set{}
	for _, head := range a.Nonterminals {
		a.Follow[head] = a.NewSet()
	}
	a.Follow[a.Start()].Add(End)
	a.untilStable(toBody, func(_ int, p Production) (changed bool) {
		// Going from right to left, trailer holds what can come after the current symbol.
		trailer := a.NewSet()
		trailer.AddAll(a.Follow[p.Head])
		for _, symbol := range slices.Backward(p.Body) {
			if symbol.IsNonterminal() && a.Follow[symbol].AddAll(trailer) {
				changed = true
			}
			if !a.Nullable[symbol] {
				clear(trailer.words)
			}
			trailer.AddAll(a.First[symbol])
		}
		return changed
	})
}
