package published

import (
	"fmt"
	"strings"
)

const actionsPassedOver = "Actions, in braces, are passed over"

// skipCode passes over a bracketed piece of a program, whose strings and comments may hold brackets.
func (r *reader) skipCode(opener, closer byte) {
	text, depth := r.rest(), 0
	for i := 0; i < len(text); i++ {
		switch text[i] {
		case opener:
			depth++
		case closer:
			if depth--; depth == 0 {
				r.advance(i + 1)
				return
			}
		default:
			i += opaqueLength(text[i:]) - 1
		}
	}
	r.fail(fmt.Sprintf(`this "%c" has no matching "%c"`, opener, closer))
}

// opaqueLength measures the string or comment with which some code starts, or else its first byte.
// A quote with no partner on its line is an apostrophe, a digit separator or a lifetime.
func opaqueLength(code string) int {
	through := func(closer string) int {
		if length := strings.Index(code[2:], closer); length >= 0 {
			return 2 + length + len(closer)
		}
		return len(code)
	}
	switch quote := code[0]; {
	case strings.HasPrefix(code, "/*"):
		return through("*/")
	case strings.HasPrefix(code, "//"):
		return through("\n")
	case quote == '\\':
		return 2
	case quote == '"' || quote == '\'' || quote == '`':
		for i := 1; i < min(len(code), 2000) && (code[i] != '\n' || quote == '`'); i++ {
			if code[i] == quote {
				return i + 1
			}
			if code[i] == '\\' && quote != '`' {
				i++
			}
		}
	}
	return 1
}
