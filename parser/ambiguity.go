package parser

// Input that the grammar accepts, or nearly, but that people read in two ways. calc does not guess:
// it refuses, and shows how to write each reading. The scanner refuses 50% in the same spirit.

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"calc/ast"
	"calc/lexer"
)

// refuseLooseProduct refuses 6/2(1+2), e^2x and √2x, where the implied product may or may not bind first.
func (p *parser) refuseLooseProduct(product *ast.Binary) {
	if product.Op.Kind != lexer.Adjacent || p.statementBroken && p.lastMistake >= product.Start {
		return
	}
	rival, operand := contestedOperand(product.Left)
	if operand == nil {
		return
	}
	joint := lexer.Span{Start: operand.Bounds().Start, End: product.End}
	readings := []string{
		"either: " + p.source.Rewrite(product.Span, "("+p.text(product.Left)+")*"+p.text(product.Right)),
		"or:     " + p.source.Rewrite(joint, "("+p.text(operand)+"*"+p.text(product.Right)+")"),
	}
	if name, ok := raisedFunction(product); ok {
		readings = append(readings, "or:     "+p.source.Rewrite(product.Span, p.text(name)+p.text(product.Right)+"^"+p.text(operand)))
	}
	p.complainAt(joint, "ambiguous: the implied product may or may not be worked out before the "+rival, readings...)
}

// raisedFunction recognizes sin^2(x), and returns its "sin".
func raisedFunction(product *ast.Binary) (name *ast.Name, found bool) {
	power, isBinary := product.Left.(*ast.Binary)
	if _, isBracketed := product.Right.(*ast.Paren); !isBinary || !isBracketed || power.Op.Kind != lexer.Caret {
		return nil, false
	}
	name, found = power.Left.(*ast.Name)
	return name, found
}

// contestedOperand returns the operand at the right edge of left for which another operator competes, if there is one.
func contestedOperand(left ast.Expr) (rival string, operand ast.Expr) {
	for {
		switch node := left.(type) {
		case *ast.Binary:
			switch {
			case node.Op.Kind == lexer.Caret:
				return "power", node.Right
			case divideOps.has(node.Op.Kind):
				return "division", node.Right
			}
			left = node.Right
		case *ast.Unary:
			if !addOps.has(node.Op.Kind) { // -2x has one value either way
				return describeKind(node.Op.Kind), node.Operand
			}
			left = node.Operand
		default:
			return "", nil
		}
	}
}

// refuseDoubleFactorial refuses the second "!" of 5!!.
func (p *parser) refuseDoubleFactorial(operand ast.Expr) {
	factorial, ok := operand.(*ast.Postfix)
	if !ok || p.token.Kind != lexer.Bang || p.previous.Kind != lexer.Bang {
		return
	}
	whole := lexer.Span{Start: factorial.Start, End: p.token.End}
	p.complainAt(lexer.Span{Start: p.previous.Start, End: p.token.End},
		`ambiguous: "!!" may be the double factorial, or the factorial of a factorial`,
		"for the factorial twice: "+p.source.Rewrite(whole, "("+p.text(factorial)+")!"),
		"for the double factorial: "+p.source.Rewrite(whole, "prod(range("+p.text(factorial.Operand)+", 1, -2))"))
}

// refuseGroupedDigits refuses 1,5 and 1,000.25 and 12 500 000, which start at the number that is the lookahead.
// Where commas separate items, it refuses only a group like the 000 of max(1,000), which is no likely item.
func (p *parser) refuseGroupedDigits() {
	separator, group, _ := p.groupAt(p.token.End)
	if group == "" || p.token.Problem != nil || strings.Trim(p.token.Value, "0123456789.") != "" {
		return
	}
	holds, leads := oneValue, len(p.token.Value) <= 3 && !strings.Contains(p.token.Value, ".")
	if len(p.brackets) > 0 {
		holds = p.innermost().holds
	}
	switch {
	case separator != ',' && (len(group) != 3 || !leads):
		return
	case separator == ',' && holds != oneValue && (len(group) != 3 || group[0] != '0' || !leads):
		return
	}
	whole := p.token.Span
	for group != "" {
		var end lexer.Pos
		if _, group, end = p.groupAt(whole.End); group != "" {
			whole.End = end
		}
	}
	if holds == manyValues {
		before := strings.TrimRight(p.source.Text()[:whole.Start], "0123456789,")
		whole.Start -= lexer.Pos(len(strings.TrimLeft(p.source.Text()[len(before):whole.Start], ",")))
	}
	p.complain(p.explainGroupedDigits(whole, holds == manyValues))
	p.extendToken(whole.End)
}

