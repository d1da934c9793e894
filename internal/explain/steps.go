package explain

import (
	"context"
	"errors"
	"fmt"
	"io"
	"strings"

	"calc/ast"
	"calc/eval"
	"calc/internal/files"
	"calc/internal/number"
	"calc/internal/report"
	"calc/lexer"
	"calc/parser"
)

// The evaluation stops after this many lines, or once the values seen, shown or not, have this many bytes.
const (
	maxStepLines = 1000
	maxStepBytes = 2_000_000
)

// stepper rewrites a statement as the evaluator reports the values of its parts. A call is one reduction.
type stepper struct {
	owners map[ast.Node]ast.Stmt // the statement of each expression whose value is shown
	stop   context.CancelCauseFunc

	lines     []string
	bytesSeen int
	current   ast.Stmt
	known     values
	lastText  string
}

var errEnoughSteps = errors.New("enough steps")

// checkResult reports what printing a result assumes. The last reduction has shown the result itself.
func checkResult(ctx context.Context, interpreter *eval.Interpreter, name string, v eval.Value) error {
	if name == "" {
		if _, err := interpreter.Describe(ctx, v); errors.As(err, new(*number.Assumption)) {
			return err
		}
	}
	return nil
}

// evaluate runs the program, and returns its reductions and the error that stopped it, if one did.
func (r *recording) evaluate(ctx context.Context, request request, stdin io.Reader) ([]string, error) {
	if len(r.mistakes) > 0 {
		return []string{"Nothing runs after a syntax error."}, nil
	}
	ctx, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	s := &stepper{stop: stop}
	var interpreter *eval.Interpreter
	interpreter = eval.New(eval.Options{
		Output: s, Input: stdin, Files: files.Real{OnlyOrdinary: true}, Digits: request.digits, Exact: request.exact, Strict: request.strict, OnStep: s.reduce,
		OnResult:  func(name string, v eval.Value) error { return checkResult(ctx, interpreter, name, v) },
		OnWarning: func(warning *lexer.Diagnostic) { s.add("warning: " + warning.Message) },
	})
	if request.session != nil {
		if err := copyDefinitions(ctx, request.session, interpreter, s); err != nil {
			return nil, err
		}
	}
	s.owners = ownersOfExpressions(r.program)
	err := interpreter.Run(ctx, r.program)
	if context.Cause(ctx) == errEnoughSteps {
		return append(s.lines, fmt.Sprintf("… stopped at the limit of %d lines, or %d bytes of values", maxStepLines, maxStepBytes)), nil
	}
	if len(s.lines) == 0 && err == nil {
		return []string{"There is nothing to evaluate."}, nil
	}
	if s.current == nil && len(r.program.Statements) == 1 { // it failed at its first operand
		s.begin(r.program.Statements[0])
	}
	return s.lines, err
}

// copyDefinitions goes by way of a script, so that the two interpreters share no list.
func copyDefinitions(ctx context.Context, from, to *eval.Interpreter, s *stepper) error {
	script, warnings, err := from.Save(ctx)
	if err != nil {
		return err
	}
	for _, warning := range warnings {
		s.add("warning: " + warning)
	}
	definitions, _ := parser.Parse(lexer.NewSource("<definitions>", script))
	return errors.Join(to.SetDigits(from.Digits()), to.Run(ctx, definitions))
}

func ownersOfExpressions(program *ast.Program) map[ast.Node]ast.Stmt {
	owners := map[ast.Node]ast.Stmt{}
	for _, stmt := range program.Statements {
		var owner ast.Stmt
		kept := map[ast.Node]bool{} // the xs of xs[i] = v stands for a place, not a value
		ast.Inspect(stmt, func(node ast.Node) bool {
			switch node := node.(type) {
			case *ast.Function, *ast.Formula:
				return false
			case *ast.Assign:
				owner, kept[node.Target] = node, true
			case ast.Stmt:
				owner = node // a statement's expressions all come before the statements inside it
			case *ast.Inline, *ast.Comprehension: // like a call, it is one reduction
				owners[node] = owner
				return false
			default:
				if !kept[node] {
					owners[node] = owner
				} else if element, ok := node.(*ast.Index); ok {
					kept[element.List] = true
				}
			}
			return true
		})
	}
	return owners
}

func (s *stepper) add(line string) {
	if len(s.lines) >= maxStepLines {
		s.stop(errEnoughSteps)
		return
	}
	s.lines = append(s.lines, report.Escape(clip(line, 240)))
}

// Write shows what the program prints.
func (s *stepper) Write(text []byte) (int, error) {
	for line := range strings.Lines(string(text)) {
		s.add("  prints: " + strings.TrimSuffix(line, "\n"))
	}
	return len(text), nil
}

func (s *stepper) begin(stmt ast.Stmt) {
	s.current, s.known = stmt, values{}
	s.lastText = s.known.headOf(stmt)
	s.add(s.lastText)
}

func (s *stepper) reduce(expr ast.Expr, value string) {
	if s.owners == nil {
		return // the definitions are still being copied
	}
	if s.bytesSeen += len(value) + 1; s.bytesSeen > maxStepBytes {
		s.stop(errEnoughSteps)
	}
	owner := s.owners[expr]
	if owner == nil {
		return
	}
	if _, again := s.known[expr]; again || owner != s.current {
		s.begin(owner)
	}
	s.known[expr] = asExpression(value)
	if text := s.known.headOf(owner); text != s.lastText {
		s.lastText = text
		s.add("→ " + text)
	}
}
