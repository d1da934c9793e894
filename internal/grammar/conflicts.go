package grammar

import "iter"

// ConflictKind names the sets through which a lookahead predicts two productions.
type ConflictKind string

// The kinds of conflict.
const (
	FirstFirst   ConflictKind = "FIRST/FIRST"   // two alternatives can begin with it
	FirstFollow  ConflictKind = "FIRST/FOLLOW"  // one can begin with it, and another is nullable
	FollowFollow ConflictKind = "FOLLOW/FOLLOW" // two alternatives are nullable
)

// Conflict is a cell of the LL(1) table that holds more than one production.
type Conflict struct {
	Head, Lookahead Symbol
	Productions     []int
	Kind            ConflictKind
}

// Conflicts yields the conflicts, row by row.
func (a *Analysis) Conflicts() iter.Seq[Conflict] {
	return func(yield func(Conflict) bool) {
		for _, head := range a.Nonterminals {
			if !a.hasConflict(head) {
				continue
			}
			row := a.Row(head)
			for _, lookahead := range a.alphabet.symbols {
				if cell := row[lookahead]; len(cell) > 1 && !yield(Conflict{head, lookahead, cell, a.classify(cell, lookahead)}) {
					return
				}
			}
		}
	}
}

// hasConflict is the LL(1) condition: the FIRST+ sets of a rule's alternatives must be disjoint.
func (a *Analysis) hasConflict(head Symbol) bool {
	taken := a.NewSet()
	for _, production := range a.Alternatives(head) {
		if taken.Meets(a.FirstPlus[production]) {
			return true
		}
		taken.AddAll(a.FirstPlus[production])
	}
	return false
}

func (a *Analysis) classify(cell []int, lookahead Symbol) ConflictKind {
	kind := FollowFollow
	for _, production := range cell {
		if a.canBeginWith(a.Productions[production].Body, lookahead) {
			if kind == FirstFollow {
				return FirstFirst
			}
			kind = FirstFollow
		}
	}
	return kind
}

func (a *Analysis) canBeginWith(sequence []Symbol, lookahead Symbol) bool {
	for _, symbol := range a.Leading(sequence) {
		if a.First[symbol].Has(lookahead) {
			return true
		}
	}
	return false
}
