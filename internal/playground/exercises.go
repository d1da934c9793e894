package playground

import (
	"errors"
	"io/fs"

	"calc/parser"
)

// An exercise is a grammar that is one click away, with an input and a method that show its point.
type exercise struct {
	Title   string `json:"title"`
	Grammar string `json:"grammar"`
	Input   string `json:"input"`
	Method  string `json:"method"`
}

func readExercises(checkout fs.FS) (exercises []exercise, err error) {
	file := func(name string) string {
		text, readErr := fs.ReadFile(checkout, "testdata/grammars/"+name)
		err = errors.Join(err, readErr)
		return string(text)
	}
	exercises = []exercise{
		{"Expressions", file("expression.grammar"), "id + id * id", "ll1"},
		{"Ambiguous sums", "# Which operator comes first? The grammar does not say.\nE -> E + E | E * E | id\n", "id + id * id", "earley"},
		{"Left recursion", file("left-recursive.grammar"), "number + number * number", "earley"},
		{"Dangling else", file("dangling-else.grammar"), "i b t i b t a e a", "earley"},
		{"Common prefix", file("assign-or-call.grammar"), "id := exp", "earley"},
		{"Backtracking", file("backtracking.grammar"), "c a d", "backtrack"},
		{"Handles", file("handles.grammar"), "a b b c d e", "shift-reduce"},
		{"aⁿbⁿ", file("anbn.grammar"), "a a b b", "ll1"},
		{"JSON", file("json.grammar"), "[ NUMBER , { STRING : true } ]", "ll1"},
		{"PL/0", file("pl0.grammar"), "begin ident := number end .", "ll1"},
		{"calc itself", parser.Grammar, "NUMBER + NAME", "ll1"},
	}
	return exercises, err
}
