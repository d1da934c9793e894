package lexer_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"calc/lexer"
)

func TestTheTokensOfUnitsDependOnTheirNeighbours(t *testing.T) {
	for text, want := range map[string]string{
		"5 km/h to m/s":         "NUMBER <km/h> TO <m/s>",
		"12 in in cm -> ft in":  "NUMBER <in> TO <cm> TO <ft> <in>",
		"to to to":              "NAME TO NAME",
		"for m in to":           "for NAME in NAME",
		"5km in m":              "NUMBER ADJACENT NAME TO <m>",
		"10 m/2 s":              "NUMBER <m> / NUMBER <s>",
		"1 J/(kg*K)*f(x)":       "NUMBER <J/(kg*K)> * NAME ( NAME )",
		"1 m/(t + 1)":           "NUMBER <m> / ( NAME + NUMBER )",
		"2 m·s⁻¹*xs[0]":         "NUMBER <m·s⁻¹> * NAME [ NUMBER ]",
		"4 m^0.5":               "NUMBER <m> ^ NUMBER",
		"20° C → °F; 30° + x°C": "NUMBER <°C> TO <°F> ; NUMBER ° + NAME <°C>",
		"15% of 80 to %":        "NUMBER <%> * NUMBER TO <%>",
		"5% and 50%3 mod 2":     "NUMBER <%> and NUMBER % NUMBER % NUMBER",
		"50%to; 50 % of - 3":    "NUMBER % NAME ; NUMBER % NAME - NUMBER",
	} {
		var got []string
		scanner := lexer.NewScanner(lexer.NewSource("", text))
		for token := scanner.Next(); token.Kind != lexer.EOF; token = scanner.Next() {
			if token.Kind == lexer.Unit {
				got = append(got, "<"+token.Value+">")
			} else {
				got = append(got, token.Kind.String())
			}
		}
		assert.Equal(t, want, strings.Join(got, " "), text)
	}
}
