package grammar

import "slices"

// Reason names the production that puts a member into a set.
type Reason struct {
	// Production is its index, or -1 for the $ that follows the start symbol.
	Production int
	// Via is the member itself, or the nonterminal from whose set it comes.
	Via Symbol
	// Inherited is set if it comes from FOLLOW(Via) and not from FIRST(Via).
	Inherited bool
}

// inclusion says that the set of one symbol includes the set of another, and why.
type inclusion struct {
	into   Symbol
	reason Reason
}

// Reasons explains the sets of a grammar. Following reasons from set to set always ends at a
// production that holds the member: no explanation goes round in a circle.
type Reasons struct {
	*Analysis
	firstInto, followInto map[Symbol][]inclusion
}

// Reasons collects the inclusions that first.go and follow.go apply.
func (a *Analysis) Reasons() *Reasons {
	r := &Reasons{a, map[Symbol][]inclusion{}, map[Symbol][]inclusion{}}
	for i, p := range a.Productions {
		for _, symbol := range a.Leading(p.Body) {
			r.firstInto[symbol] = append(r.firstInto[symbol], inclusion{p.Head, Reason{i, symbol, false}})
		}
		for _, symbol := range slices.Backward(p.Body) {
			if symbol.IsNonterminal() {
				r.followInto[p.Head] = append(r.followInto[p.Head], inclusion{symbol, Reason{i, p.Head, true}})
			}
			if !a.Nullable[symbol] {
				break
			}
		}
	}
	return r
}

// WhyNullable returns, for each nullable nonterminal, the production that first shows it to be so.
func (r *Reasons) WhyNullable() map[Symbol]int {
	why := map[Symbol]int{}
	unexplained := func(symbol Symbol) bool { _, known := why[symbol]; return !known }
	r.untilStable(toHead, func(i int, p Production) bool {
		if !unexplained(p.Head) || slices.ContainsFunc(p.Body, unexplained) {
			return false
		}
		why[p.Head] = i
		return true
	})
	return why
}

// WhyFirst returns a reason for each nonterminal that has member in its FIRST set.
func (r *Reasons) WhyFirst(member Symbol) map[Symbol]Reason {
	return spread(slices.Clone(r.firstInto[member]), r.firstInto)
}

// WhyFollow returns a reason for each nonterminal that has member in its FOLLOW set.
func (r *Reasons) WhyFollow(member Symbol) map[Symbol]Reason {
	var sources []inclusion
	if member == End {
		sources = append(sources, inclusion{r.Start(), Reason{Production: -1, Via: End}})
	}
	for i, p := range r.Productions {
		var next Symbol // the nearest symbol to the right that can supply member, if there is one
		for _, symbol := range slices.Backward(p.Body) {
			if symbol.IsNonterminal() && next != (Symbol{}) {
				sources = append(sources, inclusion{symbol, Reason{i, next, false}})
			}
			if r.First[symbol].Has(member) {
				next = symbol
			} else if !r.Nullable[symbol] {
				next = Symbol{}
			}
		}
	}
	return spread(sources, r.followInto)
}

// spread follows inclusions breadth first, so that each set gets its most direct reason.
func spread(queue []inclusion, onward map[Symbol][]inclusion) map[Symbol]Reason {
	why := map[Symbol]Reason{}
	for ; len(queue) > 0; queue = queue[1:] {
		if _, known := why[queue[0].into]; !known {
			why[queue[0].into] = queue[0].reason
			queue = append(queue, onward[queue[0].into]...)
		}
	}
	return why
}
