package unit

import (
	"flag"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

var update = flag.Bool("update", false, "rewrite the tables in docs/units.md")

func TestEachSpellingNamesOneUnit(t *testing.T) {
	for i := range table {
		for j := range prefixes {
			for _, word := range table[i].spellings(&prefixes[j]) {
				if table[i].takes(&prefixes[j]) {
					assert.True(t, lookup(word).is(&named{row: &table[i], prefix: &prefixes[j]}), word)
					assert.Nil(t, Readings(word), word)
				}
			}
		}
	}
}

func TestWhatIsSuggestedExists(t *testing.T) {
	for _, a := range ambiguous {
		for _, reading := range strings.Fields(a.readings) {
			assert.True(t, Exists(reading), reading)
		}
	}
	for word, want := range map[string]string{"KM": "km", "m3": "m^3", "Nm": "N*m nm", "t": "tonne", "galons": "us_gal uk_gal", "x": ""} {
		assert.Equal(t, want, strings.Join(Nearest(word), " "), word)
	}
}

func TestAShorthandWithAPrefixExpandsToItsOwnSize(t *testing.T) {
	for _, word := range Spellings() {
		assert.True(t, Ratio(Must(word), Must(word).expanded()).isOne(), word)
	}
}

func TestSizes(t *testing.T) {
	for _, c := range []struct {
		from, to, fraction string
		pi                 int
	}{
		{"mi", "m", "201168/125", 0}, {"μs", "µs", "1", 0}, {"us_gal", "L", "473176473/125000000", 0}, {"KiB", "bit", "8192", 0},
		{"rpm", "s^-1", "1/30", 1}, {"pc", "au", "648000", -1}, {"deltaF", "K", "5/9", 0}, {"kWh", "MJ", "18/5", 0},
	} {
		ratio := Ratio(Must(c.from), Must(c.to))
		assert.Equal(t, fmt.Sprint(c.fraction, " ", c.pi), fmt.Sprint(ratio.Fraction.RatString(), " ", ratio.Pi), c.from)
	}
}

func TestNotation(t *testing.T) {
	for text, want := range map[string]string{
		"kg·m²·s⁻²": "kg*m^2/s^2", "J/kg/K": "J/(kg*K)", "J/(kg °C)": "J/(kg*deltaC)", "1/s": "s^-1", "m**2*m^(-3)": "m^-1", "m/m": "",
	} {
		assert.Equal(t, want, Must(text).String(), text)
	}
	for _, text := range []string{"", "m/", "/s", "m^", "m^(2", "J/(kg", "J/kg)", "m s", "J/kg*K", "m^1001", "m^99999999999", "m^2^2", "µ", "µin"} {
		_, err := Parse(text)
		assert.Error(t, err, text)
	}
}

func TestTheManualListsTheTable(t *testing.T) {
	const path, heading = "../../docs/units.md", "| Measures | Names | Prefixed | Size | Source |\n"
	code := func(words []string) string { return strings.TrimSuffix("`"+strings.Join(words, "` `")+"`", "``") }
	tables := heading + "|---|---|---|---|---|\n"
	for _, e := range Entries() {
		tables += fmt.Sprintf("| %s | %s | %s | %s | %s |\n", e.Measures, code(e.Spellings), code(e.Prefixed), strings.ReplaceAll(e.Definition, "*", `\*`), e.Source)
	}
	tables += "\nThese words are refused, since they have several sizes:\n\n| Word | Write |\n|---|---|\n"
	for _, a := range ambiguous {
		tables += fmt.Sprintf("| %s | %s |\n", code(strings.Fields(a.words)), code(strings.Fields(a.readings)))
	}
	page, err := os.ReadFile(path)
	require.NoError(t, err)
	text := strings.ReplaceAll(string(page), "\r\n", "\n")
	prose, _, _ := strings.Cut(text, heading)
	if *update {
		require.NoError(t, os.WriteFile(path, []byte(prose+tables), 0o644))
		return
	}
	assert.Equal(t, prose+tables, text, "run go test ./internal/unit -update")
}
