package command

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"

	"calc/internal/grammar"
)

// maxListed bounds the conflicts in JSON. The table still shows them all.
const maxListed = 50_000

type productionJSON struct {
	Head  string   `json:"lhs"`
	Body  []string `json:"rhs"`
	Error string   `json:"error,omitempty"`
}

// grammarJSON is what analyze and transform have in common.
type grammarJSON struct {
	Start        string           `json:"start"`
	Productions  []productionJSON `json:"productions"`
	Nonterminals []string         `json:"nonterminals"`
	Terminals    []string         `json:"terminals"`
	End          string           `json:"end"`
	LL1          bool             `json:"ll1"`
	Notes        []string         `json:"notes"`
	Warnings     []string         `json:"warnings"`
}

type conflictJSON struct {
	Head        string               `json:"nonterminal"`
	Lookahead   string               `json:"terminal"`
	Productions []int                `json:"productions"`
	Kind        grammar.ConflictKind `json:"kind"`
	Cure        string               `json:"cure"`
	Example     []string             `json:"example"`
}

type analysisJSON struct {
	grammarJSON
	Nullable      []string                    `json:"nullable"`
	First         map[string][]string         `json:"first"`
	Follow        map[string][]string         `json:"follow"`
	FirstPlus     [][]string                  `json:"first_plus"`
	Table         map[string]map[string][]int `json:"table"`
	Sync          map[string][]string         `json:"sync"`
	Conflicts     []conflictJSON              `json:"conflicts"`
	LeftRecursive []string                    `json:"left_recursive"`
	Unreachable   []string                    `json:"unreachable"`
	Unproductive  []string                    `json:"unproductive"`
	Ambiguity     ambiguityJSON               `json:"ambiguity,omitzero"`
	Why           map[string][]reasonJSON     `json:"why,omitempty"`
}

type stepJSON struct {
	What  string   `json:"what"`
	Rules []string `json:"rules"`
}

type transformJSON struct {
	grammarJSON
	Rules []string   `json:"rules,omitempty"`
	Steps []stepJSON `json:"steps,omitempty"`
}

// jsonNames holds the few symbols that cannot go by their bare names, because another symbol has the same one.
type jsonNames map[grammar.Symbol]string

func newJSONNames(g *grammar.Grammar) jsonNames {
	names, taken := jsonNames{}, map[string]bool{}
	for _, symbol := range slices.Concat(g.Nonterminals, g.Terminals) {
		taken[symbol.Name] = true
	}
	for _, terminal := range g.Terminals {
		if g.Alternatives(grammar.Symbol{Name: terminal.Name, Kind: grammar.Nonterminal}) != nil {
			name := terminal.Name
			for taken[name] {
				name = grammar.Quote(name)
			}
			names[terminal], taken[name] = name, true
		}
	}
	for names[grammar.End] = "$"; taken[names[grammar.End]]; {
		names[grammar.End] += "$"
	}
	return names
}

func (n jsonNames) of(symbol grammar.Symbol) string {
	if name, special := n[symbol]; special {
		return name
	}
	return symbol.Name
}

func (n jsonNames) all(symbols []grammar.Symbol) []string {
	names := make([]string, len(symbols))
	for i, symbol := range symbols {
		names[i] = n.of(symbol)
	}
	return names
}

func (j *job) grammarJSON(a *grammar.Analysis, names jsonNames, notes []string) grammarJSON {
	out := grammarJSON{
		Start: a.Start().Name, Nonterminals: names.all(a.Nonterminals), Terminals: names.all(a.Terminals),
		End: names.of(grammar.End), LL1: a.IsLL1(), Notes: slices.Concat(j.Notes, notes), Warnings: []string{},
	}
	for _, p := range a.Productions {
		out.Productions = append(out.Productions, productionJSON{p.Head.Name, names.all(p.Body), p.Error})
	}
	for _, warning := range j.Warnings {
		out.Warnings = append(out.Warnings, warning.Error())
	}
	return out
}

func (j *job) analysisJSON(a *grammar.Analysis) analysisJSON {
	names := newJSONNames(a.Grammar)
	out := analysisJSON{
		grammarJSON: j.grammarJSON(a, names, nil), Nullable: []string{}, LeftRecursive: []string{}, Conflicts: []conflictJSON{},
		First: map[string][]string{}, Follow: map[string][]string{}, Sync: map[string][]string{}, Table: map[string]map[string][]int{},
		Unreachable: names.all(a.Unreachable()), Unproductive: names.all(a.Unproductive()),
	}
	for _, head := range a.Nonterminals {
		if a.Nullable[head] {
			out.Nullable = append(out.Nullable, head.Name)
		}
		if a.LeftRecursive[head] != 0 {
			out.LeftRecursive = append(out.LeftRecursive, head.Name)
		}
		follow := a.Follow[head].Members()
		out.First[head.Name], out.Follow[head.Name] = names.all(a.First[head].Members()), names.all(follow)
		out.Sync[head.Name] = names.all(slices.DeleteFunc(follow, func(s grammar.Symbol) bool { return !a.Synchronizes(head, s) }))
		out.Table[head.Name] = map[string][]int{}
		for lookahead, cell := range a.Row(head) {
			out.Table[head.Name][names.of(lookahead)] = cell
		}
	}
	for _, set := range a.FirstPlus {
		out.FirstPlus = append(out.FirstPlus, names.all(set.Members()))
	}
	if !out.LL1 {
		out.Ambiguity = j.ambiguityJSON(a, names)
	}
	shortest := a.Shortest()
	for conflict := range a.Conflicts() {
		if len(out.Conflicts) == maxListed {
			out.Notes = append(out.Notes, fmt.Sprintf("The list of conflicts stops at the limit of %d.", maxListed))
			break
		}
		entry := conflictJSON{conflict.Head.Name, names.of(conflict.Lookahead), conflict.Productions, conflict.Kind, cure(a, conflict), nil}
		if len(out.Conflicts) < maxExplained && j.ctx.Err() == nil {
			if input, err := a.Example(conflict, shortest); err == nil {
				entry.Example = names.all(input)
			}
		}
		out.Conflicts = append(out.Conflicts, entry)
	}
	if len(out.Conflicts) > maxExplained {
		out.Notes = append(out.Notes, conflictLimitNote())
	}
	return out
}

func printJSON[Value analysisJSON | transformJSON | parseJSON](j *job, value Value, status int) int {
	var text strings.Builder
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(value); err != nil {
		return j.fail(err, statusNoAnswer)
	}
	return j.print(text.String(), status)
}
