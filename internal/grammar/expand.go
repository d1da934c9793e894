package grammar

import "slices"

// Expander turns EBNF operators into helper nonterminals, as [Construct] shows.
// Its methods take the alternatives of an operand, and return the one alternative that stands for the result.
type Expander struct {
	Helpers map[Symbol]Construct
	namer   *Namer
	owner   Symbol
	made    []Production
}

// NewExpander returns an Expander whose helpers avoid the given names.
func NewExpander(taken []string) *Expander {
	return &Expander{Helpers: map[Symbol]Construct{}, namer: NewNamer(taken)}
}

// Begin starts a rule, after whose head the next helpers are named.
func (e *Expander) Begin(head Symbol) { e.owner, e.made = head, nil }

// Made returns the productions of the current rule's helpers.
func (e *Expander) Made() []Production { return e.made }

// Apply makes the helper for a construct.
func (e *Expander) Apply(construct Construct, operands []Production) []Production {
	if construct == OneOrMore {
		if len(operands) > 1 || len(operands[0].Body) != 1 || operands[0].Error != "" {
			operands = e.Apply(Group, operands)
		}
		operands = []Production{{Body: slices.Concat(operands[0].Body, e.Apply(Repetition, operands)[0].Body), Span: operands[0].Span}}
	}
	helper, span := e.namer.Numbered(e.owner), operands[0].Span
	e.Helpers[helper] = construct
	for _, p := range operands {
		if p.Head = helper; construct == Repetition {
			p.Body = append(slices.Clone(p.Body), helper)
		}
		e.made = append(e.made, p)
	}
	if construct == Option || construct == Repetition {
		e.made = append(e.made, Production{Head: helper, Span: span})
	}
	return []Production{{Body: []Symbol{helper}, Span: span}}
}

// Sequence returns symbols that derive what the alternatives do, with a group if there is a choice.
func (e *Expander) Sequence(alternatives []Production) []Symbol {
	if len(alternatives) > 1 || alternatives[0].Error != "" {
		alternatives = e.Apply(Group, alternatives)
	}
	return alternatives[0].Body
}
