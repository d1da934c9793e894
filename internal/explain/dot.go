package explain

import (
	"fmt"
	"strings"
)

// dot draws both trees in the language of Graphviz.
func (r *recording) dot(full bool) []string {
	lines := []string{
		"digraph calc {",
		`  graph [ordering=out, fontname="Helvetica", nodesep=0.2, ranksep=0.3, color=gray]`,
		`  node [fontname="Helvetica", height=0.3, width=0.3]`,
		"  edge [arrowhead=none]",
	}
	count := 0
	var draw func(n *node) (id string)
	draw = func(n *node) (id string) {
		count++
		id = fmt.Sprint("n", count)
		lines = append(lines, fmt.Sprintf(`    %s [label="%s", %s]`, id, dotText(n.caption()), dotStyle(n.role)))
		for _, child := range n.children {
			edge := fmt.Sprintf("    %s -> %s", id, draw(child))
			lines = append(lines, edge)
		}
		return id
	}
	cluster := func(name string, root *node) {
		lines = append(lines, "  subgraph cluster_"+name+" {", `    label="`+name+` tree"`)
		draw(root)
		lines = append(lines, "  }")
	}
	cluster("syntax", r.syntaxTree())
	cluster("parse", r.shownParseTree(full))
	return append(lines, "}")
}

// dotText keeps Graphviz from reading escapes such as \N, and entities such as &lt;, in a label.
func dotText(text string) string {
	return strings.NewReplacer(`\`, `\\`, `"`, `\"`, "&", "&amp;").Replace(text)
}

func dotStyle(r role) string {
	switch r {
	case branch:
		return "shape=ellipse"
	case leaf:
		return "shape=box"
	case inserted:
		return "shape=box, style=dashed, color=darkgreen, fontcolor=darkgreen"
	}
	return "shape=box, style=dashed, color=red3, fontcolor=red3"
}
