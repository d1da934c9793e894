package command

import (
	"fmt"
	"slices"
	"strings"

	"calc/internal/grammar"
	"calc/internal/grammar/parse"
	"calc/lexer"
)

func (j *job) showChart(result *parse.Result, input []parse.Token) {
	rows := [][]string{{"Set", "After", "Item", "From", "Action"}}
	for i, item := range result.Items {
		set, after := "", ""
		if i == 0 || item.Set != result.Items[i-1].Set {
			if set = fmt.Sprint(item.Set); item.Set > 0 {
				after = j.Grammar.Spell(input[item.Set-1].Symbol)
			}
		}
		rows = append(rows, []string{set, after, j.spellItem(item), fmt.Sprint(item.Origin), item.Action})
	}
	j.doc.Heading("Chart")
	j.doc.Table(rows)
	if result.StepCount > len(result.Items) {
		j.doc.Paragraph(fmt.Sprintf("The chart stops at the limit of %d of its %d items.", len(result.Items), result.StepCount))
	}
}

func (j *job) spellItem(item parse.Item) string {
	p := j.Grammar.Productions[item.Production]
	words := slices.Concat([]string{p.Head.Name, "->"}, j.abridged(p.Body[:item.Dot], symbolsInForm), []string{"•"}, j.abridged(p.Body[item.Dot:], symbolsInForm))
	return strings.Join(words, " ")
}

// recoverGlobally parses the nearest sentence in place of the input. Each edit is a mistake.
func (j *job) recoverGlobally(a *grammar.Analysis, o *outcome) error {
	var err error
	if o.repair, err = parse.Global(j.ctx, a.Grammar, o.input); err != nil {
		return err
	}
	if o.Result, err = parse.Earley(j.ctx, a, parse.Tokens(o.repair.Sentence)); err != nil {
		return err
	}
	o.Mistakes = nil
	for _, edit := range o.repair.Edits {
		o.Mistakes = append(o.Mistakes, parse.Mistake{Span: o.input[edit.Position].Span, Message: "this is not a sentence; repair: " + edit.Describe(o.input)})
	}
	if parse.CheckLL1(a, j.has("--prefer-first")) == nil {
		if panicked, err := parse.LL1(j.ctx, a, o.input, parse.Panic); err == nil {
			o.panicked = panicked
		}
	}
	return nil
}

func (j *job) showRepair(o *outcome) {
	rows := [][]string{{"Token", "Edit"}}
	for _, edit := range o.repair.Edits {
		rows = append(rows, []string{number(edit.Position), edit.Describe(o.input)})
	}
	if j.doc.Heading("Global recovery"); len(rows) > 1 {
		j.doc.Table(rows)
	}
	j.doc.Paragraph("Nearest sentence: "+j.Grammar.SpellAll(o.repair.Sentence),
		fmt.Sprintf("Cost: %s, the least possible.", count(len(o.repair.Edits), "edit")), panicCost(o.panicked))
}

func panicCost(panicked *parse.Result) string {
	if panicked == nil {
		return "There is no panic mode to compare with: it needs an LL(1) parse."
	}
	did := fmt.Sprintf("it reports %s, skips %s and assumes %d", count(len(panicked.Mistakes), "error"), count(panicked.Skipped, "token"), panicked.Assumed)
	if cost, known := panicked.PanicCost(); known {
		return fmt.Sprintf("Panic mode: %s; %s.", count(cost, "edit"), did)
	}
	return "Panic mode: no sentence, so no cost; " + did + "."
}

func diagnostics(source *lexer.Source, mistakes []parse.Mistake) (all []*lexer.Diagnostic) {
	for _, mistake := range mistakes {
		all = append(all, &lexer.Diagnostic{Source: source, Span: mistake.Span, Message: mistake.Message})
	}
	return all
}
