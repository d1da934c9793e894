package report

import (
	"fmt"
	"os"
	"strings"
	"unicode"

	"github.com/rivo/uniseg"
	"golang.org/x/term"
)

// Escape makes text safe to show on one line of a terminal: control characters, and those
// that reverse the direction of writing, are spelled out.
func Escape(text string) string {
	var safe strings.Builder
	for _, char := range text {
		switch {
		case char == '\n':
			safe.WriteString(`\n`)
		case char == '\t':
			safe.WriteString(`\t`)
		case unicode.IsControl(char):
			fmt.Fprintf(&safe, `\x%02x`, char)
		case unicode.In(char, unicode.Bidi_Control, unicode.Zl, unicode.Zp):
			fmt.Fprintf(&safe, `\u%04x`, char)
		default:
			safe.WriteRune(char)
		}
	}
	return safe.String()
}

// Width returns the number of terminal cells that text fills.
func Width(text string) int { return uniseg.StringWidth(text) }

// Pad adds spaces after text until it fills width cells.
func Pad(text string, width int) string {
	return text + strings.Repeat(" ", max(0, width-Width(text)))
}

// ColorByDefault reports whether output to file should be coloured when the user has not said.
func ColorByDefault(file *os.File) bool {
	return os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb" && term.IsTerminal(int(file.Fd()))
}
