package ast

import (
	"strings"

	"calc/lexer"
)

// The nodes of units.
type (
	// Unit is km, m/s^2, °C or %, as it was typed. It has no value of its own.
	Unit struct {
		lexer.Span
		Text string
	}

	// Quantity is a value and the unit after it: 5 km. In 5 ft 3 in, Rest holds the 3 in, whose Value is a *Number.
	Quantity struct {
		lexer.Span
		Value Expr
		Unit  *Unit
		Rest  []*Quantity
	}

	// Conversion is x to km, or x to h min s. Its operator is also written "in" or "->".
	Conversion struct {
		lexer.Span
		Value Expr
		Op    Operator
		Units []*Unit
	}
)

func (*Quantity) isExpr()   {}
func (*Conversion) isExpr() {}

func (f *formatter) quantity(expr *Quantity) {
	value, unit := expr.Value, " "+expr.Unit.Text
	switch last := lastOperand(value); last.(type) {
	case *Number:
		unit = strings.Replace(unit, " %", "%", 1)
	case *Paren, *Call:
	default: // no word after it would be a unit
		value = &Paren{Inner: value}
	}
	f.expr(value, unary)
	f.write(strings.Replace(unit, " %", " percent", 1))
	for _, part := range expr.Rest {
		f.write(" ")
		f.quantity(part)
	}
}

func (f *formatter) conversion(expr *Conversion) {
	f.expr(expr.Value, either)
	f.write(" to")
	for _, unit := range expr.Units {
		f.write(" ", unit.Text)
	}
}

// lastOperand returns the operand with which the text of expr ends.
func lastOperand(expr Expr) Expr {
	for {
		switch node := expr.(type) {
		case *Unary:
			expr = node.Operand
		case *Binary:
			expr = node.Right
		default:
			return expr
		}
	}
}

// rightOperand puts brackets around the divisor of 1/(2 m), which is refused without them.
func rightOperand(link *Binary) Expr {
	if _, isQuantity := link.Right.(*Quantity); isQuantity && link.Op.Kind == lexer.Slash {
		if _, afterNumber := lastOperand(link.Left).(*Number); afterNumber {
			return &Paren{Inner: link.Right}
		}
	}
	return link.Right
}
