package lexer

import "slices"

// Kind is the class of a token: one terminal of the grammar.
type Kind uint8

// The kinds of token. Each spelling of an operator ("*", "×", "＊") has the same kind.
const (
	EOF Kind = iota
	Newline
	Invalid // text that is no token; see [Token.Problem]
	Number
	String
	Name
	Superscript
	Adjacent // the implied product in 2x; it has no text

	Fn
	If
	Else
	While
	For
	In
	Return
	Break
	Continue
	True
	False
	And
	Or
	Not
	Xor

	Plus
	Minus
	Star
	Slash
	SlashSlash
	Percent
	Caret
	Bang
	Degree
	Root
	Tilde
	Ampersand
	Bar
	ShiftLeft
	ShiftRight

	Equal
	NotEqual
	Less
	LessEqual
	Greater
	GreaterEqual

	Assign
	PlusAssign
	MinusAssign
	StarAssign
	SlashAssign
	SlashSlashAssign
	PercentAssign

	DotDot
	Question
	Colon
	Comma
	Semicolon
	LeftParen
	RightParen
	LeftBracket
	RightBracket
	LeftBrace
	RightBrace

	Arrow
	Unit // km/h, °C or the % of 15%
	To   // "to", "->", or the "in" of a conversion

	// A new kind goes here, because programs may rely on the values of those above.

	kindCount
)

// This overflows, and so does not compile, if there are more kinds than a set in package parser can hold.
const _ = 128 - kindCount

var spellings = [kindCount]string{
	EOF: "EOF", Newline: "NEWLINE", Invalid: "INVALID", Number: "NUMBER", String: "STRING", Name: "NAME",
	Superscript: "SUPERSCRIPT", Adjacent: "ADJACENT",

	Fn: "fn", If: "if", Else: "else", While: "while", For: "for", In: "in", Return: "return", Break: "break",
	Continue: "continue", True: "true", False: "false", And: "and", Or: "or", Not: "not", Xor: "xor",

	Plus: "+", Minus: "-", Star: "*", Slash: "/", SlashSlash: "//", Percent: "%", Caret: "^", Bang: "!",
	Degree: "°", Root: "√", Tilde: "~", Ampersand: "&", Bar: "|", ShiftLeft: "<<", ShiftRight: ">>",

	Equal: "==", NotEqual: "!=", Less: "<", LessEqual: "<=", Greater: ">", GreaterEqual: ">=",

	Assign: "=", PlusAssign: "+=", MinusAssign: "-=", StarAssign: "*=", SlashAssign: "/=",
	SlashSlashAssign: "//=", PercentAssign: "%=",

	DotDot: "..", Question: "?", Colon: ":", Comma: ",", Semicolon: ";", LeftParen: "(", RightParen: ")",
	LeftBracket: "[", RightBracket: "]", LeftBrace: "{", RightBrace: "}",

	Arrow: "=>", Unit: "UNIT", To: "TO",
}

// String returns the terminal as the grammar writes it, without quotes: "while", "+" or "NUMBER".
func (k Kind) String() string {
	if int(k) >= len(spellings) {
		return spellings[Invalid]
	}
	return spellings[k]
}

var keywords = [...]Kind{Fn, If, Else, While, For, In, Return, Break, Continue, True, False, And, Or, Not, Xor}

// IsKeyword reports whether k is a reserved word.
func (k Kind) IsKeyword() bool { return slices.Contains(keywords[:], k) }

// Token is one word of the language.
type Token struct {
	Kind Kind
	Span
	// Value is a name in its canonical spelling, a number or superscript in ASCII without
	// underscores, the text of a unit, or the characters of a string. It is empty for other kinds.
	Value string
	// Problem says what is wrong with an Invalid token or a malformed literal. The scanner
	// leaves the reporting to its caller, which knows whether the mistake is a new one.
	Problem *Diagnostic
}

// wordKind tells a keyword from a name.
func wordKind(word string) Kind {
	if word == "mod" {
		return Percent
	}
	if len(word) > 1 {
		for _, kind := range keywords {
			if spellings[kind][0] == word[0] && spellings[kind] == word {
				return kind
			}
		}
	}
	return Name
}
