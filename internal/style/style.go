// Package style names the colours of the prompt, and applies them to text.
package style

import "strings"

// A Style is the parameter of a terminal's graphics sequence. Only the eight basic colours are used, so the user's theme applies.
type Style string

// The styles, named for what they mark.
const (
	Plain   Style = ""
	Prompt  Style = "1"
	Strong  Style = "1"
	Faint   Style = "2"
	Mistake Style = "31"
	Error   Style = "1;31"
	Warning Style = "1;33"
	String  Style = "32"
	Unit    Style = "33"
	Builtin Style = "34"
	Keyword Style = "35"
	Number  Style = "36"
	Pair    Style = "1;4;33"
)

// A Palette applies styles if it is true.
type Palette bool

// Change returns the sequence that goes from one style to another.
func (p Palette) Change(from, to Style) string {
	switch {
	case !bool(p) || from == to:
		return ""
	case to == Plain:
		return "\x1b[0m"
	}
	return "\x1b[0;" + string(to) + "m"
}

// Paint returns text in one style.
func (p Palette) Paint(s Style, text string) string {
	return p.Change(Plain, s) + text + p.Change(s, Plain)
}

// PaintEach gives each character of text its own style.
func (p Palette) PaintEach(text []rune, styles []Style) string {
	var painted strings.Builder
	current := Plain
	for i, char := range text {
		painted.WriteString(p.Change(current, styles[i]))
		painted.WriteRune(char)
		current = styles[i]
	}
	return painted.String() + p.Change(current, Plain)
}

// A Highlighter returns a style for each character of text, and marks the pair of brackets at the cursor.
type Highlighter func(text []rune, cursor int) []Style

// NoCursor asks a [Highlighter] to mark no brackets.
const NoCursor = -1
