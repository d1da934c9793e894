package engine

import (
	"slices"
	"strings"

	"calc/internal/check"
	"calc/internal/fix"
	"calc/internal/style"
	"calc/lexer"
)

// Assistance is what an editor shows while one types. It holds text and no offsets, since a browser counts characters in its own way.
type Assistance struct {
	Runs       []Run     `json:"runs"`
	Problems   []Problem `json:"problems"`
	Prefix     string    `json:"prefix"`
	Words      []string  `json:"words"`
	Unfinished bool      `json:"unfinished"`
}

// A Run is a piece of the text in one style.
type Run struct {
	Text  string      `json:"text"`
	Style style.Style `json:"style"`
	Mark  string      `json:"mark"` // the severity of a problem there, if any
}

type Problem struct {
	Line     int      `json:"line"`
	Severity string   `json:"severity"`
	Message  string   `json:"message"`
	Help     []string `json:"help"` // if there is no fix
	Fixes    []Fix    `json:"fixes"`
}

type Fix struct {
	Label   string `json:"label"`
	Preview string `json:"preview"`
	Text    string `json:"text"` // the whole text, mended
}

const maxProblems = 12

func (s *session) assist(request Request) (a Assistance) {
	source := lexer.NewSource("input", request.Text)
	text := source.Text()
	var messages []*lexer.Diagnostic
	if request.Script || s.AsCode(text) == text {
		messages = check.Messages(source, s.Interpreter)
	}
	a.Unfinished = !request.Script && s.isUnfinished(text)
	marks := make([]string, len(text))
	for _, d := range messages[:min(len(messages), maxProblems)] {
		// What is only missing so far is no mistake yet.
		if a.Unfinished && int(d.Start) >= len(strings.TrimRight(text, " \n"))-1 {
			continue
		}
		problem := newProblem(d)
		start := min(int(d.Start), len(strings.TrimRight(text[:source.Line(d.Start).End], " "))-1)
		for i := max(start, 0); i < min(max(int(d.End), start+1), len(marks)); i++ {
			marks[i] = problem.Severity
		}
		a.Problems = append(a.Problems, problem)
	}
	chars := []rune(text)
	cursor := min(len([]rune(request.Before)), len(chars))
	if request.Before == "" { // as for a line of the log
		cursor = style.NoCursor
	}
	a.Runs = runs(text, s.Highlight(chars, cursor), marks)
	a.Prefix, a.Words = s.Complete(request.Before)
	return a
}

func newProblem(d *lexer.Diagnostic) Problem {
	p := Problem{Severity: "error", Message: d.Message}
	if p.Line, _ = d.Source.Position(d.Start); d.Warning {
		p.Severity = "warning"
	}
	for _, offered := range d.Fixes {
		p.Fixes = append(p.Fixes, Fix{offered.Label, fix.Preview(d.Source, offered.Edits), fix.Apply(d.Source.Text(), offered.Edits)})
	}
	if p.Fixes == nil {
		p.Help = d.Help
	}
	return p
}

// runs takes a style for each character, and a mark for each byte.
func runs(text string, styles []style.Style, marks []string) (all []Run) {
	start := 0
	for at, char := range text {
		end := at + len(string(char))
		run := Run{Style: styles[0], Mark: slices.Max(marks[at:end])}
		styles = styles[1:]
		if last := len(all) - 1; last >= 0 && all[last].Style == run.Style && all[last].Mark == run.Mark {
			all[last].Text = text[start:end]
			continue
		}
		start, run.Text = at, text[at:end]
		all = append(all, run)
	}
	return all
}
