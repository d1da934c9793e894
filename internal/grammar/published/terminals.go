package published

import (
	"fmt"
	"hash/crc32"
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"calc/internal/grammar"
	"calc/internal/spelling"
)

// vocabulary gives each leaf of the rules its symbol.
type vocabulary struct {
	*reader
	heads    map[string]grammar.Symbol
	named    map[string]bool   // the names that are used and have no rule
	tokenFor map[string]string // the used name that stands for each literal
	quoted   map[grammar.Symbol]bool
	chars    map[grammar.Symbol]charSet

	terminals []grammar.Symbol
	wildcards int
}

func newVocabulary(r *reader) *vocabulary {
	v := &vocabulary{
		reader: r, heads: map[string]grammar.Symbol{}, named: map[string]bool{}, tokenFor: map[string]string{},
		quoted: map[grammar.Symbol]bool{}, chars: map[grammar.Symbol]charSet{},
	}
	var heads []string
	for _, rule := range r.rules {
		v.heads[rule.name], heads = grammar.Symbol{Name: bracketed(rule.name), Kind: grammar.Nonterminal}, append(heads, rule.name)
	}
	v.eachNode(func(n *node) {
		if _, isHead := v.heads[n.text]; n.operator == name && !isHead && !v.named[n.text] {
			v.named[n.text] = true
			v.meetToken(n, heads)
		}
	})
	v.eachNode(func(n *node) {
		if n.operator == anyToken {
			v.wildcards++
		} else if n.operator == name || n.operator == class || n.operator == literal && n.text != "" {
			v.enter(n)
		}
	})
	return v
}

func (v *vocabulary) eachNode(visit func(*node)) {
	for _, rule := range v.rules {
		rule.body.walk(visit)
	}
}

// bracketed puts a name such as "white space" in angle brackets, where the textbook notation can read it back.
func bracketed(name string) string {
	if name = visible(name); name[0] != '<' && strings.ContainsAny(name, " .") {
		return "<" + name + ">"
	}
	return name
}

// fitted cuts a long pattern down to a name, which its checksum keeps apart from others that start alike.
func fitted(text string) string {
	if utf8.RuneCountInString(text) <= maxName {
		return text
	}
	return fmt.Sprintf("%s%08x", shortened(text), crc32.ChecksumIEEE([]byte(text)))
}

func (v *vocabulary) meetToken(n *node, heads []string) {
	if text, isAlias := v.aliases[n.text]; isAlias && v.tokenFor[text] == "" {
		v.tokenFor[text] = n.text
	}
	if v.isToken != nil && v.isToken(n.text) || len(v.warnings) > maxWarnings {
		return
	}
	var help []string
	if meant, found := spelling.Nearest(n.text, heads); found {
		help = []string{"did you mean " + meant + "?"}
	}
	v.warn(n.Span, n.text+" has no rule, so it is read as a terminal", help...)
}

func (v *vocabulary) symbol(n *node) grammar.Symbol {
	text := visible(n.text)
	switch head, isHead := v.heads[n.text]; {
	case n.operator == name && isHead:
		return head
	case n.operator == name:
		text = bracketed(text)
	case n.operator == literal && v.tokenFor[n.text] != "":
		text = v.tokenFor[n.text]
	case n.operator == literal && v.named[n.text]:
		text = "'" + text + "'" // the keyword 'STRING' is not the token STRING
	}
	return grammar.Symbol{Name: fitted(text), Kind: grammar.Terminal}
}

func (v *vocabulary) enter(n *node) {
	symbol := v.symbol(n)
	if _, known := v.chars[symbol]; known || symbol.IsNonterminal() {
		return
	}
	v.terminals, v.chars[symbol] = append(v.terminals, symbol), n.chars
	if n.operator == class {
		v.ignore("A class of characters, a pattern or a piece of prose is one terminal", symbol.Name)
	}
	if n.operator == literal && v.tokenFor[n.text] == "" && !v.named[n.text] {
		v.quoted[symbol] = true
		if char, size := utf8.DecodeRuneInString(n.text); size == len(n.text) && n.chars == nil {
			v.chars[symbol] = charSet{{char, char}}
		}
	}
}

// otherNames returns what an input may write for a token: the literal that it stands for, or the name of that literal.
func (v *vocabulary) otherNames() map[string]grammar.Symbol {
	names := map[string]grammar.Symbol{}
	for _, token := range slices.Sorted(maps.Keys(v.aliases)) {
		if text := v.aliases[token]; text != "" {
			symbol := v.symbol(&node{operator: literal, text: text})
			if _, isUsed := v.chars[symbol]; isUsed {
				names[visible(text)], names[token] = symbol, symbol
			}
		}
	}
	for _, terminal := range v.terminals {
		delete(names, terminal.Name)
	}
	return names
}

// noteOverlaps says where one character can be two terminals, since the analysis takes them to be different.
func (v *vocabulary) noteOverlaps() {
	const topic = "Some terminals share characters, and a conflict between two of them is not seen"
	for i, a := range v.terminals {
		for _, b := range v.terminals[:i] {
			if len(v.chars[a]) == 0 || len(v.examples[topic]) > maxExamples {
				break
			}
			if v.chars[a].meets(v.chars[b]) {
				spelled := &grammar.Grammar{Quoted: v.quoted}
				v.ignore(topic, spelled.Spell(b)+" with "+spelled.Spell(a))
			}
		}
	}
}
