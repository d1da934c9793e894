package repl

import (
	"strings"

	"calc/lexer"
)

// A style is the parameter of a terminal's graphics sequence. Only the eight basic colours are used, so the user's theme applies.
type style string

const (
	plainStyle   style = ""
	promptStyle  style = "1"
	strongStyle  style = "1"
	faintStyle   style = "2"
	mistakeStyle style = "31"
	errorStyle   style = "1;31"
	warningStyle style = "1;33"
	stringStyle  style = "32"
	builtinStyle style = "34"
	keywordStyle style = "35"
	numberStyle  style = "36"
	pairStyle    style = "1;4;33"
)

// A palette applies styles if it is true.
type palette bool

// change returns the sequence that goes from one style to another.
func (p palette) change(from, to style) string {
	switch {
	case !bool(p) || from == to:
		return ""
	case to == plainStyle:
		return "\x1b[0m"
	}
	return "\x1b[0;" + string(to) + "m"
}

func (p palette) paint(s style, text string) string {
	return p.change(plainStyle, s) + text + p.change(s, plainStyle)
}

// paintEach gives each character of text its own style.
func (p palette) paintEach(text []rune, styles []style) string {
	var painted strings.Builder
	current := plainStyle
	for i, char := range text {
		painted.WriteString(p.change(current, styles[i]))
		painted.WriteRune(char)
		current = styles[i]
	}
	return painted.String() + p.change(current, plainStyle)
}

// A highlighter returns a style for each character of text, and marks the pair of brackets at the cursor.
type highlighter func(text []rune, cursor int) []style

const noCursor = -1

// tokensOf scans text with the language's own scanner.
func tokensOf(text string) (tokens []lexer.Token) {
	scanner := lexer.NewScanner(lexer.NewSource(inputName, text))
	for token := scanner.Next(); token.Kind != lexer.EOF; token = scanner.Next() {
		if token.Kind != lexer.Adjacent {
			tokens = append(tokens, token)
		}
	}
	return tokens
}

func highlight(chars []rune, cursor int, isBuiltin func(name string) bool) []style {
	text := string(chars)
	byByte := make([]style, len(text))
	fill := func(span lexer.Span, s style) {
		for i := span.Start; i < span.End; i++ {
			byByte[i] = s
		}
	}
	fill(lexer.Span{End: lexer.Pos(len(text))}, faintStyle) // what no token covers is a comment, or blank
	tokens := tokensOf(text)
	for _, token := range tokens {
		fill(token.Span, tokenStyle(token, lexer.Pos(len(text)), isBuiltin))
	}
	if cursor != noCursor {
		for _, bracket := range pairAt(tokens, lexer.Pos(len(string(chars[:cursor])))) {
			fill(bracket, pairStyle)
		}
	}
	if name, argument, isCommand := splitCommand(text); isCommand {
		end := strings.Index(text, name) + len(name)
		fill(lexer.Span{End: lexer.Pos(end)}, keywordStyle)
		if c, known := findCommand(name); argument != "" && (!known || c.takes != takesCode) {
			fill(lexer.Span{Start: lexer.Pos(end), End: lexer.Pos(len(text))}, plainStyle)
		}
	}
	styles := make([]style, 0, len(chars))
	for i, char := range text {
		if char == ' ' && byByte[i] == faintStyle && (i == 0 || byByte[i-1] != faintStyle) {
			byByte[i] = plainStyle
		}
		styles = append(styles, byByte[i])
	}
	return styles
}

func tokenStyle(token lexer.Token, end lexer.Pos, isBuiltin func(string) bool) style {
	switch {
	case token.Problem != nil && token.End < end: // the last token may just be unfinished
		return mistakeStyle
	case token.Kind == lexer.Number, token.Kind == lexer.Superscript:
		return numberStyle
	case token.Kind == lexer.String:
		return stringStyle
	case token.Kind.IsKeyword():
		return keywordStyle
	case token.Kind == lexer.Name && isBuiltin(token.Value):
		return builtinStyle
	}
	return plainStyle
}

// closerOf returns the bracket that closes kind, if kind opens one.
func closerOf(kind lexer.Kind) (closer lexer.Kind, opens bool) {
	switch kind {
	case lexer.LeftParen:
		return lexer.RightParen, true
	case lexer.LeftBracket:
		return lexer.RightBracket, true
	case lexer.LeftBrace:
		return lexer.RightBrace, true
	}
	return kind, false
}

// matchBrackets calls pair for each bracket and its closer, inner ones first.
func matchBrackets(tokens []lexer.Token, pair func(opener, closer lexer.Span)) {
	var open []lexer.Token
	for _, token := range tokens {
		if _, opens := closerOf(token.Kind); opens {
			open = append(open, token)
		} else if last := len(open) - 1; last >= 0 {
			if closer, _ := closerOf(open[last].Kind); closer == token.Kind {
				pair(open[last].Span, token.Span)
				open = open[:last]
			}
		}
	}
}

// pairAt returns the bracket just before the cursor and its partner, or else the one under the cursor and its partner.
func pairAt(tokens []lexer.Token, cursor lexer.Pos) (found []lexer.Span) {
	matchBrackets(tokens, func(opener, closer lexer.Span) {
		before := opener.End == cursor || closer.End == cursor
		under := opener.Start == cursor || closer.Start == cursor
		if before || under && found == nil {
			found = []lexer.Span{opener, closer}
		}
	})
	return found
}
