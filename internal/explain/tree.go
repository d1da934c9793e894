package explain

// node is a node of a parse tree or of a syntax tree, ready to be drawn.
type node struct {
	label    string
	role     role
	children []*node
	born     int   // the step at which it comes into being
	call     *call // for a rule in a parse tree
}

// role decides how a node is drawn. The page uses these words as class names.
type role string

const (
	branch   role = "branch"
	leaf     role = "leaf"
	inserted role = "inserted"
	skipped  role = "skipped"
	missing  role = "missing"
)

// caption is the label, with whatever recovery did to the node.
func (n *node) caption() string {
	if n.role == inserted || n.role == skipped {
		return n.label + " (" + string(n.role) + ")"
	}
	return n.label
}

func (n *node) passesThrough() bool { return len(n.children) == 1 && n.call.passesThrough() }

// foldedEnd returns the first node from n down that does more than pass through.
func (n *node) foldedEnd() *node {
	for n.passesThrough() {
		n = n.children[0]
	}
	return n
}

// folded returns a copy of the tree in which each run of pass-through levels is one node.
func (n *node) folded() *node {
	end := n.foldedEnd()
	short := *end
	if end != n {
		short.label = n.label + " … " + end.label
	}
	short.children = nil
	for _, child := range end.children {
		short.children = append(short.children, child.folded())
	}
	return &short
}

// outline draws the tree with one node to a line.
func (n *node) outline() []string {
	lines := []string{n.caption()}
	var draw func(parent *node, levels []string)
	draw = func(parent *node, levels []string) {
		for i, child := range parent.children {
			fork, stem := "├─ ", "│  "
			if i == len(parent.children)-1 {
				fork, stem = "└─ ", "   "
			}
			lines = append(lines, margin(levels)+fork+child.caption())
			draw(child, append(levels, stem))
		}
	}
	draw(n, nil)
	return lines
}

func (r *recording) shownParseTree(full bool) *node {
	if full {
		return r.parseTree()
	}
	return r.parseTree().folded()
}

func (r *recording) trees(full bool) []string {
	return sideBySide(
		append([]string{"syntax tree", ""}, r.syntaxTree().outline()...),
		append([]string{"parse tree", ""}, r.shownParseTree(full).outline()...))
}
