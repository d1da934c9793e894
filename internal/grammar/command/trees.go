package command

import (
	"fmt"
	"slices"
	"strings"

	"calc/internal/grammar/document"
	"calc/internal/grammar/parse"
	"calc/internal/report"
)

// maxDrawn is the number of steps of the longest derivation that is shown, with its tree.
const maxDrawn = 300

func isDrawn(result *parse.Result) bool {
	return len(result.Applied) <= maxDrawn && (result.Other == nil || isDrawn(result.Other))
}

// showDerivation shows the derivation that the method found, or both for a method that favours neither.
func (j *job) showDerivation(result *parse.Result) {
	if !result.Complete {
		return
	}
	if !isDrawn(result) {
		j.doc.Paragraph(fmt.Sprintf("The derivation and the tree are left out: they pass the limit of %d productions.", maxDrawn))
		return
	}
	if !result.BottomUp {
		j.showForms("Leftmost derivation", result)
	}
	if result.BottomUp || j.method() == "earley" {
		j.showForms("Rightmost derivation", result.Rightmost(j.Grammar))
	}
	if result.Other == nil {
		j.doc.Heading("Parse tree")
		j.doc.Listing(j.drawTree(nil, result.Tree(j.Grammar), "", "")...)
		return
	}
	j.showForms("Leftmost derivation of the second tree", result.Other)
	j.doc.Heading("Two parse trees")
	j.doc.Listing(j.drawBoth(result)...)
}

func (j *job) showForms(title string, result *parse.Result) {
	var lines []string
	arrow := "  "
	for form := range result.Forms(j.Grammar) {
		words := j.abridged(form, symbolsInForm)
		if len(words) == 0 {
			words = []string{"ε"}
		}
		lines, arrow = append(lines, arrow+" "+strings.Join(words, " ")), "=>"
	}
	j.doc.Heading(title)
	j.doc.Listing(lines...)
}

// drawBoth puts the two trees of an ambiguous input side by side, or one below the other if they are too wide.
func (j *job) drawBoth(result *parse.Result) []string {
	const gap = 6
	left, right := j.drawTree(nil, result.Tree(j.Grammar), "", ""), j.drawTree(nil, result.Other.Tree(j.Grammar), "", "")
	width := widest(left) + gap
	if width+widest(right) > document.Width-2 {
		return slices.Concat(left, []string{""}, right)
	}
	lines := append(left, make([]string, max(0, len(right)-len(left)))...)
	for i, line := range right {
		lines[i] = report.Pad(lines[i], width) + line
	}
	return lines
}

func widest(lines []string) (width int) {
	for _, line := range lines {
		width = max(width, report.Width(line))
	}
	return width
}

// drawTree appends a line for the node after branch, and lines for its children after indent.
func (j *job) drawTree(lines []string, node *parse.Tree, branch, indent string) []string {
	lines = append(lines, branch+j.Grammar.Spell(node.Symbol))
	if node.Symbol.IsNonterminal() && len(node.Children) == 0 {
		return append(lines, indent+"└─ ε")
	}
	for i, child := range node.Children {
		if i < len(node.Children)-1 {
			lines = j.drawTree(lines, child, indent+"├─ ", indent+"│  ")
		} else {
			lines = j.drawTree(lines, child, indent+"└─ ", indent+"   ")
		}
	}
	return lines
}
