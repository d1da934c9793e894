package explain

import (
	"calc/lexer"
	"calc/parser"
)

// parseTree has a node for each call of a procedure, and a leaf for each token that the call dealt with.
func (r *recording) parseTree() *node {
	root := &node{label: "program", role: branch, call: r.calls[0]}
	open := map[*call]*node{nil: root, r.calls[0]: root} // where each call's next child goes
	adopt := func(parent *call, child *node) {
		// The parser runs the tail recursion of items and params as a loop. The tree follows the grammar.
		if list := open[parent]; continuesList(list, child) {
			open[parent] = &node{label: list.label, role: branch, born: child.born}
			list.children = append(list.children, open[parent])
		}
		open[parent].children = append(open[parent].children, child)
	}
	for i, step := range r.steps {
		child := &node{label: r.text(step.Token), born: i}
		switch {
		case step.Action == parser.Enter && step.call.caller != nil:
			open[step.call] = &node{label: step.Rule, role: branch, born: i, call: step.call}
			adopt(step.call.caller, open[step.call])
		case step.Action == parser.Resume && step.call.rule == "primary" && r.steps[i+1].Action == parser.Leave && !open[step.call].hasTokens():
			child.label, child.role = missingValue, missing
		case step.Action == parser.Insert:
			child.role = inserted
		case step.Action == parser.Match:
			child.role = leaf
		case step.Action == parser.Skip:
			child.role = skipped
		}
		if child.role != "" {
			adopt(step.call, child)
		}
	}
	return root
}

const missingValue = "‹missing›"

func continuesList(list, child *node) bool {
	count := len(list.children)
	return (list.label == "items" || list.label == "params") && child.role != skipped &&
		count > 0 && list.children[count-1].label == lexer.Comma.String()
}

func (n *node) hasTokens() bool {
	for _, child := range n.children {
		if child.role == leaf {
			return true
		}
	}
	return false
}
