package command

import (
	"fmt"

	"calc/internal/grammar"
	"calc/internal/grammar/parse"
)

// maxInTree keeps a tree within the depth that decoders of JSON take.
const maxInTree = 2_000

type parseJSON struct {
	Accepted  bool     `json:"accepted"`
	Ambiguous *bool    `json:"ambiguous"`
	Method    string   `json:"method"`
	Input     []string `json:"input"`
	*repairJSON
	Errors      []errorJSON      `json:"errors"`
	Productions []productionJSON `json:"productions"`
	Leftmost    []int            `json:"leftmost"`
	Rightmost   []int            `json:"rightmost"`
	Trees       []*treeJSON      `json:"trees"`
	Steps       []traceJSON      `json:"steps,omitempty"`
	Chart       []itemJSON       `json:"chart,omitempty"`
	Notes       []string         `json:"notes"`
	Warnings    []string         `json:"warnings"`
}

type repairJSON struct {
	Cost      int        `json:"cost"`
	Repaired  []string   `json:"repaired"`
	Edits     []editJSON `json:"edits"`
	PanicCost *int       `json:"panic_cost"`
}

type editJSON struct {
	Position int    `json:"position"`
	Deleted  string `json:"delete,omitempty"`
	Inserted string `json:"insert,omitempty"`
}

type errorJSON struct {
	Message string `json:"message"`
	Start   int    `json:"start"`
	End     int    `json:"end"`
}

// treeJSON has children, if only an empty list of them, exactly when it is a nonterminal.
type treeJSON struct {
	Symbol   string      `json:"symbol"`
	Children []*treeJSON `json:"children,omitzero"`
}

type traceJSON struct {
	Stack    []string `json:"stack"`
	Position int      `json:"position"`
	Action   string   `json:"action"`
}

type itemJSON struct {
	Set        int    `json:"set"`
	Production int    `json:"production"`
	Dot        int    `json:"dot"`
	Origin     int    `json:"origin"`
	Action     string `json:"action"`
}

func (j *job) parseJSON(a *grammar.Analysis, o *outcome) parseJSON {
	names := newJSONNames(a.Grammar)
	common := j.grammarJSON(a, names, nil)
	out := parseJSON{
		Accepted: o.Accepted(), Ambiguous: j.isAmbiguous(a, o), Method: j.method(), Input: []string{}, Errors: []errorJSON{},
		Productions: common.Productions, Trees: j.treesJSON(o.Result, names), Notes: common.Notes, Warnings: common.Warnings,
	}
	for _, token := range o.input[:len(o.input)-1] {
		out.Input = append(out.Input, names.of(token.Symbol))
	}
	for _, mistake := range o.Mistakes {
		out.Errors = append(out.Errors, errorJSON{mistake.Message, int(mistake.Span.Start), int(mistake.Span.End)})
	}
	if o.Complete {
		tree := o.Tree(a.Grammar)
		if out.Leftmost, out.Rightmost = tree.Derivation(false), tree.Derivation(true); len(out.Trees) == 0 {
			out.Notes = append(out.Notes, fmt.Sprintf("The trees are left out: they pass the limit of %d productions.", maxInTree))
		}
	}
	for _, step := range o.Steps {
		out.Steps = append(out.Steps, traceJSON{names.all(topOf(step.Stack, symbolsInForm)), step.Position, step.Action})
	}
	for _, item := range o.Items {
		out.Chart = append(out.Chart, itemJSON(item))
	}
	if o.StepCount > parse.MaxRecorded {
		out.Notes = append(out.Notes, fmt.Sprintf("The list of steps or items stops at the limit of %d of its %d.", parse.MaxRecorded, o.StepCount))
	}
	if o.repair != nil {
		out.repairJSON = newRepairJSON(o, names)
	}
	return out
}

// isAmbiguous asks Earley's parser, where the method itself stops at the first tree. It is nil if that passes a limit.
func (j *job) isAmbiguous(a *grammar.Analysis, o *outcome) *bool {
	if !o.Accepted() || j.method() == "earley" || a.IsLL1() {
		return new(o.Accepted() && o.Other != nil)
	}
	result, err := parse.Earley(j.ctx, a, o.input)
	if err != nil {
		return nil
	}
	return new(result.Other != nil)
}

func newRepairJSON(o *outcome, names jsonNames) *repairJSON {
	out := &repairJSON{Cost: len(o.repair.Edits), Repaired: names.all(o.repair.Sentence), Edits: []editJSON{}}
	for _, edit := range o.repair.Edits {
		entry := editJSON{Position: edit.Position, Inserted: names.of(edit.Inserted)}
		if edit.Deletes {
			entry.Deleted = names.of(o.input[edit.Position].Symbol)
		}
		out.Edits = append(out.Edits, entry)
	}
	if o.panicked != nil {
		if cost, known := o.panicked.PanicCost(); known {
			out.PanicCost = &cost
		}
	}
	return out
}

func (j *job) treesJSON(result *parse.Result, names jsonNames) []*treeJSON {
	trees := []*treeJSON{}
	for ; result != nil && result.Complete; result = result.Other {
		if len(result.Applied) > maxInTree {
			return []*treeJSON{}
		}
		trees = append(trees, newTreeJSON(result.Tree(j.Grammar), names))
	}
	return trees
}

func newTreeJSON(tree *parse.Tree, names jsonNames) *treeJSON {
	out := &treeJSON{Symbol: names.of(tree.Symbol)}
	if tree.Symbol.IsNonterminal() {
		out.Children = []*treeJSON{}
	}
	for _, child := range tree.Children {
		out.Children = append(out.Children, newTreeJSON(child, names))
	}
	return out
}
