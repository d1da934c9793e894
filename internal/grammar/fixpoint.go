package grammar

// flow is the direction in which a production passes facts on.
type flow bool

const (
	toHead flow = true  // from the symbols of its body, as for nullable and FIRST
	toBody flow = false // from its head, as for FOLLOW
)

// untilStable applies a rule to every production, again and again, until it changes nothing.
// Textbooks repeat whole passes. This repeats only the productions that a change can affect, with the same result.
func (g *Grammar) untilStable(direction flow, apply func(index int, p Production) (changed bool)) {
	var queue []int
	queued := make([]bool, len(g.Productions))
	enqueue := func(productions ...int) {
		for _, i := range productions {
			if !queued[i] {
				queued[i], queue = true, append(queue, i)
			}
		}
	}
	for i := range g.Productions {
		enqueue(i)
	}
	for ; len(queue) > 0; queue = queue[1:] {
		p := g.Productions[queue[0]]
		queued[queue[0]] = false
		switch changed := apply(queue[0], p); {
		case changed && direction == toHead:
			enqueue(g.uses[p.Head]...)
		case changed:
			for _, symbol := range p.Body {
				if symbol.IsNonterminal() {
					enqueue(g.alternatives[symbol]...)
				}
			}
		}
	}
}
