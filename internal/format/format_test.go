package format

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"regexp"
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"calc/internal/number"
)

func mustSpec(t *testing.T, text string) Spec {
	spec, err := parseSpec(text)
	require.NoError(t, err, text)
	return spec
}

func spell(t *testing.T, spec string, x number.Number) string {
	text, _, err := mustSpec(t, spec).Number(new(number.Context), x)
	require.NoError(t, err, spec)
	return text
}

func TestNumbers(t *testing.T) {
	for _, c := range [][3]string{
		{",.2f", "-1234567.895", "-1,234,567.90"}, {".0f", "2.5", "3"}, {"#.0f", "2", "2."}, {"f", "1", "1.000000"},
		{".2f", "-0.001", "-0.00"}, {"z.2f", "-0.001", "0.00"}, {"+.1%", "0.00049", "+0.0%"}, {".0%", "12.345", "1235%"},
		{".2e", "9.995", "1.00e1"}, {".1E", "-0.00125", "-1.3E-3"}, {".2e", "0", "0.00e0"},
		{".3g", "999.5", "1e3"}, {".3g", "0.0001235", "0.000124"}, {"g", "0.00001", "1e-5"}, {"#.3g", "2", "2.00"}, {".3", "1200", "1.2e3"},
		{"E3", "47000", "47e3"}, {"E3", "-0.0001", "-100e-6"}, {"E3", "0", "0e0"}, {".2E3", "12345", "12.35e3"},
		{".1E3", "999.96", "1.0e3"}, {".0E3", "99.6", "100e0"}, {".0E3", "9.96", "10e0"}, {".0E3", "9.4", "9e0"}, {".1E3", "0.09996", "100.0e-3"},
		{"08,d", "1234", "0,001,234"}, {"+07.1f", "2", "+0002.0"}, {"*=7d", "-12", "-****12"}, {"^6", "1.5", " 1.5  "}, {"<04", "7", "7000"}, {" d", "7", " 7"},
		{"#011_b", "-5", "-0b000_0101"}, {"#X", "254", "0XFE"}, {"_x", "0xe0000", "e_0000"}, {"o", "8", "10"}, {",", "1234.5678", "1,234.5678"},
	} {
		x, err := new(number.Context).Parse(c[1])
		require.NoError(t, err)
		assert.Equal(t, c[2], spell(t, c[0], x), "%s of %s", c[0], c[1])
	}
	assert.Equal(t, "3.1415926535897932384626433832795029e0", spell(t, ".34e", number.Pi()))
	assert.Equal(t, "2.67", spell(t, ".2f", number.Float(2.675)))
}

// Go rounds a float's true value too, and a random float is never a tie. big.Rat rounds ties away from zero.
func TestDigitsAgreeWithTheStandardLibrary(t *testing.T) {
	random, paddedExponent := rand.New(rand.NewPCG(3, 3)), regexp.MustCompile(`e\+?(-?)0?`)
	for range 3000 {
		f, precision := random.NormFloat64()*float64(int64(1)<<random.IntN(40))/1e7, 1+random.IntN(12)
		for _, kind := range "efg" {
			want := paddedExponent.ReplaceAllString(fmt.Sprintf("%#.*"+string(kind), precision, f), "e$1")
			require.Equal(t, want, spell(t, "#."+strconv.Itoa(precision)+string(kind), number.Float(f)))
		}
		tie := big.NewRat(10*random.Int64N(2e6)-1e7+5, 1000)
		x, err := number.FromRat(tie)
		require.NoError(t, err)
		require.Equal(t, tie.FloatString(2), spell(t, ".2f", x))
	}
}

func TestWidthIsThatOnAScreen(t *testing.T) {
	assert.Equal(t, "日本  ", mustSpec(t, "6").Text("日本"))
	assert.Equal(t, "··e\u0301", mustSpec(t, "·>3").Text("e\u0301"))
	assert.Equal(t, "日 ", mustSpec(t, "3.3").Text("日本語"))
}

func TestBadTemplates(t *testing.T) {
	for template, want := range map[string]string{
		"{": "no partner", "a}": "no partner", "{:{}}": "no partner", "{x}": "is no place", "{0} {}": "every place", "{:.f}": "number of digits",
		"{:.2d}": "cannot have a precision", "{:,x}": "grouped by", "{:.2,f}": "is no type", "{:99999999999999999999}": "width is too large",
	} {
		_, err := Parse(template)
		assert.ErrorContains(t, err, want, template)
	}
}