// groupAt reads a comma or one space at pos, and the number that touches it. group is its digits before any point.
func (p *parser) groupAt(pos lexer.Pos) (separator rune, group string, end lexer.Pos) {
	separator, size := utf8.DecodeRuneInString(p.source.Text()[pos:])
	separator = narrow(separator)
	if separator != ',' && separator != ' ' && (separator < utf8.RuneSelf || !unicode.Is(unicode.Zs, separator)) {
		return separator, "", pos
	}
	rest := p.source.Text()[int(pos)+size:]
	after := strings.TrimLeftFunc(rest, isDigit)
	group = strings.Map(narrow, rest[:len(rest)-len(after)])
	if len(after) > 1 && after[0] == '.' && isDigit(rune(after[1])) {
		after = strings.TrimLeftFunc(after[1:], isDigit)
	}
	return separator, group, lexer.Pos(len(p.source.Text()) - len(after))
}

func isDigit(char rune) bool { return '0' <= narrow(char) && narrow(char) <= '9' }

// narrow turns a full-width digit, comma or point into ASCII.
func narrow(char rune) rune {
	if '，' <= char && char <= '９' {
		return char - '，' + ','
	}
	return char
}

func (p *parser) explainGroupedDigits(span lexer.Span, inList bool) *lexer.Diagnostic {
	typed := strings.Map(narrow, p.source.Slice(span))
	spaced := strings.Fields(typed)
	text := strings.Join(spaced, "_")
	rewrite := func(oldAndNew ...string) string {
		return p.source.Rewrite(span, strings.NewReplacer(oldAndNew...).Replace(text))
	}
	asGroups, asDecimal := "for digit grouping: "+rewrite(",", "_"), "for a decimal comma: "+rewrite(".", "_", ",", ".")
	commas, lastComma := strings.Count(text, ","), strings.LastIndex(text, ",")
	lastGroup, _, pointAfter := strings.Cut(text[lastComma+1:], ".")
	switch {
	case commas == 0:
		separate := "for a product: " + rewrite("_", " * ")
		if inList {
			separate = "for separate items: " + rewrite("_", ", ")
		}
		return p.diagnostic(span, `missing operator, or digit grouping: thousands are grouped with "_", not with spaces`, asGroups, separate)
	case inList:
		return p.diagnostic(span, "ambiguous: this comma may be digit grouping, or may separate two items",
			asGroups, "for separate items: "+rewrite(",", ", "))
	case len(lastGroup) == 3 && (commas > 1 || pointAfter):
		return p.diagnostic(span, `thousands are grouped with "_": a comma is neither digit grouping nor a decimal point`, rewrite(",", "_"))
	case commas > 1 || pointAfter:
		return p.diagnostic(span, "commas here are neither decimal points nor digit grouping, and a list needs brackets",
			p.source.Rewrite(span, "["+strings.ReplaceAll(typed, ",", ", ")+"]"))
	case len(lastGroup) == 3 && !strings.ContainsAny(text, "._"):
		return p.diagnostic(span, "ambiguous: this comma may be a decimal comma or digit grouping", asGroups, asDecimal)
	}
	return p.diagnostic(span, `this looks like a decimal comma: the decimal point is ".", and digit grouping is "_"`, rewrite(".", "_", ",", "."))
}
