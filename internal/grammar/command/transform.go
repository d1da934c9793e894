package command

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"calc/internal/grammar"
	"calc/internal/grammar/document"
	"calc/internal/grammar/notation"
	"calc/internal/grammar/transform"
	"calc/lexer"
)

// maxStepLines bounds what --steps shows: every step repeats whole rules.
const maxStepLines = 2_000

func (j *job) transform() int {
	result, err := j.applyTransformations()
	if err != nil {
		return j.fail(err, statusNo)
	}
	a := grammar.Analyze(j.asWritten(result.Grammar))
	conclusion := "The result is LL(1)."
	if !a.IsLL1() {
		conclusion = "The result is still " + verdict(a) + "."
	}
	var steps []stepJSON
	if j.has("--steps") {
		steps = spellSteps(j.Grammar, result.Steps)
	}
	remarks := append(result.Notes, conclusion)
	switch {
	case j.has("--json"):
		out := transformJSON{grammarJSON: j.grammarJSON(a, newJSONNames(a.Grammar), remarks), Steps: steps}
		if j.has("--loops") {
			out.Rules = j.write(result.Grammar)
		}
		return printJSON(j, out, statusYes)
	case j.doc.IsText():
		return j.print(j.commentedGrammar(result.Grammar, steps, remarks), statusYes)
	}
	j.showReading()
	for i, step := range steps {
		j.doc.Heading(fmt.Sprint("Step ", i+1))
		j.doc.Paragraph(step.What)
		j.doc.Listing(step.Rules...)
	}
	j.doc.Heading("Result")
	j.doc.Listing(j.write(result.Grammar)...)
	j.doc.Paragraph(remarks...)
	return j.print(j.doc.String(), statusYes)
}

func (j *job) applyTransformations() (*transform.Result, error) {
	if err := transform.CheckLanguage(j.Grammar); err != nil {
		return nil, err
	}
	all := !j.has("--left-recursion") && !j.has("--factor") && !j.has("--bnf")
	total := transform.ExpandEBNF(j.Grammar)
	for _, stage := range []struct {
		flag  string
		apply func(context.Context, *grammar.Grammar) (*transform.Result, error)
	}{{"--left-recursion", transform.RemoveLeftRecursion}, {"--factor", transform.Factor}} {
		if all || j.has(stage.flag) {
			result, err := stage.apply(j.ctx, total.Grammar)
			if err != nil {
				return nil, err
			}
			total = &transform.Result{Grammar: result.Grammar, Steps: append(total.Steps, result.Steps...), Notes: append(total.Notes, result.Notes...)}
		}
	}
	if j.has("--loops") {
		result := transform.Loops(total.Grammar, j.Grammar)
		total.Grammar, total.Steps = result.Grammar, append(total.Steps, result.Steps...)
	}
	return total, nil
}

// asWritten returns the grammar that the printed result stands for. In EBNF, each copy of a bracketed part has its own FOLLOW set.
func (j *job) asWritten(g *grammar.Grammar) *grammar.Grammar {
	if j.has("--loops") {
		if reading, _ := notation.Read(lexer.NewSource("", strings.Join(j.write(g), "\n")), notation.EBNF); reading != nil {
			return reading.Grammar
		}
	}
	return g
}

func (j *job) write(g *grammar.Grammar) []string {
	if j.has("--loops") {
		return notation.WriteEBNF(g)
	}
	return notation.Write(g)
}

func spellSteps(g *grammar.Grammar, steps []transform.Step) []stepJSON {
	if len(steps) == 0 {
		return []stepJSON{{"Nothing needs to change.", []string{}}}
	}
	var spelled []stepJSON
	lines := 0
	for _, step := range steps {
		if lines > maxStepLines {
			return append(spelled, stepJSON{fmt.Sprintf("The remaining steps pass the limit of %d productions shown.", maxStepLines), []string{}})
		}
		rules := []string{}
		for _, rule := range step.Rules {
			rules, lines = append(rules, g.SpellRule(rule)), lines+len(rule)
		}
		spelled = append(spelled, stepJSON{step.What, rules})
	}
	return spelled
}

// commentedGrammar returns the result as a grammar file, with everything else in comments.
func (j *job) commentedGrammar(result *grammar.Grammar, steps []stepJSON, remarks []string) string {
	var lines []string
	comment := func(sentences, rules []string) {
		for _, line := range wrapped(sentences) {
			lines = append(lines, "# "+line)
		}
		for _, rule := range rules {
			lines = append(lines, "#   "+rule)
		}
	}
	comment(j.Notes, notation.Show(j.Grammar))
	for i, step := range steps {
		comment([]string{fmt.Sprintf("Step %d. %s", i+1, step.What)}, step.Rules)
	}
	lines = slices.Concat(lines, j.write(result))
	comment(remarks, nil)
	return strings.Join(lines, "\n") + "\n"
}

// wrapped breaks sentences into lines that leave room for a comment mark.
func wrapped(sentences []string) []string {
	var lines []string
	for _, sentence := range sentences {
		lines = append(lines, document.Wrap(sentence, document.Width-3)...)
	}
	return lines
}
