package command

import (
	"fmt"
	"slices"
	"strings"

	"calc/internal/grammar"
	"calc/internal/spelling"
)

// whyTable collects the lines of --why: a fact, the production behind it, and how that gives the fact.
type whyTable struct {
	*grammar.Reasons
	reasons []reasonJSON
}

type reasonJSON struct {
	Fact       string `json:"fact"`
	Production *int   `json:"production"`
	Reason     string `json:"reason"`
}

// explain gives the reason for each member of a nonterminal's sets, or for each set that a terminal is in.
func explain(a *grammar.Analysis, symbol grammar.Symbol) []reasonJSON {
	t := &whyTable{a.Reasons(), []reasonJSON{}}
	if symbol.IsNonterminal() {
		if production, nullable := t.WhyNullable()[symbol]; nullable {
			t.add(symbol.Name+" is nullable", production, "all of its body can vanish")
		}
		for _, member := range a.First[symbol].Members() {
			t.first(member, symbol)
		}
		for _, member := range a.Follow[symbol].Members() {
			t.follow(member, symbol)
		}
	} else {
		t.first(symbol, a.Nonterminals...)
		t.follow(symbol, a.Nonterminals...)
	}
	return t.reasons
}

func (j *job) whyJSON(a *grammar.Analysis) (map[string][]reasonJSON, error) {
	why := map[string][]reasonJSON{}
	for _, name := range j.call.Values("--why") {
		symbol, err := findSymbol(a.Grammar, name)
		if err != nil {
			return nil, err
		}
		why[name] = explain(a, symbol)
	}
	return why, nil
}

func (j *job) showWhy(a *grammar.Analysis, name string) error {
	symbol, err := findSymbol(a.Grammar, name)
	if err != nil {
		return err
	}
	rows := [][]string{{"Fact", "Production", "Reason"}}
	for _, reason := range explain(a, symbol) {
		spelled := ""
		if reason.Production != nil {
			spelled = a.SpellProduction(a.Productions[*reason.Production])
		}
		rows = append(rows, []string{reason.Fact, spelled, reason.Reason})
	}
	j.doc.Heading("Why: " + a.Spell(symbol))
	if len(rows) == 1 {
		j.doc.Paragraph("There is nothing to explain: no set is concerned.")
	} else {
		j.doc.Table(rows)
	}
	return nil
}

func findSymbol(g *grammar.Grammar, name string) (grammar.Symbol, error) {
	symbols := slices.Concat(g.Nonterminals, g.Lookaheads())
	for _, spelled := range []string{name, "<" + name + ">", strings.Trim(name, `"'`)} {
		for _, symbol := range symbols {
			if grammar.Canonical(symbol.Name) == grammar.Canonical(spelled) {
				return symbol, nil
			}
		}
	}
	if meant, found := spelling.Nearest(name, grammar.Names(symbols)); found {
		return grammar.Symbol{}, fmt.Errorf("--why: the grammar has no symbol %s; did you mean %s?", name, meant)
	}
	return grammar.Symbol{}, fmt.Errorf("--why: the grammar has no symbol %s", name)
}

func (t *whyTable) add(fact string, production int, reason string) {
	entry := reasonJSON{Fact: fact, Reason: reason}
	if production >= 0 {
		entry.Production = &production
	}
	t.reasons = append(t.reasons, entry)
}

func (t *whyTable) in(member grammar.Symbol, set string, head grammar.Symbol) string {
	return fmt.Sprintf("%s is in %s(%s)", t.Spell(member), set, head.Name)
}

func (t *whyTable) first(member grammar.Symbol, heads ...grammar.Symbol) {
	reasons := t.WhyFirst(member)
	for _, head := range heads {
		if reason, found := reasons[head]; found {
			t.add(t.in(member, "FIRST", head), reason.Production, t.Spell(reason.Via)+" can come first"+t.origin(member, reason))
		}
	}
}

func (t *whyTable) follow(member grammar.Symbol, heads ...grammar.Symbol) {
	reasons := t.WhyFollow(member)
	for _, head := range heads {
		reason, found := reasons[head]
		how := t.Spell(reason.Via) + " can come next"
		switch {
		case !found:
			continue
		case reason.Production < 0:
			how = head.Name + " is the start symbol"
		case reason.Inherited:
			how = head.Name + " can come last"
		}
		t.add(t.in(member, "FOLLOW", head), reason.Production, how+t.origin(member, reason))
	}
}

// origin names the other set from which a member comes, if there is one.
func (t *whyTable) origin(member grammar.Symbol, reason grammar.Reason) string {
	switch {
	case reason.Inherited:
		return ", and " + t.in(member, "FOLLOW", reason.Via)
	case reason.Via != member:
		return ", and " + t.in(member, "FIRST", reason.Via)
	}
	return ""
}
