package explain

import (
	"slices"
	"strings"

	"calc/parser"
)

// grammarRules returns the words of each rule in parser.Grammar, from its name to its full stop.
func grammarRules() map[string][]string {
	rules := map[string][]string{}
	var words []string
	for line := range strings.Lines(parser.Grammar) {
		if strings.HasPrefix(line, "#") {
			continue
		}
		if words = append(words, strings.Fields(line)...); len(words) > 0 && words[len(words)-1] == "." {
			rules[words[0]], words = words, nil
		}
	}
	return rules
}

// placeInRule returns which word of a rule the parser has reached when it deals with symbol, having
// been at word last. At the start of a rule last is 0. If the rule has no such symbol, it stays at last.
func placeInRule(words []string, last int, symbol string) int {
	const body = 2 // after the name and "="
	if last == 0 {
		for i := body; i < len(words); i++ {
			if words[i] == symbol && (words[i-1] == "=" || words[i-1] == "|") {
				return i
			}
		}
	}
	for _, from := range []int{max(body, last+1), body} { // going back means another round of a loop
		if i := slices.Index(words[from:], symbol); i >= 0 {
			return from + i
		}
	}
	return last
}
