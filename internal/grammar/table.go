package grammar

// findFirstPlus computes the lookaheads that predict each production:
//
//	FIRST+(A -> α) = FIRST(α), together with FOLLOW(A) if α is nullable
func (a *Analysis) findFirstPlus() {
	for _, p := range a.Productions {
		set := a.FirstOf(p.Body)
		if a.AllNullable(p.Body) {
			set.AddAll(a.Follow[p.Head])
		}
		a.FirstPlus = append(a.FirstPlus, set)
	}
}

// Row is one row of the LL(1) table: the indexes of the productions that each lookahead predicts.
type Row map[Symbol][]int

// Row enters each production of head under every member of its FIRST+ set.
func (a *Analysis) Row(head Symbol) Row {
	row := Row{}
	for _, production := range a.Alternatives(head) {
		for _, lookahead := range a.FirstPlus[production].Members() {
			row[lookahead] = append(row[lookahead], production)
		}
	}
	return row
}

// Synchronizes reports whether [head, lookahead] is a "synch" entry: an empty cell whose lookahead
// can follow head. There, panic mode gives up on head instead of skipping the token.
func (a *Analysis) Synchronizes(head, lookahead Symbol) bool {
	return a.Follow[head].Has(lookahead) && !a.First[head].Has(lookahead) && !a.Nullable[head]
}
