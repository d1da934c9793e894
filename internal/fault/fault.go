// Package fault holds what the parser knows about a mistake, as typed facts, and the plain wording of those facts.
package fault

import (
	"fmt"
	"strings"

	"calc/lexer"
)

// Kind says which rule a text breaks.
type Kind uint8

// The kinds of fault. The grammar rejects the first three. It accepts the others, and the parser stays in step.
const (
	NoValue Kind = iota // an operand should start at Found
	NoToken             // a token of the kind Wanted should stand at Found
	NoEnd               // a statement should start or end at Found

	Malformed     // the scanner objects to Found
	Misplaced     // a statement lacks the block that it needs, or is in one
	BadTarget     // Span cannot be assigned to with Found
	GroupedDigits // Found is a comma that may group digits
	Refused       // any other context rule, or input with two readings
	Limit         // reading stopped here
)

// Fault is one place at which the parser objects.
type Fault struct {
	Kind            Kind
	lexer.Span                  // what to point at
	Wanted          lexer.Kind  // for NoToken
	Found, Previous lexer.Token // the lookahead, and the token before it
	Opener          lexer.Token // the innermost open bracket or brace; EOF if there is none
	// Worded is the message, where the scanner or a rule of the parser has its own.
	Worded *lexer.Diagnostic
}

// Ungrammatical reports whether the grammar itself rejects the token found.
func (f Fault) Ungrammatical() bool { return f.Kind <= NoEnd }

// Wants reports whether a token of the given kind is missing.
func (f Fault) Wants(kind lexer.Kind) bool { return f.Kind == NoToken && f.Wanted == kind }

// Plain words a fault from its facts alone.
func (f Fault) Plain(source *lexer.Source) *lexer.Diagnostic {
	if f.Worded != nil {
		return f.Worded
	}
	d := &lexer.Diagnostic{Source: source, Span: f.Span}
	found, previous := Describe(source, f.Found), Describe(source, f.Previous)
	atLineEnd := f.Found.Kind == lexer.Newline || f.Found.Kind == lexer.EOF
	if atLineEnd {
		d.Span = lexer.Span{Start: f.Previous.End, End: f.Previous.End}
	}
	switch opener, closes := OpenerOf(f.Found.Kind); {
	case f.Kind == GroupedDigits:
		d.Message = "ambiguous: this comma may be digit grouping, or may separate two items"
	case f.Kind == BadTarget && f.Found.Kind == lexer.Assign:
		d.Message = "cannot assign to this: the left side must be a name, an element such as xs[i], or a function such as f(x)"
	case f.Kind == BadTarget:
		d.Message = "cannot assign to this with " + found + ": the left side must be a name or an element such as xs[i]"
	case f.Kind == NoValue && atLineEnd:
		d.Message = "expected a value after " + previous
	case f.Kind == NoValue:
		d.Message = fmt.Sprintf("expected a value after %s, but found %s", previous, found)
	case atLineEnd && (f.Wants(lexer.RightParen) || f.Wants(lexer.RightBracket) || f.Wants(lexer.RightBrace)):
		d.Message = "missing " + Name(f.Wanted)
		d.Notes = []lexer.Note{NeverClosed(source, f.Opener)}
	case atLineEnd && f.Wants(lexer.LeftBrace):
		d.Message = `missing "{"`
	case f.Kind == NoToken && atLineEnd:
		d.Message = fmt.Sprintf("expected %s after %s", Name(f.Wanted), previous)
	case f.Kind == NoToken:
		d.Message = fmt.Sprintf("expected %s, but found %s", Name(f.Wanted), found)
	case closes:
		d.Message = fmt.Sprintf("unexpected %s: there is no %s for it to close", found, Name(opener))
	case f.Found.Kind == lexer.Else:
		d.Message = `this "else" does not follow the block of an "if"`
	case f.Found.Kind == lexer.LeftBrace:
		d.Message = `unexpected "{": a block belongs to "if", "else", "while", "for" or "fn"`
	case f.StartsStatement():
		d.Message = "a statement cannot start with " + found
	default:
		d.Message = "expected the end of the statement, but found " + found
	}
	return d
}

// StartsStatement reports whether the token found is the first of its statement.
func (f Fault) StartsStatement() bool {
	kind := f.Previous.Kind
	return kind == lexer.EOF || kind == lexer.Newline || kind == lexer.Semicolon || kind == lexer.LeftBrace
}

// NeverClosed is the note on a bracket or brace that lacks its partner.
func NeverClosed(source *lexer.Source, opener lexer.Token) lexer.Note {
	return lexer.Note{Source: source, Span: opener.Span, Message: fmt.Sprintf("the %s opened here is never closed", Name(opener.Kind))}
}

// OpenerOf returns the partner of a closing bracket or brace.
func OpenerOf(closer lexer.Kind) (opener lexer.Kind, closes bool) {
	switch closer {
	case lexer.RightParen:
		return lexer.LeftParen, true
	case lexer.RightBracket:
		return lexer.LeftBracket, true
	case lexer.RightBrace:
		return lexer.LeftBrace, true
	}
	return lexer.EOF, false
}

// Describe names a token in plain words, or as it was typed.
func Describe(source *lexer.Source, token lexer.Token) string {
	const kept = 100
	switch token.Kind {
	case lexer.EOF, lexer.Newline:
		return "the end of the line"
	case lexer.String:
		return "a string"
	case lexer.Adjacent:
		return "a product"
	}
	text := source.Slice(token.Span)
	if len(text) > 2*kept {
		text = strings.ToValidUTF8(text[:kept]+"…"+text[len(text)-kept:], "")
	}
	return `"` + text + `"`
}

// Name words a kind of token: a name, or "+".
func Name(kind lexer.Kind) string {
	spelling := kind.String()
	if 'A' <= spelling[0] && spelling[0] <= 'Z' {
		return "a " + strings.ToLower(spelling)
	}
	return `"` + spelling + `"`
}
