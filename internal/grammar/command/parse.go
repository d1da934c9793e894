package command

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"calc/internal/grammar"
	"calc/internal/grammar/parse"
	"calc/lexer"
)

// outcome is a run of a parser, with what global recovery adds to it.
type outcome struct {
	*parse.Result
	input    []parse.Token
	repair   *parse.Repair
	panicked *parse.Result // panic mode on the same input, if the grammar allows it
}

func (j *job) parse() int {
	source, input, err := j.readInput()
	if err != nil {
		return j.fail(err, statusNoAnswer)
	}
	a, o := grammar.Analyze(j.Grammar), &outcome{input: input}
	if j.value("--recover", "") == "global" {
		err = j.recoverGlobally(a, o)
	} else {
		o.Result, err = j.runParser(a, input)
	}
	if _, atLimit := errors.AsType[*grammar.LimitError](err); atLimit && j.method() != "earley" && (o.Result == nil || len(o.Mistakes) == 0) {
		err = fmt.Errorf("%w; try --method earley", err)
	}
	if o.Result == nil {
		return j.fail(err, statusNoAnswer)
	}
	status := statusYes
	if len(o.Mistakes) > 0 {
		status = statusNo
	} else if err != nil {
		status = statusNoAnswer
	}
	switch {
	case !j.has("--json"):
		j.showParse(o, err == nil)
		status = j.print(j.doc.String(), status)
	case status != statusNoAnswer:
		status = printJSON(j, j.parseJSON(a, o), status)
	}
	if j.errs.Print(diagnostics(source, o.Mistakes)...); err != nil {
		return j.fail(err, status)
	}
	return status
}

func (j *job) showParse(o *outcome, finished bool) {
	switch j.showReading(); {
	case o.repair != nil:
		j.showRepair(o)
	case j.method() == "earley":
		j.showChart(o.Result, o.input)
	default:
		j.showTrace(o.Result, o.input)
	}
	if finished {
		j.showDerivation(o.Result)
		j.doc.Paragraph(j.summary(o))
	}
}

// method returns the name of the parser. Global recovery is a kind of Earley's.
func (j *job) method() string {
	if j.value("--recover", "") == "global" {
		return "earley"
	}
	return j.value("--method", "ll1")
}

func (j *job) readInput() (source *lexer.Source, input []parse.Token, err error) {
	if len(j.input) > 0 {
		source = lexer.NewSource("<input>", strings.ToValidUTF8(strings.Join(j.input, " "), "\ufffd"))
	} else if source, err = lexer.ReadSource("<stdin>", j.stdin); err != nil {
		return nil, nil, err
	}
	input, err = parse.Tokenize(j.Grammar, source.Text())
	return source, input, err
}

// runParser returns both a result and an error if the run was stopped by a limit.
func (j *job) runParser(a *grammar.Analysis, input []parse.Token) (*parse.Result, error) {
	switch j.method() {
	case "earley":
		return parse.Earley(j.ctx, a, input)
	case "backtrack":
		return parse.Backtrack(j.ctx, a, input)
	case "shift-reduce":
		slr, err := parse.NewSLR(j.ctx, a, j.has("--prefer-first"))
		if err != nil {
			return nil, err
		}
		return slr.Parse(j.ctx, input)
	}
	if err := parse.CheckLL1(a, j.has("--prefer-first")); err != nil {
		return nil, err
	}
	if j.value("--recover", "panic") == "phrase" {
		return parse.LL1(j.ctx, a, input, parse.Phrase)
	}
	return parse.LL1(j.ctx, a, input, parse.Panic)
}

func (j *job) summary(o *outcome) string {
	result := o.Result
	work := []string{count(len(result.Applied), "expansion"), count(result.Matches, "match")}
	switch j.method() {
	case "earley":
		if work = []string{count(result.StepCount, "item")}; o.repair != nil {
			work = []string{fmt.Sprint("cost ", len(o.repair.Edits))}
		}
	case "backtrack":
		work = []string{count(result.StepCount, "step"), count(result.Backtracks, "backtrack")}
	case "shift-reduce":
		work = []string{count(result.Matches, "shift"), count(len(result.Applied), "reduction")}
	}
	if result.Accepted() && result.Other != nil {
		return "The input is accepted, and is ambiguous: " + strings.Join(work, ", ") + "."
	}
	if result.Accepted() {
		return "The input is accepted: " + strings.Join(work, ", ") + "."
	}
	return fmt.Sprintf("The input is rejected with %s: %s.", count(len(result.Mistakes), "error"), strings.Join(work, ", "))
}

// How much of a long run is shown.
const (
	symbolsInView = 14 // of the stack and of the input, in each step
	symbolsInForm = 60
)

func (j *job) showTrace(result *parse.Result, input []parse.Token) {
	rows := [][]string{{"Step", "Stack", "Input", "Action"}}
	for i, step := range result.Steps {
		stackWords := j.abridged(topOf(step.Stack, symbolsInView+1), symbolsInView)
		if result.BottomUp {
			slices.Reverse(stackWords)
		}
		rest := slices.Clone(step.Inserted)
		for _, token := range input[step.Position:min(len(input), step.Position+symbolsInView+1)] {
			rest = append(rest, token.Symbol)
		}
		rows = append(rows, []string{number(i), strings.Join(stackWords, " "), strings.Join(j.abridged(rest, symbolsInView), " "), step.Action})
	}
	j.doc.Heading("Trace")
	j.doc.Table(rows)
	if result.StepCount > len(result.Steps) {
		j.doc.Paragraph(fmt.Sprintf("The trace stops at the limit of %d of its %d steps.", len(result.Steps), result.StepCount))
	}
}

// topOf returns the uppermost symbols of a stack, the top first.
func topOf(stack *parse.Stack, limit int) (symbols []grammar.Symbol) {
	for ; stack != nil && len(symbols) < limit; stack = stack.Below {
		symbols = append(symbols, stack.Symbol)
	}
	return symbols
}

// abridged spells the first symbols, with an ellipsis for any beyond the limit.
func (j *job) abridged(symbols []grammar.Symbol, limit int) []string {
	var words []string
	for _, symbol := range symbols[:min(len(symbols), limit)] {
		words = append(words, j.Grammar.Spell(symbol))
	}
	if len(symbols) > limit {
		words = append(words, "…")
	}
	return words
}
