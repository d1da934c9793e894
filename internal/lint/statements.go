package lint

import (
	"fmt"
	"strings"

	"calc/ast"
	"calc/internal/fix"
	"calc/lexer"
)

// statements looks for a line that starts with a sign, and so is a statement, where it was meant to continue the last.
func (l *linter) statements(list []ast.Stmt) {
	var head ast.Stmt // the last statement that does not look like a continuation
	for i, s := range list {
		if !l.looksContinued(head, s) || l.isFull() {
			head = s
			continue
		}
		whole := s.Bounds()
		sign := l.source.Slice(span(whole.Start, whole.Start+l.signWidth(whole.Start)))
		w := l.warn(span(whole.Start, whole.Start+l.signWidth(whole.Start)),
			fmt.Sprintf("this line is a statement of its own: a line goes on only if the one before it ends with the %q", sign))
		if i > 0 {
			end := list[i-1].Bounds().End
			w.Fixes = append(w.Fixes, lexer.Fix{Label: "to go on", Edits: []lexer.Edit{fix.Insert(end, " "+sign), fix.Delete(w.Span)}})
			w.Help = append(w.Help, "to go on, move it up: "+l.source.Rewrite(span(end, end), " "+sign))
		}
		fix.Offer(w, "on its own", fix.Insert(whole.Start, "("), fix.Insert(whole.End, ")"))
	}
}

// signWidth returns the length of the plus or minus at pos, however it is spelled, or 0.
func (l *linter) signWidth(pos lexer.Pos) lexer.Pos {
	for _, sign := range [...]string{"+", "-", "−", "–", "＋", "－"} {
		if strings.HasPrefix(l.source.Text()[pos:], sign) {
			return lexer.Pos(len(sign))
		}
	}
	return 0
}

func (l *linter) looksContinued(head, s ast.Stmt) bool {
	start := s.Bounds().Start
	width := l.signWidth(start)
	if _, isExpr := s.(*ast.ExprStmt); !isExpr || width == 0 || l.signWidth(start+width) > 0 {
		return false
	}
	indent := l.indent(start)
	if l.source.Line(start).Start+indent != start {
		return false
	}
	spaced := strings.HasPrefix(l.source.Text()[start+width:], " ")
	switch head := head.(type) {
	case nil:
		// In a pipe, the line before has been run and forgotten.
		return l.source.LinesBefore > 0 && l.source.Line(start).Start == 0 && indent > 0 && spaced
	case *ast.ExprStmt, *ast.Assign, *ast.Formula, *ast.Return:
		ended := strings.HasPrefix(strings.TrimLeft(l.source.Text()[head.Bounds().End:], " \t"), ";")
		return !ended && (spaced || l.inFunction || indent > l.indent(head.Bounds().Start) || l.source.Text()[start] == '+')
	}
	return false
}

// indent returns the number of blanks that start the line of pos.
func (l *linter) indent(pos lexer.Pos) lexer.Pos {
	line := l.source.Slice(l.source.Line(pos))
	return lexer.Pos(len(line) - len(strings.TrimLeft(line, " \t")))
}

// increment is ++n or --n.
func (l *linter) increment(s *ast.ExprStmt) {
	text := l.text(s)
	if !strings.HasPrefix(text, "++") && !strings.HasPrefix(text, "--") {
		return
	}
	if outer, ok := s.Expr.(*ast.Unary); ok {
		if name, ok := outer.Operand.(*ast.Unary).Operand.(*ast.Name); ok {
			w := l.warn(s.Span, fmt.Sprintf("%q is two signs, and does not change %s", text[:2], name.Text))
			fix.Offer(w, "to change it", fix.Replace(s.Span, fmt.Sprintf("%s %c= 1", l.text(name), text[0])))
			fix.Offer(w, "for its value", fix.Replace(s.Span, l.text(name)))
		}
	}
}

// reversedOperator is n =+ 1 or n =- 1.
func (l *linter) reversedOperator(s *ast.Assign) {
	at := span(s.Op.Pos, s.Op.Pos+2)
	if around := l.source.Text()[at.Start-1:]; strings.HasPrefix(around, " =+ ") || strings.HasPrefix(around, " =- ") {
		sign := around[2:3]
		w := l.warn(at, fmt.Sprintf(`"=%s" assigns a value with a sign, unlike "%[1]s="`, sign))
		fix.Offer(w, "to change it", fix.Replace(at, sign+"="))
		fix.Offer(w, "to assign", fix.Replace(span(at.Start, at.End+1), "= "+sign))
	}
}

// unusedComparison is n == 1 in a function, where nothing is printed.
func (l *linter) unusedComparison(s *ast.ExprStmt) {
	c, ok := s.Expr.(*ast.Comparison)
	if !ok || !l.inFunction || len(c.Ops) != 1 || !strings.HasPrefix(l.source.Text()[c.Ops[0].Pos:], "==") {
		return
	}
	switch c.Operands[0].(type) {
	case *ast.Name, *ast.Index:
		w := l.warn(span(c.Ops[0].Pos, c.Ops[0].Pos+2), "the answer to this comparison is not used")
		fix.Offer(w, "to assign", fix.Replace(w.Span, "="))
		fix.Offer(w, "to give the answer", fix.Insert(s.Start, "return "))
	}
}
