package notation

import "calc/internal/grammar"

// findEndMarker reads the $ of an augmented grammar, S -> E $, as the end of the input. That takes a bare $
// at the end of every start production and nowhere else. Any other $ is an ordinary terminal.
func (r *reader) findEndMarker(productions []grammar.Production, quoted map[grammar.Symbol]bool) {
	dollar, start := grammar.Symbol{Name: "$", Kind: grammar.Terminal}, productions[0].Head
	used, augmented := false, !quoted[dollar]
	for _, p := range productions {
		for i, symbol := range p.Body {
			used = used || symbol == dollar
			endsStartRule := p.Head == start && i == len(p.Body)-1
			augmented = augmented && symbol != start && (symbol == dollar) == endsStartRule
		}
		augmented = augmented && (p.Head != start || len(p.Body) > 1)
	}
	if !used {
		return
	}
	if !augmented {
		quoted[dollar] = true
		r.note(`The terminal "$" is not the end marker, which is shown without quotes.`)
		return
	}
	r.note("The $ that ends the start rule is the end of the input.")
	for _, p := range productions {
		if p.Head == start {
			p.Body[len(p.Body)-1] = grammar.End
		}
	}
}
