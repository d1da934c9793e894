// Package check finds what is wrong with a script without running it, and gives that to tools: as JSON, or mended.
package check

import (
	"bytes"
	"cmp"
	"slices"

	"calc/ast"
	"calc/eval"
	"calc/internal/fix"
	"calc/internal/lint"
	"calc/lexer"
	"calc/parser"
)

// Mistakes returns every error that can be found without running the program, in order.
// It keeps no tree, since that of a huge script would not fit in memory.
func Mistakes(source *lexer.Source, interpreter *eval.Interpreter) []*lexer.Diagnostic {
	return find(source, interpreter.Check)
}

// find returns the syntax errors, and what examine says of the tree.
func find(source *lexer.Source, examine func(*ast.Program) []*lexer.Diagnostic) []*lexer.Diagnostic {
	var findings []*lexer.Diagnostic
	mistakes := parser.ParseInParts(source, func(part *ast.Program) bool {
		findings = append(findings, examine(part)...)
		return len(findings) < lexer.MaxErrors
	})
	syntaxErrors := len(mistakes)
	for _, finding := range findings {
		// The tree around a syntax error is only a guess: a call may seem to lack an argument.
		next, _ := slices.BinarySearchFunc(mistakes[:syntaxErrors], finding, byPosition)
		if next == syntaxErrors || mistakes[next].Start > finding.End {
			mistakes = append(mistakes, finding)
		}
	}
	slices.SortStableFunc(mistakes, byPosition)
	return mistakes
}

func byPosition(a, b *lexer.Diagnostic) int { return cmp.Compare(a.Start, b.Start) }

// A Script is a file that has been checked.
type Script struct {
	Messages []*lexer.Diagnostic
	saved    []byte
	source   *lexer.Source // nil if the file is not text
}

// Read checks the contents of a file.
func Read(name string, saved []byte) *Script {
	source, err := lexer.ReadSource(name, bytes.NewReader(saved))
	if err != nil {
		return &Script{Messages: []*lexer.Diagnostic{err.(*lexer.Diagnostic)}, saved: saved}
	}
	return &Script{Messages(source, eval.New(eval.Options{})), saved, source}
}

// Messages returns the errors and warnings, in order. Beside an error it leaves out those about layout, which may only be its echo.
func Messages(source *lexer.Source, interpreter *eval.Interpreter) []*lexer.Diagnostic {
	var warnings []*lexer.Diagnostic
	messages := find(source, func(part *ast.Program) []*lexer.Diagnostic {
		warnings = append(warnings, lint.Warnings(part)...)
		return append(interpreter.Check(part), spreadsheetCalls(part, interpreter)...)
	})
	if !slices.ContainsFunc(messages, isError) {
		messages = append(messages, warnings...)
		slices.SortStableFunc(messages, byPosition)
	}
	return messages
}

// HasErrors reports whether the script would be refused.
func (s *Script) HasErrors() bool { return slices.ContainsFunc(s.Messages, isError) }

func isError(d *lexer.Diagnostic) bool { return !d.Warning }

// Mend applies each error's fix if that has no rival. It returns the new contents of the file, and the errors that it mended.
func (s *Script) Mend() (saved []byte, mended []*lexer.Diagnostic, err error) {
	var edits []lexer.Edit
	for _, message := range s.Messages {
		if message.Warning || len(message.Fixes) != 1 {
			continue
		}
		if merged, fit := merge(edits, message.Fixes[0].Edits); fit {
			edits, mended = merged, append(mended, message)
		}
	}
	if len(mended) == 0 {
		return s.saved, nil, nil
	}
	f := newFile(s.saved, s.source)
	for i := range edits {
		edits[i] = f.translate(edits[i])
	}
	saved, err = f.encode(fix.Apply(f.text, edits))
	return saved, mended, err
}

// merge adds more to edits, in order of position, unless any would overlap.
func merge(edits, more []lexer.Edit) (merged []lexer.Edit, fit bool) {
	place := func(edit lexer.Edit) int {
		i := len(edits)
		for i > 0 && cmp.Or(cmp.Compare(edits[i-1].Start, edit.Start), cmp.Compare(edits[i-1].End, edit.End)) > 0 {
			i--
		}
		return i
	}
	for _, edit := range more {
		if i := place(edit); i > 0 && edits[i-1].End > edit.Start || i < len(edits) && edit.End > edits[i].Start {
			return nil, false
		}
	}
	for _, edit := range more {
		edits = slices.Insert(edits, place(edit), edit)
	}
	return edits, true
}
