package eval

import (
	"slices"
	"strings"

	"calc/ast"
	"calc/lexer"
)

// expr resolves an expression that must have a value.
func (r *resolver) expr(e ast.Expr) operand { return r.resolve(e, true) }

// optional resolves an expression whose value is not used, so that it may be a call that returns none.
func (r *resolver) optional(e ast.Expr) operand { return r.resolve(e, false) }

func (r *resolver) resolve(e ast.Expr, needsValue bool) (result operand) {
	defer r.leave(r.enter(e))
	switch e := e.(type) {
	case *ast.Number:
		result = r.number(e)
	case *ast.String:
		result = constantOperand(stringValue(e.Value))
	case *ast.Bool:
		result = constantOperand(boolValue(e.Value))
	case *ast.Name:
		name := r.variable(e)
		result = operand{name.cell, &name}
	case *ast.Paren:
		result = r.resolve(e.Inner, needsValue)
	case *ast.Conditional:
		result = computed(&conditional{r.condition(e.Condition), r.resolve(e.Then, needsValue), r.resolve(e.Else, needsValue)})
	case *ast.Call:
		result = computed(&call{r.at(e), r.variable(e.Function), r.exprs(e.Args, e), r.nesting, needsValue, nil})
	case *ast.List:
		result = computed(&listLiteral{r.at(e), r.exprs(e.Items, e)})
	case *ast.Index:
		item := r.index(e)
		result = computed(&item)
	case *ast.Unary:
		result = r.unary(e.Op, e.Operand)
	case *ast.Postfix:
		result = r.unary(e.Op, e.Operand)
	case *ast.Comparison:
		result = computed(r.comparison(e))
	case *ast.Binary:
		return r.binaryChain(e)
	default:
		r.failSyntax(e)
	}
	return r.observed(e, result)
}

// observed makes an operand report to [Options.OnStep]. Without that hook, the tree has no trace of it.
func (r *resolver) observed(e ast.Expr, o operand) operand {
	if r.in.options.OnStep == nil {
		return o
	}
	return computed(&step{r.in, o, e})
}

func (r *resolver) exprs(list []ast.Expr, parent ast.Expr) []operand {
	operands := allocate[operand](r.in, len(list), parent.Bounds())
	for i, e := range list {
		operands[i] = r.expr(e)
	}
	return operands
}

func (r *resolver) variable(name *ast.Name) variable {
	return variable{r.in, r.cell(name.Text), name}
}

func (r *resolver) number(e *ast.Number) operand {
	const longestText, longestExponent = 40, len("-99")
	if mark := strings.IndexAny(e.Text, "eE"); len(e.Text) <= longestText && (mark < 0 || len(e.Text[mark+1:]) <= longestExponent) {
		x, err := r.in.numbers.Parse(e.Text)
		r.in.check(err, e.Span)
		return constantOperand(numberValue(x))
	}
	node := &largeLiteral{r.in, nothing(), e}
	return operand{&node.value, node}
}

func (r *resolver) index(e *ast.Index) index {
	return index{r.in, r.expr(e.List), r.expr(e.Index), e.List.Bounds(), e.Index.Bounds()}
}

func (r *resolver) operator(op ast.Operator) operator {
	span := operatorSpan(r.in.source, op)
	return operator{r.in, arithmeticOf(op.Kind), uint8(span.End - span.Start), op.Pos}
}

func (r *resolver) condition(e ast.Expr) condition { return r.asCondition(r.expr(e), e) }

func (r *resolver) asCondition(o operand, e ast.Expr) condition {
	if node, ok := o.node.(condition); ok {
		return node
	}
	return &truth{r.at(e), o}
}

func (r *resolver) unary(op ast.Operator, e ast.Expr) operand {
	if op.Kind == lexer.Not {
		return computed(&not{r.condition(e)})
	}
	node := &unary{r.expr(e), r.operator(op)}
	if op.Kind == lexer.Minus && isSmallConstant(node.operand) {
		return r.folded(node)
	}
	return computed(node)
}

func (r *resolver) comparison(e *ast.Comparison) expr {
	operands := r.exprs(e.Operands, e)
	if len(e.Ops) == 1 {
		return (&comparison{operands[0], operands[1], newRelation(r.operator(e.Ops[0]))}).shortcut()
	}
	node := &comparisonChain{operands, allocate[relation](r.in, len(e.Ops), e.Span)}
	for i, op := range e.Ops {
		node.relations[i] = newRelation(r.operator(op))
	}
	return node
}

// binaryChain resolves a + b - c …, whose tree leans to the left and may be millions of nodes deep.
// It follows the left operands with a loop, and cuts a long chain into pieces that are safe to walk.
func (r *resolver) binaryChain(e *ast.Binary) operand {
	const pieceLength = 16
	links := leftSpine(e)
	r.nesting += min(len(links)-1, pieceLength)

	var long *chain
	result := r.expr(links[len(links)-1].Left)
	for i, link := range slices.Backward(links) {
		result = r.observed(link, r.binary(link, result))
		if i > 0 && i%pieceLength == 0 && !result.isConstant() {
			if long == nil {
				long = &chain{in: r.in}
			}
			long.pieces = append(long.pieces, result.node)
			result = operand{&long.soFar.value, &long.soFar}
		}
	}
	if long == nil {
		return result
	}
	long.pieces = append(long.pieces, result.node)
	return computed(long)
}

// leftSpine returns e, its left operand, the left operand of that, and so on while they are binary.
func leftSpine(e *ast.Binary) []*ast.Binary {
	length := 0
	for link := e; link != nil; link, _ = link.Left.(*ast.Binary) {
		length++
	}
	links := make([]*ast.Binary, 0, length)
	for link := e; link != nil; link, _ = link.Left.(*ast.Binary) {
		links = append(links, link)
	}
	return links
}

func (r *resolver) binary(e *ast.Binary, left operand) operand {
	switch e.Op.Kind {
	case lexer.And:
		return computed(&and{r.asCondition(left, e.Left), r.condition(e.Right)})
	case lexer.Or:
		return computed(&or{r.asCondition(left, e.Left), r.condition(e.Right)})
	}
	operation := &binary{left, r.expr(e.Right), r.operator(e.Op)}
	if operation.isCheapConstant() {
		return r.folded(operation.node())
	}
	return computed(operation.node())
}

// folded computes an operation on literals, such as 1/3 or 10^9 + 7, once and for all.
// If it fails, it is left to fail again when the program gets there.
func (r *resolver) folded(node expr) operand {
	var value Value
	if err := r.in.try(func() { value = node.eval() }); err != nil {
		return computed(node)
	}
	return constantOperand(value)
}

func (b *binary) isCheapConstant() bool {
	if b.op.kind == lexer.DotDot || !isSmallConstant(b.left) || !isSmallConstant(b.right) {
		return false
	}
	const largestExponent = 64
	if b.op.kind == lexer.Caret || b.op.kind == lexer.ShiftLeft {
		exponent := *b.right.cell
		return exponent.isInt() && -largestExponent <= exponent.word && exponent.word <= largestExponent
	}
	return true
}

func isSmallConstant(o operand) bool {
	const smallBytes = 64
	return o.isConstant() && o.cell.isNumber() && o.cell.number().IsExact() && o.cell.number().Size() <= smallBytes
}
