package command

import (
	"errors"
	"fmt"
	"slices"
	"unicode/utf8"

	"calc/internal/grammar"
	"calc/internal/grammar/regex"
	"calc/lexer"
)

func (j *job) regex() int {
	solution, err := regex.Solve(j.ctx, j.Grammar)
	if refusal, ok := errors.AsType[*regex.NotLinearError](err); ok {
		err = &lexer.Diagnostic{Source: j.Source, Span: refusal.Production.Span, Message: refusal.Error(),
			Help: []string{"this was read as " + j.Grammar.SpellProduction(refusal.Production)}}
	}
	if err != nil {
		return j.fail(err, statusNo)
	}
	j.showReading()
	rows := [][]string{{"Step", "Equation"}}
	for _, step := range solution.Steps {
		rows = append(rows, []string{step.Why, step.Equation})
	}
	j.doc.Heading("Equations")
	j.doc.Table(rows)
	if solution.StepCount > len(solution.Steps) {
		j.doc.Paragraph(fmt.Sprintf("The list stops at the limit of %d of its %d steps.", len(solution.Steps), solution.StepCount))
	}
	if slices.ContainsFunc(j.Grammar.Terminals, func(terminal grammar.Symbol) bool { return utf8.RuneCountInString(terminal.Name) > 1 }) {
		j.doc.Paragraph("The expression matches the terminals' names with no spaces between them.")
	}
	j.doc.Heading("Regular expression")
	if j.doc.IsText() {
		return j.print(j.doc.String()+solution.Pattern+"\n", statusYes) // with no margin, for tail -1
	}
	j.doc.Listing(solution.Pattern)
	return j.print(j.doc.String(), statusYes)
}
