package repl

import (
	"strings"

	"calc/internal/style"
	"calc/lexer"
)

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

// highlight returns a style for each character, and marks the pair of brackets at the cursor, unless that is [style.NoCursor].
func highlight(chars []rune, cursor int, isBuiltin func(name string) bool) []style.Style {
	text := string(chars)
	byByte := make([]style.Style, len(text))
	fill := func(span lexer.Span, s style.Style) {
		for i := span.Start; i < span.End; i++ {
			byByte[i] = s
		}
	}
	fill(lexer.Span{End: lexer.Pos(len(text))}, style.Faint) // what no token covers is a comment, or blank
	tokens := tokensOf(text)
	for _, token := range tokens {
		fill(token.Span, tokenStyle(token, lexer.Pos(len(text)), isBuiltin))
	}
	if cursor != style.NoCursor {
		for _, bracket := range pairAt(tokens, lexer.Pos(len(string(chars[:cursor])))) {
			fill(bracket, style.Pair)
		}
	}
	if name, argument, isCommand := splitCommand(text); isCommand {
		end := strings.Index(text, name) + len(name)
		fill(lexer.Span{End: lexer.Pos(end)}, style.Keyword)
		if c, known := findCommand(name); argument != "" && (!known || c.takes != takesCode) {
			fill(lexer.Span{Start: lexer.Pos(end), End: lexer.Pos(len(text))}, style.Plain)
		}
	}
	styles := make([]style.Style, 0, len(chars))
	for i, char := range text {
		if char == ' ' && byByte[i] == style.Faint && (i == 0 || byByte[i-1] != style.Faint) {
			byByte[i] = style.Plain
		}
		styles = append(styles, byByte[i])
	}
	return styles
}

func tokenStyle(token lexer.Token, end lexer.Pos, isBuiltin func(string) bool) style.Style {
	switch {
	case token.Problem != nil && token.End < end: // the last token may just be unfinished
		return style.Mistake
	case token.Kind == lexer.Number, token.Kind == lexer.Superscript:
		return style.Number
	case token.Kind == lexer.String:
		return style.String
	case isUnit(token):
		return style.Unit
	case token.Kind.IsKeyword(), token.Kind == lexer.To:
		return style.Keyword
	case token.Kind == lexer.Name && isBuiltin(token.Value):
		return style.Builtin
	}
	return style.Plain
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
