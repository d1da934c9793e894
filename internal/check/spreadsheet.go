package check

import (
	"fmt"
	"slices"
	"strings"

	"calc/ast"
	"calc/eval"
	"calc/internal/fix"
	"calc/lexer"
)

// spreadsheetCalls warns of calls such as IF(c, a, b) and SUM(xs). They parse, and would fail only when they run.
func spreadsheetCalls(program *ast.Program, interpreter *eval.Interpreter) (warnings []*lexer.Diagnostic) {
	var calls []*ast.Call
	uses := map[string]int{} // of a name in capitals, other than as the function of a call
	ast.Inspect(&ast.Block{Statements: program.Statements}, func(node ast.Node) bool {
		if call, ok := node.(*ast.Call); ok && isInCapitals(call.Function.Text) {
			calls = append(calls, call)
			uses[call.Function.Text]--
		} else if name, ok := node.(*ast.Name); ok && isInCapitals(name.Text) {
			uses[name.Text]++
		}
		return len(calls) < lexer.MaxErrors
	})
	if len(calls) == 0 {
		return nil
	}
	builtins := eval.Builtins()
	for _, call := range calls {
		name := call.Function.Text
		if _, defined := interpreter.Lookup(name); defined || uses[name] > 0 {
			continue
		}
		if edits := respell(program.Source, call, builtins); edits != nil {
			w := &lexer.Diagnostic{Source: program.Source, Span: call.Function.Span, Warning: true,
				Message: fmt.Sprintf("%s is a spreadsheet's function, and this file does not define it", name)}
			fix.Offer(w, "in calc", edits...)
			warnings = append(warnings, w)
		}
	}
	return warnings
}

func isInCapitals(name string) bool { return len(name) > 1 && name == strings.ToUpper(name) }

// respell returns nil unless calc has something that means the same.
func respell(source *lexer.Source, call *ast.Call, builtins []eval.Builtin) []lexer.Edit {
	// joined keeps the arguments where they are, so that calls inside them can be mended too.
	joined := func(start string, operators ...string) []lexer.Edit {
		edits := []lexer.Edit{fix.Replace(call.Function.Span, start)}
		for i, operator := range operators {
			between := lexer.Span{Start: call.Args[i].Bounds().End, End: call.Args[i+1].Bounds().Start}
			if strings.Trim(source.Slice(between), " \n") != "," {
				return nil
			}
			edits = append(edits, fix.Replace(between, operator))
		}
		return edits
	}
	switch name, args := strings.ToLower(call.Function.Text), len(call.Args); {
	case name == "if" && args == 3:
		return joined("", " ? ", " : ")
	case (name == "and" || name == "or") && args > 1:
		return joined("", slices.Repeat([]string{" " + name + " "}, args-1)...)
	case name == "power" && args == 2:
		return joined("", ")^(")
	case name == "pi" && args == 0:
		return []lexer.Edit{fix.Replace(call.Span, name)}
	case name == "average":
		return joined("mean")
	case name == "product":
		return joined("prod")
	case name == "log" && args == 1:
		return joined("log10")
	case slices.Contains([]string{"atan2", "floor", "date", "weekday", "column", "rows", "base"}, name): // these mean something else there
	case slices.ContainsFunc(builtins, func(b eval.Builtin) bool { return strings.HasPrefix(b.Signature, name+"(") }):
		return joined(name)
	}
	return nil
}
