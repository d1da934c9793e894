package randprog

import (
	"math/rand/v2"
	"strings"
)

// Wordy returns a program whose variables are named like units and their operators, and which writes the
// remainder in every spacing. It has no units. Some of these programs do not parse.
func Wordy(seed uint64) string {
	g := &generator{Rand: rand.New(rand.NewPCG(seed, 2))}
	lines := []string{"m = 3; s = 7; g = 2.5; h = 11; to = 5; of = 13; min = 17; km = 19; C = 23; percent = 29; xs = [31, 37]"}
	for range 1 + g.IntN(3) {
		lines = append(lines, g.wordy(pick(g, wordyStatements...), 3))
	}
	return strings.Join(lines, "\n") + "\n[m, s, g, h, to, of, min, km, C, percent]\n"
}

// In these forms W is a variable, N a literal, E an expression, O an operator, and _ a space or nothing.
var wordyStatements = []string{
	"E", "E", "E", "W_=_E", "W_%=_E", "W_-=_E", "for W in 1..2 { E }", "for W in[N,_N]{E}", "for W in (xs) { E }", "if E_>_W { E } else { E }",
	"f(W) = E; f(E)", "fn f(W) { W = N; return E }\nf(N)", "to(W) = E; to(N); to = 5", "of(W) = E; N%_of(N); of = 13", "print(E,_W)", "E\nW", "(E_O\nW)",
}

var wordyExpressions = []string{
	"E_O_E", "E_O_E", "N_%_E", "N_%_W", "N_%_W_O_E", "W_%_E", "(E)_%_W", "N mod W", "NW", "NW_O_E", "(E)W", "NW^2", "NW²", "NW_%_N", "(E)", "-E", "N°_O_W",
	"W²_O_W", "xs[0]_O_W", "(E_>_-E ? W_:_E)", "abs(E)_O_W", "3!_O_W", "N%~N", "N%√4", "N%.5", "W--W",
}

func (g *generator) wordy(form string, depth int) string {
	var text strings.Builder
	for _, char := range form {
		switch {
		case char == 'W', char == 'E' && depth == 0 && g.IntN(2) == 0:
			text.WriteString(pick(g, "m", "s", "g", "h", "to", "to", "of", "of", "min", "km", "C", "percent"))
		case char == 'N', char == 'E' && depth == 0:
			text.WriteString(pick(g, "2", "4", "50", "100", "1.5"))
		case char == 'E':
			text.WriteString(g.wordy(pick(g, wordyExpressions...), g.IntN(depth)))
		case char == 'O':
			text.WriteString(pick(g, "+", "-", "*", "/", "·", "%", "//"))
		case char == '_':
			text.WriteString(pick(g, "", " "))
		default:
			text.WriteRune(char)
		}
	}
	return text.String()
}
