package explain

// How tokens and steps are put into words, for the text views and the page alike.

import (
	"fmt"

	"calc/internal/report"
	"calc/lexer"
	"calc/parser"
)

// label makes the user's text short and safe to show.
func label(text string) string { return report.Escape(clip(text, 48)) }

// clip cuts the middle out of a text that has more than size characters.
func clip(text string, size int) string {
	if chars := []rune(text); len(chars) > size {
		return string(chars[:size/2]) + "…" + string(chars[len(chars)-size/2+1:])
	}
	return text
}

// isClass reports whether the grammar writes the kind in capitals, and not as its own text.
func isClass(kind lexer.Kind) bool { return kind < lexer.Fn || kind == lexer.Unit || kind == lexer.To }

// terminal writes a kind as the grammar does: NUMBER or "+".
func terminal(kind lexer.Kind) string {
	if isClass(kind) {
		return kind.String()
	}
	return `"` + kind.String() + `"`
}

func spellKinds(kinds []lexer.Kind) []string {
	words := make([]string, len(kinds))
	for i, kind := range kinds {
		words[i] = kind.String()
	}
	return words
}

// text returns a token as it was typed, or its kind where that would be invisible.
func (r *recording) text(token lexer.Token) string {
	if token.Start == token.End || token.Kind == lexer.Newline {
		return token.Kind.String()
	}
	return label(r.source.Slice(token.Span))
}

// describe gives a token's terminal, and its text if that adds anything.
func (r *recording) describe(token lexer.Token) string {
	if text := r.text(token); text != token.Kind.String() {
		return terminal(token.Kind) + " " + text
	}
	return terminal(token.Kind)
}

func (r *recording) position(pos lexer.Pos) string {
	line, column := r.source.Position(pos)
	return fmt.Sprintf("%d:%d", line, column)
}

// chainName names a call together with the pass-through calls above it.
func chainName(c *call, full bool) string {
	if top := c.chainTop(); top != c && !full {
		return top.rule + " … " + c.rule
	}
	return c.rule
}

func contributorName(by *call) string {
	if by == nil {
		return "(always)"
	}
	return by.rule
}

// narrate says what happened in steps[i].
func (r *recording) narrate(i int, full bool) string {
	switch step := r.steps[i]; step.Action {
	case parser.Enter:
		return "enter " + chainName(step.call, full)
	case parser.Leave:
		return "leave " + chainName(step.call, full)
	case parser.Match:
		return "match " + r.describe(step.Token)
	case parser.Report:
		return fmt.Sprintf("ERROR at %s: %s", r.position(step.Mistake.Start), report.Escape(step.Mistake.Message))
	case parser.Synchronize:
		return "panic mode: skip to a token in the synchronizing set"
	case parser.Skip:
		return "skip " + r.describe(step.Token)
	case parser.Insert:
		return "insert " + terminal(step.Token.Kind) + " at " + r.position(step.Token.Start)
	default:
		resume := fmt.Sprintf("resume at %s (%s)", r.describe(step.Token), r.position(step.Token.Start))
		switch taker := r.taker(i); {
		case taker == nil:
			return resume
		case taker.id < step.call.id:
			return resume + ": return to " + taker.rule + ", which matches it"
		default:
			return resume + ": " + taker.rule + " matches it"
		}
	}
}
