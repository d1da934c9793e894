package command

import (
	"fmt"

	"calc/internal/grammar"
	"calc/internal/grammar/ambiguity"
	"calc/internal/grammar/parse"
)

// maxForSLR is the size of the largest grammar, in productions, whose SLR(1) automaton is built as a proof.
const maxForSLR = 400

// ambiguityFinding is what is known of a grammar's ambiguity.
type ambiguityFinding struct {
	proof string // "SLR(1)", if that shows it to be unambiguous
	ambiguity.Finding
	trees *parse.Result
}

func (j *job) findAmbiguity(a *grammar.Analysis) (f ambiguityFinding) {
	if len(a.Productions) <= maxForSLR {
		if _, err := parse.NewSLR(j.ctx, a, false); err == nil {
			return ambiguityFinding{proof: "SLR(1)"}
		}
	}
	if f.Finding, _ = ambiguity.Search(j.ctx, a.Grammar); f.Found { // an interruption is seen on printing
		// The search passes over an end marker in mid-sentence, so the parser has the last word.
		f.trees, _ = parse.Earley(j.ctx, a, parse.Tokens(f.Sentence))
		f.Found = f.trees != nil && f.trees.Other != nil
	}
	return f
}

func (j *job) showAmbiguity(a *grammar.Analysis) {
	if a.IsLL1() {
		return
	}
	j.doc.Heading("Ambiguity")
	switch f := j.findAmbiguity(a); {
	case f.proof != "":
		j.doc.Listing("The grammar is unambiguous, since it is " + f.proof + ".")
	case f.Found:
		j.doc.Listing("The grammar is ambiguous. A shortest sentence with two trees: " + a.SpellAll(f.Sentence))
		if isDrawn(f.trees) {
			j.doc.Listing(j.drawBoth(f.trees)...)
		}
	case f.Cleared < 0:
		j.doc.Listing("The search for an ambiguous sentence stopped before it could rule out any length.")
	default:
		limit := fmt.Sprintf("%d steps", ambiguity.MaxSteps)
		if f.Cleared == ambiguity.MaxLength {
			limit = count(f.Cleared, "token")
		}
		j.doc.Listing(fmt.Sprintf("No sentence of up to %s is ambiguous.", count(f.Cleared, "token")),
			"A longer one may be: the search stopped at the limit of "+limit+".")
	}
}

type ambiguityJSON struct {
	Ambiguous *bool       `json:"ambiguous"`
	Proof     string      `json:"proof,omitempty"`
	Cleared   *int        `json:"searched_up_to,omitempty"`
	Sentence  []string    `json:"sentence,omitzero"`
	Trees     []*treeJSON `json:"trees,omitempty"`
}

func (j *job) ambiguityJSON(a *grammar.Analysis, names jsonNames) ambiguityJSON {
	switch f := j.findAmbiguity(a); {
	case f.proof != "":
		return ambiguityJSON{Ambiguous: new(false), Proof: f.proof}
	case f.Found:
		return ambiguityJSON{Ambiguous: new(true), Cleared: new(len(f.Sentence)), Sentence: names.all(f.Sentence), Trees: j.treesJSON(f.trees, names)}
	default:
		return ambiguityJSON{Cleared: &f.Cleared}
	}
}
