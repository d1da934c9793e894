package published

import (
	"slices"

	"calc/internal/grammar/notation"
)

// uses returns the names that the rules of each name mention.
func (r *reader) uses() map[string][]string {
	uses := map[string][]string{}
	for _, rule := range r.rules {
		names := uses[rule.name]
		rule.body.walk(func(n *node) {
			if n.operator == name {
				names = append(names, n.text)
			}
		})
		uses[rule.name] = names
	}
	return uses
}

// lexicalByName marks the rules that a convention calls tokens. The convention is
// not believed for a rule that uses one of the others, since no token is made of phrases.
func (r *reader) lexicalByName(isLexical func(name string) bool) {
	usedBy, phrases := map[string][]string{}, []string(nil)
	for head, names := range r.uses() {
		for _, used := range names {
			usedBy[used] = append(usedBy[used], head)
		}
		if !isLexical(head) {
			phrases = append(phrases, head)
		}
	}
	isPhrase := closure(usedBy, phrases...)
	for _, rule := range r.rules {
		rule.lexical = rule.lexical || len(phrases) > 0 && !isPhrase[rule.name]
	}
}

// closure returns the roots, and all the names with edges of their own that they lead to.
func closure(edges map[string][]string, roots ...string) map[string]bool {
	reached := map[string]bool{}
	for queue := slices.Clone(roots); len(queue) > 0; queue = queue[1:] {
		if !reached[queue[0]] {
			reached[queue[0]] = true
			queue = append(queue, edges[queue[0]]...)
		}
	}
	return reached
}

// chooseStart settles the start symbol, and drops the rules that describe tokens, unless it is one of them.
func (r *reader) chooseStart(asked string) {
	if asked != "" {
		r.start = asked
	}
	if r.start != "" {
		var heads []string
		for _, rule := range r.rules {
			heads = append(heads, rule.name)
		}
		var err error
		if r.start, err = notation.FindStart(r.start, heads); err != nil {
			r.failAt(int(r.rules[0].Start), err.Error())
			return
		}
	}
	if slices.ContainsFunc(r.rules, func(rule *rule) bool { return !rule.lexical && (r.start == "" || rule.name == r.start) }) {
		r.dropLexicalRules()
	} else {
		r.note("The start symbol describes a token, so the rules for tokens are read as rules")
	}
	if r.start == "" {
		r.guessStart()
	}
}

func (r *reader) dropLexicalRules() {
	tokens, isToken := map[string]bool{}, r.isToken
	r.rules = slices.DeleteFunc(r.rules, func(rule *rule) bool {
		if rule.lexical {
			tokens[rule.name] = true
			r.ignore("Rules for tokens are not looked into, and their names are terminals", rule.name)
			if only := rule.body.single(); only.operator == literal {
				r.aliases[rule.name] = only.text
			}
		}
		return rule.lexical
	})
	r.isToken = func(name string) bool { return tokens[name] || isToken != nil && isToken(name) }
}

// guessStart takes the first rule, unless that leads to less than half of what another does: standards often begin with letters and digits.
func (r *reader) guessStart() {
	const maxTried = 300
	uses, isUsed := r.uses(), map[string]bool{}
	for head, names := range uses {
		uses[head] = slices.DeleteFunc(names, func(name string) bool { _, isRule := uses[name]; return !isRule })
		for _, name := range uses[head] {
			isUsed[name] = isUsed[name] || name != head
		}
	}
	r.start = r.rules[0].name
	covered := closure(uses, r.start)
	best, most, tried := r.start, 2*len(covered), 0
	for _, wantUsed := range []bool{false, true} {
		for _, rule := range r.rules {
			if isUsed[rule.name] != wantUsed || covered[rule.name] || tried == maxTried {
				continue
			}
			reached := closure(uses, rule.name)
			for name := range reached {
				covered[name] = true
			}
			if tried++; len(reached) > most {
				best, most = rule.name, len(reached)
			}
		}
	}
	if best != r.start {
		r.start = best
		r.note("The first rule leads to few others, so the start symbol is " + visible(best) + "; --start picks another")
	}
}
