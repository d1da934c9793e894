package walk

import (
	"calc/ast"
	"calc/internal/measure"
	"calc/internal/unit"
	"calc/internal/value"
)

// measured is 5 km, or x to mi.
type measured struct {
	operand   operand
	operation measure.Operation
}

func (n *measured) eval() Value { return n.operation(n.operand.get()) }

// touching is 5km, or the 3h of a program that has a variable h.
type touching struct {
	binary
	syntax *ast.Binary
}

func (n *touching) eval() Value {
	left := n.left.get()
	held := *n.right.cell
	if product, fits := value.MultiplyInts(left.Int(), held.Int()); fits && value.BothInts(left, held) {
		return value.Int(product)
	}
	if held.IsNumber() {
		return n.op.apply(left, held)
	}
	return n.evalOther(left, held)
}

func (n *touching) evalOther(left, held Value) Value {
	if v, isUnit := measure.Touching(n.op.m, n.syntax, left, held); isUnit {
		return v
	}
	return n.op.apply(left, n.right.get())
}

// mayBeUnit reports whether the right operand of e touches the left, and has the name of a unit.
func (r *resolver) mayBeUnit(e *ast.Binary) bool {
	name := measure.TouchingName(e)
	if name == nil {
		return false
	}
	isUnit, known := r.unitNames[name.Text]
	if !known {
		if r.unitNames == nil {
			r.unitNames = map[string]bool{}
		}
		isUnit = unit.IsName(name.Text)
		r.unitNames[name.Text] = isUnit
	}
	return isUnit
}
