package command

import (
	"fmt"
	"slices"
	"strings"

	"calc/internal/grammar"
	"calc/internal/grammar/document"
)

func (j *job) analyze() int {
	a, status := grammar.Analyze(j.Grammar), statusYes
	if !a.IsLL1() {
		status = statusNo
	}
	if reportSize(a) > maxMembers {
		limit := &grammar.LimitError{Work: "the report", Limit: maxMembers, Unit: "members of sets"}
		return j.fail(fmt.Errorf("%w; the grammar is %s", limit, verdict(a)), statusNoAnswer)
	}
	if j.has("--json") {
		why, err := j.whyJSON(a)
		if err != nil {
			return j.fail(err, statusNoAnswer)
		}
		out := j.analysisJSON(a)
		out.Why = why
		return printJSON(j, out, status)
	}
	j.showReading()
	j.showSets(a)
	j.showFirstPlus(a)
	j.showTable(a)
	j.showProblems(a)
	j.showAmbiguity(a)
	j.showConflicts(a)
	for _, name := range j.call.Values("--why") {
		if err := j.showWhy(a, name); err != nil {
			return j.fail(err, statusNoAnswer)
		}
	}
	j.doc.Paragraph("The grammar is " + verdict(a) + ".")
	return j.print(j.doc.String(), status)
}

// maxMembers bounds the output, which can grow with the square of the grammar.
const maxMembers = 2_000_000

func reportSize(a *grammar.Analysis) (members int) {
	for _, set := range a.FirstPlus {
		members += set.Len()
	}
	for _, set := range a.Follow {
		members += set.Len()
	}
	return members
}

// verdict returns "LL(1)", or "not LL(1)" and why.
func verdict(a *grammar.Analysis) string {
	var reasons []string
	if len(a.Cycles(1)) > 0 {
		reasons = append(reasons, "has a cycle")
	}
	if len(a.LeftRecursive) > 0 {
		reasons = append(reasons, "is left-recursive")
	}
	if conflicts := countConflicts(a); conflicts > 0 {
		reasons = append(reasons, "has "+count(conflicts, "conflict"))
	}
	if len(reasons) == 0 {
		return "LL(1)"
	}
	return "not LL(1): it " + strings.Join(reasons, " and ")
}

func countConflicts(a *grammar.Analysis) (conflicts int) {
	for range a.Conflicts() {
		conflicts++
	}
	return conflicts
}

func (j *job) showSets(a *grammar.Analysis) {
	rows := [][]string{{"Nonterminal", "Nullable", "FIRST", "FOLLOW"}}
	for _, head := range a.Nonterminals {
		nullable := "no"
		if a.Nullable[head] {
			nullable = "yes"
		}
		rows = append(rows, []string{head.Name, nullable, j.spellSet(a.First[head].Members()), j.spellSet(a.Follow[head].Members())})
	}
	j.doc.Heading("Sets")
	j.doc.Table(rows)
	if len(a.Helpers) > 0 {
		j.doc.Paragraph("Each EBNF operator became a nonterminal with a number in its name, as the productions show.")
	}
}

func (j *job) showFirstPlus(a *grammar.Analysis) {
	rows := [][]string{{"No.", "Production", "FIRST+"}}
	for i, p := range a.Productions {
		rows = append(rows, []string{number(i), a.SpellProduction(p), j.spellSet(a.FirstPlus[i].Members())})
	}
	j.doc.Heading("Productions")
	j.doc.Table(rows)
}

// maxColumns is the number of lookaheads beyond which no grid is readable, in any format.
const maxColumns = 24

// showTable shows the table as the textbook's grid if that fits, then as a grid of
// production numbers, and failing that as a list, which fits whatever the grammar's size.
func (j *job) showTable(a *grammar.Analysis) {
	j.doc.Heading("LL(1) table")
	spelled := func(production int) string { return a.SpellProduction(a.Productions[production]) }
	if len(a.Terminals) < maxColumns {
		if rows := j.grid(a, spelled); document.Fits(rows) {
			j.doc.Table(rows)
			return
		}
		if rows := j.grid(a, number); document.Fits(rows) || !j.doc.IsText() {
			j.doc.Table(rows)
			j.doc.Paragraph("The entries are the numbers of the productions.")
			return
		}
	}
	rows := [][]string{{"Nonterminal", "Lookaheads", "Entry"}}
	for _, head := range a.Nonterminals {
		rows = append(rows, j.listRow(a, head, spelled)...)
	}
	j.doc.Table(rows)
}

func (j *job) entry(a *grammar.Analysis, head, lookahead grammar.Symbol, cell []int, show func(int) string) string {
	if j.has("--sync") && a.Synchronizes(head, lookahead) {
		return "synch"
	}
	var shown []string
	for _, production := range cell {
		shown = append(shown, show(production))
	}
	return strings.Join(shown, " / ")
}

func (j *job) grid(a *grammar.Analysis, show func(int) string) [][]string {
	lookaheads, rows := a.Lookaheads(), [][]string{{""}}
	for _, lookahead := range lookaheads {
		rows[0] = append(rows[0], a.Spell(lookahead))
	}
	for _, head := range a.Nonterminals {
		row, cells := a.Row(head), []string{head.Name}
		for _, lookahead := range lookaheads {
			cells = append(cells, j.entry(a, head, lookahead, row[lookahead], show))
		}
		rows = append(rows, cells)
	}
	return rows
}

// listRow returns a line for each different entry in one row of the table.
func (j *job) listRow(a *grammar.Analysis, head grammar.Symbol, spelled func(int) string) [][]string {
	row, filled := a.Row(head), a.NewSet()
	filled.AddAll(a.First[head])
	filled.AddAll(a.Follow[head])
	var entries []string
	lookaheads := map[string][]grammar.Symbol{}
	for _, lookahead := range filled.Members() {
		if entry := j.entry(a, head, lookahead, row[lookahead], number); entry != "" {
			if lookaheads[entry] == nil {
				entries = append(entries, entry)
			}
			lookaheads[entry] = append(lookaheads[entry], lookahead)
		}
	}
	if at := slices.Index(entries, "synch"); at >= 0 {
		entries = append(slices.Delete(entries, at, at+1), "synch")
	}
	var lines [][]string
	for _, entry := range entries {
		members := lookaheads[entry]
		if cell := row[members[0]]; len(cell) > 1 {
			entry = "conflict: " + entry
		} else if len(cell) == 1 {
			entry = fmt.Sprintf("%s: %s", entry, spelled(cell[0]))
		}
		lines = append(lines, []string{head.Name, a.SpellAll(members), entry})
	}
	return lines
}
