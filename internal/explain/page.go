package explain

import (
	_ "embed"
	"encoding/json"
	"strings"

	"calc/internal/report"
	"calc/lexer"
	"calc/parser"
)

var (
	//go:embed page/page.html
	pageHTML string
	//go:embed page/page.css
	pageCSS string
	// TreeScript defines drawTree, which the playground uses too.
	//go:embed page/tree.js
	TreeScript string
	//go:embed page/player.js
	playerScript string
)

// pageData is what the page's scripts draw. They do no parsing of their own.
type pageData struct {
	Full       bool                `json:"full"`
	Rules      map[string][]string `json:"rules"`
	Input      []pagePiece         `json:"input"`
	Calls      []pageCall          `json:"calls"`
	Steps      []pageStep          `json:"steps"`
	ParseTree  []pageNode          `json:"parseTree"`
	SyntaxTree []pageNode          `json:"syntaxTree"`
}

// pagePiece is a token of the input, or the blanks between two.
type pagePiece struct {
	Text  string    `json:"text"`
	Kind  string    `json:"kind,omitempty"`
	Start lexer.Pos `json:"start"`
}

type pageCall struct {
	Rule   string `json:"rule"`
	Caller int    `json:"caller"`
	Folds  bool   `json:"folds,omitempty"`
}

type pageStep struct {
	Action string      `json:"action"`
	Text   string      `json:"text"`
	Folded string      `json:"folded,omitempty"` // Text when levels are folded; empty if the step is then left out
	Call   int         `json:"call"`
	Place  int         `json:"place,omitempty"` // the word of the call's rule that it has reached
	Kind   string      `json:"kind"`
	Start  lexer.Pos   `json:"start"`
	End    lexer.Pos   `json:"end"`
	Sync   []pageAdded `json:"sync,omitempty"`
	Help   []string    `json:"help,omitempty"`
}

type pageAdded struct {
	Call   int      `json:"call"`
	Tokens []string `json:"tokens"`
}

// pageNode is a node in a list that has parents first, and children from left to right.
type pageNode struct {
	Label  string `json:"label"`
	Role   role   `json:"role"`
	Parent int    `json:"parent"`
	Born   int    `json:"born"`
	Call   int    `json:"call"`
	Folds  bool   `json:"folds,omitempty"`
}

const none = -1

func idOf(c *call) int {
	if c == nil {
		return none
	}
	return c.id
}

// page returns one self-contained HTML page.
func (r *recording) page(full bool) (string, error) {
	data := pageData{
		Full: full, Rules: grammarRules(), Input: r.pagePieces(),
		ParseTree: flatten(nil, r.parseTree(), none), SyntaxTree: flatten(nil, r.syntaxTree(), none),
	}
	for _, call := range r.calls {
		data.Calls = append(data.Calls, pageCall{call.rule, idOf(call.caller), call.passesThrough()})
	}
	data.Steps = r.pageSteps(data.Rules)
	encoded, err := json.Marshal(data) // which escapes "<", so no string can end the script element
	return strings.NewReplacer(
		"/*style*/", pageCSS, "/*script*/", TreeScript+playerScript, "/*data*/", string(encoded),
	).Replace(pageHTML), err
}

func (r *recording) pagePieces() []pagePiece {
	var pieces []pagePiece
	add := func(span lexer.Span, kind string) {
		lines := strings.Split(strings.ReplaceAll(r.source.Slice(span), "\t", "    "), "\n")
		for i, line := range lines {
			lines[i] = report.Escape(line)
		}
		pieces = append(pieces, pagePiece{strings.Join(lines, "\n"), kind, span.Start})
	}
	var end lexer.Pos
	for _, token := range r.tokens() {
		if end < token.Start {
			add(lexer.Span{Start: end, End: token.Start}, "")
		}
		add(token.Span, token.Kind.String())
		end = token.End
	}
	return pieces
}

func (r *recording) pageSteps(rules map[string][]string) []pageStep {
	actions := [...]string{
		parser.Enter: "enter", parser.Leave: "leave", parser.Match: "match", parser.Report: "report",
		parser.Synchronize: "synchronize", parser.Skip: "skip", parser.Resume: "resume", parser.Insert: "insert",
	}
	places := map[*call]int{}
	reach := func(c *call, symbol string) {
		if c != nil {
			places[c] = placeInRule(rules[c.rule], places[c], symbol)
		}
	}
	var steps []pageStep
	for i, step := range r.steps {
		shown := pageStep{
			Action: actions[step.Action], Text: r.narrate(i, true), Call: idOf(step.call),
			Kind: step.Token.Kind.String(), Start: step.Token.Start, End: step.Token.End,
		}
		if !step.folds() {
			shown.Folded = r.narrate(i, false)
		}
		switch step.Action {
		case parser.Enter:
			reach(step.call.caller, step.Rule)
		case parser.Match, parser.Insert:
			reach(step.call, terminal(step.Token.Kind))
		case parser.Report:
			shown.Help = step.Mistake.Help
		case parser.Synchronize:
			for _, part := range contributions(step.call, step.Sync) {
				shown.Sync = append(shown.Sync, pageAdded{idOf(part.by), spellKinds(part.kinds)})
			}
		}
		shown.Place = places[step.call]
		steps = append(steps, shown)
	}
	return steps
}

func flatten(list []pageNode, n *node, parent int) []pageNode {
	self := len(list)
	list = append(list, pageNode{n.label, n.role, parent, n.born, idOf(n.call), n.passesThrough()})
	for _, child := range n.children {
		list = flatten(list, child, self)
	}
	return list
}
