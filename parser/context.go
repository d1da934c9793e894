package parser

// The context rules: what a context-free grammar cannot say, and the limit on nesting.
//
//   - "break" and "continue" need a loop, and "return" needs a function.
//   - Functions are defined at top level, and their parameters are distinct names.
//   - The left side of an assignment is a name, an element, or the head of a function.

import (
	"fmt"

	"calc/ast"
	"calc/internal/fault"
	"calc/lexer"
)

// MaxNesting limits how deeply brackets, blocks and operators may enclose one another.
// A flat chain such as 1+1+…+1 does not nest. The limit is 10,000, and lower in a browser.
const MaxNesting = maxNesting

type context struct {
	depth   int // the levels of nesting around the lookahead
	deepest int // the greatest depth within the current operand
	place   place
}

// place says what the lookahead is inside, one bit for each.
type place uint8

const (
	inLoop place = 1 << iota
	inFunction
)

// body parses the block of a loop or a function.
func (p *parser) body(inside place, sync set) *ast.Block {
	outside := p.place
	p.place |= inside
	block := p.block(sync)
	p.place = outside
	return block
}

// nested calls parse one level deeper. Every cycle of calls passes through here, so the Go stack is bounded.
func nested[Tree any](p *parser, parse func(set) Tree, sync set) Tree {
	p.depth++
	p.reach(p.depth)
	tree := parse(sync)
	p.depth--
	return tree
}

// startOperand, wrapOperand and finishOperand count postfix operators as nesting:
// each one pushes all of its operand a level down the tree, although the parser does not recurse.
func (p *parser) startOperand() (deepestBefore int) {
	deepestBefore, p.deepest = p.deepest, p.depth
	return deepestBefore
}

func (p *parser) wrapOperand() bool {
	p.reach(p.deepest + 1)
	return !p.stopped
}

func (p *parser) finishOperand(deepestBefore int) { p.deepest = max(p.deepest, deepestBefore) }

func (p *parser) reach(depth int) {
	p.deepest = max(p.deepest, depth)
	if depth > MaxNesting {
		p.exceed(p.previous.Span, "this is nested deeper than the limit of %d levels", MaxNesting)
	}
}

// checkPlacement checks that the statement starting at the lookahead may stand here.
func (p *parser) checkPlacement() {
	switch kind := p.token.Kind; {
	case (kind == lexer.Break || kind == lexer.Continue) && p.place&inLoop == 0:
		p.misplaced(p.token.Span, fmt.Sprintf("%q can be used only inside a loop", kind))
	case kind == lexer.Return && p.place&inFunction == 0:
		p.misplaced(p.token.Span, `"return" can be used only inside a function`)
	case kind == lexer.Fn:
		p.checkTopLevel(p.token.Span)
	}
}

func (p *parser) checkTopLevel(definition lexer.Span) {
	if len(p.unclosed) > 0 {
		p.misplaced(definition, "a function can be defined only at the top level, outside any block")
	}
}

func (p *parser) misplaced(span lexer.Span, message string) {
	p.complain(fault.Fault{Kind: fault.Misplaced, Span: span, Worded: p.diagnostic(span, message)})
}

func (p *parser) checkDistinct(params []*ast.Name) {
	seen := map[string]bool{}
	for _, param := range params {
		if seen[param.Text] {
			p.refuse(p.diagnostic(param.Span, fmt.Sprintf("the parameter %q appears twice", param.Text)))
		}
		seen[param.Text] = true
	}
}

// checkTarget reports whether left can stand before the assignment operator that is the lookahead.
func (p *parser) checkTarget(left ast.Expr) bool {
	switch left := left.(type) {
	case *ast.Name, *ast.Index:
		return true
	case *ast.Call:
		if params := namesIn(left.Args); len(params) == len(left.Args) && p.token.Kind == lexer.Assign {
			p.checkTopLevel(left.Span)
			p.checkDistinct(params)
			return true
		}
	}
	p.complain(fault.Fault{Kind: fault.BadTarget, Span: left.Bounds()})
	return false
}

// namesIn returns the arguments up to the first that is not a plain name.
func namesIn(args []ast.Expr) []*ast.Name {
	var names []*ast.Name
	for _, arg := range args {
		name, ok := arg.(*ast.Name)
		if !ok {
			break
		}
		names = append(names, name)
	}
	return names
}
