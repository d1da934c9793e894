package grammar

// Analysis holds what is known of a grammar. Unreachable rules count like any other.
type Analysis struct {
	*Grammar
	// Nullable holds the nonterminals that derive ε.
	Nullable map[Symbol]bool
	// First holds, for every symbol, the terminals with which it can begin. ε is never a member.
	First map[Symbol]Set
	// Follow holds, for each nonterminal, the lookaheads that can come right after it.
	Follow map[Symbol]Set
	// FirstPlus holds, for each production, the lookaheads on which it is chosen.
	FirstPlus []Set
	// LeftRecursive numbers, from 1, each group of nonterminals that can begin with one another.
	LeftRecursive map[Symbol]int

	alphabet *alphabet
	stops    [][]stop // by production, once an example has been asked for
}

// Analyze computes the sets of g, each from those before it.
func Analyze(g *Grammar) *Analysis {
	a := &Analysis{Grammar: g, alphabet: newAlphabet(g)}
	a.findNullable()
	a.findFirst()
	a.findFollow()
	a.findFirstPlus()
	a.LeftRecursive = recursiveGroups(g.Nonterminals, a.leftCorners())
	return a
}

// IsLL1 reports whether one token of lookahead decides every choice.
// Left recursion rules that out even where it leaves no conflict in the table, as in E -> E.
func (a *Analysis) IsLL1() bool {
	for range a.Conflicts() {
		return false
	}
	return len(a.LeftRecursive) == 0
}
