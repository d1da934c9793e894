package command

import (
	"calc/internal/grammar"
	"calc/internal/grammar/generate"
	"calc/internal/grammar/parse"
)

func (j *job) generate() int {
	a := grammar.Analyze(j.Grammar)
	if err := parse.CheckLL1(a, j.has("--prefer-first")); err != nil {
		return j.fail(err, statusNo)
	}
	program, err := generate.Parser(a, wrapped(j.Notes))
	if err != nil {
		return j.fail(err, statusNo)
	}
	return j.print(program, statusYes)
}
