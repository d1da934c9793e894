package walk

import (
	"slices"
	"strings"

	"calc/ast"
	"calc/internal/measure"
	"calc/internal/syntax"
	"calc/internal/value"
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
		result = constantOperand(value.String(e.Value))
	case *ast.Bool:
		result = constantOperand(value.Bool(e.Value))
	case *ast.Name:
		name := r.variable(e)
		result = operand{name.cell, &name}
	case *ast.Paren:
		result = r.resolve(e.Inner, needsValue)
	case *ast.Conditional:
		result = computed(&conditional{r.guard(e.Condition), r.resolve(e.Then, needsValue), r.resolve(e.Else, needsValue)})
	case *ast.Call:
		result = computed(r.call(e, needsValue))
	case *ast.Inline:
		result = computed(r.inline(e))
	case *ast.Comprehension:
		result = computed(r.comprehension(e))
	case *ast.Quantity:
		r.metQuantity = true
		result = computed(&measured{r.expr(e.Value), measure.Quantity(r.m, e)})
	case *ast.Conversion:
		result = computed(&measured{r.expr(e.Value), measure.Conversion(r.m, r.m.TopSource(), e)})
	case *ast.List:
		result = computed(&listLiteral{r.at(e), r.exprs(e.Items, e)})
	case *ast.Index:
		result = computed(r.index(e).node())
	case *ast.Unary:
		result = r.unary(e.Op, e.Operand)
	case *ast.Postfix:
		result = r.unary(e.Op, e.Operand)
	case *ast.Comparison:
		result = computed(r.comparison(e))
	case *ast.Binary:
		return r.binaryChain(e)
	default:
		r.at(e).FailSyntax()
	}
	return result
}

func (r *resolver) exprs(list []ast.Expr, parent ast.Expr) []operand {
	operands := value.Allocate[operand](r.at(parent), len(list))
	for i, e := range list {
		operands[i] = r.expr(e)
	}
	return operands
}

func (r *resolver) variable(name *ast.Name) variable {
	return variable{r.globals, r.cell(name.Text), name}
}

func (r *resolver) number(e *ast.Number) operand {
	const longestText, longestExponent = 40, len("-99")
	if mark := strings.IndexAny(e.Text, "eE"); len(e.Text) <= longestText && (mark < 0 || len(e.Text[mark+1:]) <= longestExponent) {
		x, err := r.m.Numbers.Parse(e.Text)
		r.m.Check(err, e.Span)
		return constantOperand(value.Number(x))
	}
	node := &largeLiteral{r.at(e), value.Nothing(), e.Text}
	return operand{&node.value, node}
}

func (r *resolver) operator(op ast.Operator) operator {
	span := syntax.OperatorSpan(r.m.TopSource(), op)
	return operator{r.m, syntax.Arithmetic(op.Kind), uint8(span.End - span.Start), op.Pos}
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
		return &comparison{operands[0], operands[1], newRelation(r.operator(e.Ops[0]))}
	}
	node := &comparisonChain{operands, value.Allocate[relation](r.at(e), len(e.Ops))}
	for i, op := range e.Ops {
		node.relations[i] = newRelation(r.operator(op))
	}
	return node
}

// binaryChain resolves a + b - c …, whose tree leans to the left and may be millions of nodes deep.
// It follows the left operands with a loop, and cuts a long chain into pieces that are safe to walk.
func (r *resolver) binaryChain(e *ast.Binary) operand {
	const pieceLength = 16
	links := syntax.LeftSpine(e)
	r.nesting += min(len(links)-1, pieceLength)

	var long *chain
	result := r.expr(links[len(links)-1].Left)
	for i, link := range slices.Backward(links) {
		result = r.binary(link, result)
		if i > 0 && i%pieceLength == 0 && !result.isConstant() {
			if long == nil {
				long = &chain{m: r.m}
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

func (r *resolver) binary(e *ast.Binary, left operand) operand {
	if kind := e.Op.Kind; kind == lexer.And || kind == lexer.Or {
		return computed(newJunction(r.asCondition(left, e.Left), r.condition(e.Right), kind == lexer.Or))
	}
	operation := &binary{left, r.expr(e.Right), r.operator(e.Op)}
	if r.mayBeUnit(e) {
		return computed(&touching{*operation, e})
	}
	if operation.isCheapConstant() {
		return r.folded(operation.node())
	}
	return computed(operation.node())
}

// folded computes an operation on literals, such as 1/3 or 10^9 + 7, once and for all.
// If it fails, it is left to fail again when the program gets there.
func (r *resolver) folded(node expr) operand {
	var result Value
	if err := r.m.Try(func() { result = node.eval() }); err != nil {
		return computed(node)
	}
	return constantOperand(result)
}

func (b *binary) isCheapConstant() bool {
	if b.op.kind == lexer.DotDot || !isSmallConstant(b.left) || !isSmallConstant(b.right) {
		return false
	}
	const largestExponent = 64
	if b.op.kind == lexer.Caret || b.op.kind == lexer.ShiftLeft {
		exponent := *b.right.cell
		return exponent.IsInt() && -largestExponent <= exponent.Int() && exponent.Int() <= largestExponent
	}
	return true
}

func isSmallConstant(o operand) bool {
	const smallBytes = 64
	return o.isConstant() && o.cell.IsNumber() && o.cell.Number().IsExact() && o.cell.Number().Size() <= smallBytes
}
