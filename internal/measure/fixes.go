package measure

// An operator that refuses its operands names the readings, and they are written into the text here.

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"calc/ast"
	"calc/internal/fix"
	"calc/internal/unit"
	"calc/internal/value"
	"calc/lexer"
	"calc/parser"
)

// WithFixes gives an error a fix for each of its readings, if it has any. Running programs do not keep
// their trees, so it parses the source again.
func WithFixes(err error) error {
	d, placed := errors.AsType[*lexer.Diagnostic](err)
	readings, found := errors.AsType[value.Readings](err)
	if !placed || !found {
		return err
	}
	d.Cause = nil
	o, found := operationAt(d.Source, d.Start)
	advice := d.Help
	d.Help = nil
	for _, reading := range readings {
		if edits := o.rewrite(reading); found && edits != nil {
			fix.Offer(d, reading.Label, edits...)
		} else if !found && reading.Operator == "" && strings.HasPrefix(reading.Around, "(") {
			d.Help = append(d.Help, reading.Label+": "+strings.Replace(reading.Around, "…", "x", 1))
		}
	}
	d.Help = append(d.Help, advice...)
	return err
}

// An operation is the text of an operator and its operands.
type operation struct {
	source      *lexer.Source
	op          ast.Operator
	left, right ast.Expr    // either may be nil
	targets     []*ast.Unit // of a conversion
	isUpdate    bool        // as in x += 1, whose left side must stay as it is
}

func operationAt(source *lexer.Source, pos lexer.Pos) (o operation, found bool) {
	program, _ := parser.Parse(source)
	match := func(candidate operation) {
		if candidate.op.Pos == pos {
			o, found = candidate, true
			o.source = source
		}
	}
	ast.Inspect(&ast.Block{Statements: program.Statements}, func(node ast.Node) bool {
		switch node := node.(type) {
		case *ast.Binary:
			match(operation{op: node.Op, left: node.Left, right: node.Right})
		case *ast.Unary:
			match(operation{op: node.Op, left: node.Operand})
		case *ast.Assign:
			match(operation{op: node.Op, left: node.Target, right: node.Value, isUpdate: true})
		case *ast.Conversion:
			match(operation{op: node.Op, left: node.Value, targets: node.Units})
		case *ast.Comparison:
			for i, op := range node.Ops {
				match(operation{op: op, left: node.Operands[i], right: node.Operands[i+1]})
			}
		}
		return !found
	})
	return o, found
}

// rewrite returns the edits that give a reading, or nil if it cannot be written here.
func (o operation) rewrite(reading value.Reading) (edits []lexer.Edit) {
	operand := o.right
	if reading.Operands&value.LeftOperand != 0 {
		edits = o.respellings(unitsOf(o.left), reading.Respell)
		if operand = o.left; o.isUpdate {
			operand = nil
		}
	}
	if reading.Operands&value.RightOperand != 0 {
		edits = append(edits, o.respellings(append(unitsOf(o.right), o.targets...), reading.Respell)...)
	}
	if edits != nil || operand == nil || reading.Around == "" {
		return edits
	}
	if edits = around(operand, reading.Around); edits != nil && reading.Operator != "" {
		edits = append(edits, fix.Replace(lexer.Span{Start: o.op.Pos, End: o.op.Pos + 1}, reading.Operator))
		if isSum(o.left) {
			edits = append(edits, around(o.left, "(…)")...)
		}
	}
	if reading.After != "" {
		edits = append(edits, fix.Insert(o.right.Bounds().End, reading.After))
	}
	slices.SortStableFunc(edits, func(a, b lexer.Edit) int { return cmp.Compare(a.Start, b.Start) })
	return edits
}

// around puts an operand in place of the "…" of a pattern, in brackets if it needs them there.
func around(operand ast.Expr, pattern string) (edits []lexer.Edit) {
	before, after, _ := strings.Cut(pattern, "…")
	switch _, isNumber := operand.(*ast.Number); {
	case after == "%" && !isNumber:
		before, after = "(", ") percent"
	case before == "" && !strings.ContainsAny(after[:min(len(after), 2)], "*/") && !isLiteral(operand): // a unit
		before, after = "", " * 1"+after
	}
	if isSum(operand) && !strings.Contains(before, "(") {
		before, after = before+"(", ")"+after
	}
	if before != "" {
		edits = append(edits, fix.Insert(operand.Bounds().Start, before))
	}
	if after != "" {
		edits = append(edits, fix.Insert(operand.Bounds().End, after))
	}
	return edits
}

func isSum(e ast.Expr) bool {
	b, ok := e.(*ast.Binary)
	return ok && (b.Op.Kind == lexer.Plus || b.Op.Kind == lexer.Minus)
}

// unitsOf returns the unit of an operand that is written out, as 20 °C is.
func unitsOf(operand ast.Expr) []*ast.Unit {
	for {
		switch e := operand.(type) {
		case *ast.Paren:
			operand = e.Inner
		case *ast.Quantity:
			if e.Rest != nil {
				return nil
			}
			return []*ast.Unit{e.Unit}
		default:
			return nil
		}
	}
}

func (o operation) respellings(units []*ast.Unit, changes []value.Respelling) (edits []lexer.Edit) {
	for _, u := range units {
		words, _ := unit.Words(u.Text)
		text := u.Text
		for _, word := range slices.Backward(words) {
			for _, change := range changes {
				if slices.Contains(unit.Synonyms(change.From), word.Text) && (change.From != "%" || word.Text == "%") {
					text = text[:word.Offset] + change.To + text[word.Offset+len(word.Text):]
				}
			}
		}
		if text == u.Text {
			continue
		}
		if strings.HasPrefix(u.Text, "°") && o.source.Text()[u.Start-1] != ' ' { // it may touch its number, as a word cannot
			text = " " + text
		}
		edits = append(edits, fix.Replace(u.Span, text))
	}
	return edits
}
