package command

import (
	"fmt"

	"calc/internal/grammar"
	"calc/internal/grammar/generate"
	"calc/internal/grammar/parse"
)

func (j *job) generate() int {
	g := j.Grammar
	if j.has("--loops") {
		result, err := j.applyTransformations()
		if err != nil {
			return j.fail(err, statusNo)
		}
		g = result.Grammar
	}
	a := grammar.Analyze(g)
	if err := parse.CheckLL1(a, j.has("--prefer-first")); err != nil {
		if len(a.LeftRecursive) > 0 {
			err = fmt.Errorf("%w; generate --loops turns it into loops", err)
		}
		return j.fail(err, statusNo)
	}
	program, err := generate.Parser(a, wrapped(j.Notes), j.has("--tree"))
	if err != nil {
		return j.fail(err, statusNo)
	}
	return j.print(program, statusYes)
}
