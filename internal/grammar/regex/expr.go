package regex

import (
	"slices"
	"strings"
	"unicode/utf8"
)

type operator uint8

// The operators, from the one that binds most loosely.
const (
	choice operator = iota
	sequence
	repeated
	optional
	literal
)

// expr is a regular expression. nil matches nothing, and the empty sequence is ε.
// The constructors below simplify as they go, by laws that keep the language.
type expr struct {
	operator operator
	parts    []*expr
	text     string // in Go's syntax
	nullable bool
	depth    int
}

func build(op operator, text string, nullable bool, parts ...*expr) *expr {
	e := &expr{operator: op, parts: parts, text: text, nullable: nullable}
	for _, part := range parts {
		e.depth = max(e.depth, part.depth+2) // Go counts a group as a level too
	}
	return e
}

func empty() *expr { return build(sequence, "", true) }

// word matches text exactly.
func word(text string) *expr {
	var chars []*expr
	for _, char := range text {
		escaped := string(char)
		if char < utf8.RuneSelf && strings.ContainsRune(`\.+*?()|[]{}^$`, char) {
			escaped = `\` + escaped
		}
		chars = append(chars, build(literal, escaped, false))
	}
	return concat(chars...)
}

// within returns the text of e as an operand of op.
func (e *expr) within(op operator) string {
	if e.operator < op || op >= repeated && e.operator != literal {
		return "(" + e.text + ")"
	}
	return e.text
}

// operands returns the parts of e if it is an op, and otherwise e alone.
func (e *expr) operands(op operator) []*expr {
	if e.operator == op {
		return e.parts
	}
	return []*expr{e}
}

func concat(factors ...*expr) *expr {
	var parts []*expr
	for _, factor := range factors {
		if factor == nil {
			return nil
		}
		parts = append(parts, factor.operands(sequence)...)
	}
	if len(parts) == 1 {
		return parts[0]
	}
	var text strings.Builder
	nullable := true
	for _, part := range parts {
		text.WriteString(part.within(sequence))
		nullable = nullable && part.nullable
	}
	return build(sequence, text.String(), nullable, parts...)
}

// union uses x|x = x and x|ε = x?.
func union(terms ...*expr) *expr {
	var parts []*expr
	var texts []string
	hasEmpty, nullable := false, false
	for _, term := range terms {
		if term == nil {
			continue
		}
		if hasEmpty = hasEmpty || term.text == "" || term.operator == optional; term.operator == optional {
			term = term.parts[0]
		}
		for _, part := range term.operands(choice) {
			if part.text != "" && !slices.Contains(texts, part.text) {
				parts, texts, nullable = append(parts, part), append(texts, part.text), nullable || part.nullable
			}
		}
	}
	var all *expr
	switch {
	case len(parts) == 0 && hasEmpty:
		return empty()
	case len(parts) == 1:
		all = parts[0]
	case len(parts) > 1:
		all = build(choice, strings.Join(texts, "|"), nullable, parts...)
	}
	if hasEmpty && !nullable {
		return build(optional, all.within(optional)+"?", true, all)
	}
	return all
}

// star uses ∅* = ε* = ε and (x*)* = (x?)* = x*.
func star(e *expr) *expr {
	switch {
	case e == nil || e.text == "":
		return empty()
	case e.operator == repeated || e.operator == optional:
		return star(e.parts[0])
	}
	return build(repeated, e.within(repeated)+"*", true, e)
}
