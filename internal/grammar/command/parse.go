package command

import (
	"fmt"
	"slices"
	"strings"

	"calc/internal/grammar"
	"calc/internal/grammar/parse"
	"calc/lexer"
)

func (j *job) parse() int {
	source, input, err := j.readInput()
	if err != nil {
		return j.fail(err, statusNoAnswer)
	}
	result, err := j.runParser(grammar.Analyze(j.Grammar), input)
	if result == nil {
		return j.fail(err, statusNoAnswer)
	}
	j.showReading()
	j.showTrace(result, input)
	status := statusNoAnswer
	if err == nil {
		j.showDerivation(result)
		j.doc.Paragraph(j.summary(result))
		status = statusYes
	}
	if len(result.Mistakes) > 0 {
		status = statusNo
	}
	status = j.print(j.doc.String(), status)
	var mistakes []*lexer.Diagnostic
	for _, mistake := range result.Mistakes {
		mistakes = append(mistakes, &lexer.Diagnostic{Source: source, Span: mistake.Span, Message: mistake.Message})
	}
	if j.errs.Print(mistakes...); err != nil {
		return j.fail(err, status)
	}
	return status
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
	switch j.value("--method", "ll1") {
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

func (j *job) summary(result *parse.Result) string {
	work := []string{count(len(result.Applied), "expansion"), count(result.Matches, "match")}
	switch j.value("--method", "ll1") {
	case "backtrack":
		work = []string{count(result.StepCount, "step"), count(result.Backtracks, "backtrack")}
	case "shift-reduce":
		work = []string{count(result.Matches, "shift"), count(len(result.Applied), "reduction")}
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
	maxDrawn      = 300 // steps of a derivation, for it and its tree
)

func (j *job) showTrace(result *parse.Result, input []parse.Token) {
	rows := [][]string{{"Step", "Stack", "Input", "Action"}}
	for i, step := range result.Steps {
		var stack []grammar.Symbol
		for entry := step.Stack; entry != nil && len(stack) <= symbolsInView; entry = entry.Below {
			stack = append(stack, entry.Symbol)
		}
		stackWords := j.abridged(stack, symbolsInView)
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

func (j *job) showDerivation(result *parse.Result) {
	if !result.Complete {
		return
	}
	if len(result.Applied) > maxDrawn {
		j.doc.Paragraph(fmt.Sprintf("The derivation and the tree are left out: they pass the limit of %d productions.", maxDrawn))
		return
	}
	title, arrow := "Leftmost derivation", "  "
	if result.BottomUp {
		title = "Rightmost derivation"
	}
	var lines []string
	for form := range result.Forms(j.Grammar) {
		words := j.abridged(form, symbolsInForm)
		if len(words) == 0 {
			words = []string{"ε"}
		}
		lines, arrow = append(lines, arrow+" "+strings.Join(words, " ")), "=>"
	}
	j.doc.Heading(title)
	j.doc.Listing(lines...)
	j.doc.Heading("Parse tree")
	j.doc.Listing(j.drawTree(nil, result.Tree(j.Grammar), "", "")...)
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
