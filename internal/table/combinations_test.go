package table

import (
	"encoding/csv"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"calc/internal/files"
	"calc/internal/number"
)

type locale struct{ group, mark, positive, negative string }

var locales = []locale{{"", ".", "%s", "-%s"}, {",", ".", "%s", "-%s"}, {".", ",", "%s", "-%s"}, {"\u00a0", ",", "%s €", "-%s €"},
	{" ", ",", "%s", "-%s"}, {",", ".", "$%s ", "($%s)"}}

func (l locale) spell(cents int) string {
	pattern := l.positive
	if cents < 0 {
		pattern, cents = l.negative, -cents
	}
	whole := fmt.Sprint(cents / 100)
	for i := len(whole) - 3; i > 0; i -= 3 {
		whole = whole[:i] + l.group + whole[i:]
	}
	return fmt.Sprintf(pattern, fmt.Sprintf("%s%s%02d", whole, l.mark, cents%100))
}

// randomTable returns a header and some rows, which column has the amounts, and those as they should be read.
func randomTable(random *rand.Rand, l locale) (rows [][]string, position int, amounts []number.Number) {
	texts := []string{"Café", "a, b", "a; b", "a\tb", `5" disk`, `"q"`, "two\nlines", "x;1\ny;2", "x,1\ny,2", "1,2;3", "Route 66", "#7", ""}
	width := 2 + random.IntN(3)
	position = random.IntN(width)
	rows = [][]string{[]string{"Libellé", "note", "kind", "ref"}[:width]}
	rows[0][position] = "Montant dû"
	for range 1 + random.IntN(6) {
		row := make([]string, width)
		for i := range row {
			row[i] = texts[random.IntN(len(texts))]
		}
		cents := (random.IntN(2e8) - 5e7) >> random.IntN(24)
		row[position] = l.spell(cents)
		rows, amounts = append(rows, row), append(amounts, new(number.Decimals).Make(int64(cents), 2))
	}
	return rows, position, amounts
}

func written(t *testing.T, rows [][]string, separator rune, quoteAll bool) string {
	var text strings.Builder
	if !quoteAll {
		w := csv.NewWriter(&text)
		w.Comma = separator
		require.NoError(t, w.WriteAll(rows))
		return text.String()
	}
	for _, row := range rows {
		var cells []string
		for _, cell := range row {
			cells = append(cells, `"`+strings.ReplaceAll(cell, `"`, `""`)+`"`)
		}
		text.WriteString(strings.Join(cells, string(separator)) + "\n")
	}
	return text.String()
}

func savedAndRead(t *testing.T, text string, e encoding.Encoding, lineEnd string) (decoded string) {
	data, err := e.NewEncoder().String(strings.ReplaceAll(text, "\n", lineEnd))
	require.NoError(t, err)
	for piece, err := range files.Text(strings.NewReader(data)) {
		require.NoError(t, err)
		decoded += string(piece)
	}
	return decoded
}

func TestEveryWayToSaveATableGivesItsNumbers(t *testing.T) {
	encodings := []encoding.Encoding{unicode.UTF8, unicode.UTF8BOM, charmap.Windows1252,
		unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), unicode.UTF16(unicode.BigEndian, unicode.UseBOM)}
	random := rand.New(rand.NewPCG(16, 1))
	for _, separator := range ",;\t" {
		for _, e := range encodings {
			for _, lineEnd := range []string{"\n", "\r\n", "\r"} {
				for _, title := range []string{"", "Report 2026\n", "Sales, by month; draft\n\n", "Sales, 2026\n"} {
					for _, quoteAll := range []bool{false, true} {
						for _, l := range locales {
							rows, position, amounts := randomTable(random, l)
							text := savedAndRead(t, title+written(t, rows, separator, quoteAll), e, lineEnd)
							require.Equal(t, fmt.Sprint(amounts), outcome(text, named("montant dû")), "%q", text)
							require.Equal(t, fmt.Sprint(amounts), outcome(text, at(position)), "%q", text)
						}
					}
				}
			}
		}
	}
}

// Without a header, or with a single column, some tables have two readings. Those may be refused.
func TestBareTablesAreNeverMisreadSilently(t *testing.T) {
	random := rand.New(rand.NewPCG(16, 2))
	for range 4000 {
		rows, position, amounts := randomTable(random, locales[random.IntN(len(locales))])
		if random.IntN(2) == 0 {
			for i := range rows {
				rows[i] = rows[i][position : position+1]
			}
			position = 0
		}
		text := written(t, rows[random.IntN(2):], rune(",;\t"[random.IntN(3)]), false)
		if got := outcome(text, at(position)); !strings.HasPrefix(got, "error") && !strings.Contains(got, "]; ") {
			require.Equal(t, fmt.Sprint(amounts), got, "column %d of %q", position, text)
		}
	}
}
