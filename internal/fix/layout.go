package fix

import (
	"strings"
	"unicode/utf8"

	"calc/lexer"
)

// widestMargin bounds the work on a line that is nothing but blanks.
const widestMargin = 1000

// Margin returns the blanks at the start of the line that holds pos.
func Margin(source *lexer.Source, pos lexer.Pos) string {
	text := source.Slice(source.Line(pos))
	text = text[:min(len(text), widestMargin)]
	return text[:len(text)-len(strings.TrimLeft(text, " \t\u00a0"))]
}

// Indentation measures the margin, with four columns for a tab.
func Indentation(source *lexer.Source, pos lexer.Pos) int {
	margin := Margin(source, pos)
	return utf8.RuneCountInString(margin) + 3*strings.Count(margin, "\t")
}
