package explain

import (
	"slices"
	"strings"

	"calc/internal/report"
)

// derivation replays the parse tree from the top, always expanding the leftmost nonterminal.
// That is the order in which a top-down parser enters its procedures.
func (r *recording) derivation(full bool) []string {
	root := r.parseTree()
	var done []string        // the terminals to the left of the first nonterminal
	pending := []*node{root} // the rest of the sentential form, last symbol first
	rules, forms := []string{""}, []string{"   " + root.label}
	for len(pending) > 0 {
		first := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		if first.role != branch {
			done = append(done, symbol(first))
			continue
		}
		expanded, arrow := first, "⇒  "
		if !full && first.passesThrough() {
			expanded, arrow = first.foldedEnd(), "⇒* "
		}
		for _, child := range slices.Backward(expanded.children) {
			if child.role != skipped {
				pending = append(pending, child)
			}
		}
		rule := "by " + expanded.label
		if expanded.call != nil && expanded.call.recovers {
			rule += ", with recovery"
		}
		rules, forms = append(rules, rule), append(forms, arrow+sententialForm(done, pending))
	}
	return sideBySide(forms, rules)
}

func symbol(n *node) string {
	if n.role == inserted {
		return "‹" + n.label + "›"
	}
	return n.label
}

// sententialForm leaves out whatever lies far from the place of expansion.
func sententialForm(done []string, pending []*node) string {
	const reach = 100
	var before, after []string
	for i, width := len(done)-1, 0; i >= 0; i-- {
		if width += report.Width(done[i]) + 1; width > reach {
			before = append(before, "…")
			break
		}
		before = append(before, done[i])
	}
	for i, width := len(pending)-1, 0; i >= 0; i-- {
		if width += report.Width(pending[i].label) + 1; width > reach {
			after = append(after, "…")
			break
		}
		after = append(after, symbol(pending[i]))
	}
	if slices.Reverse(before); len(before)+len(after) == 0 {
		return "ε"
	}
	return strings.Join(append(before, after...), " ")
}
