package eval_test

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"hash/crc32"
	"math/rand/v2"
	"os"
	"os/exec"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"calc/eval"
	"calc/internal/fix"
	"calc/internal/randprog"
	"calc/internal/unit"
	"calc/lexer"
	"calc/parser"
)

// answer returns what the last statement of a program prints.
func answer(t *testing.T, options eval.Options, text string) (string, error) {
	in := eval.New(options)
	v, err := in.Eval(t.Context(), text)
	if err != nil {
		return "", err
	}
	return in.Format(t.Context(), v)
}

func mustAnswer(t *testing.T, text string) string {
	t.Helper()
	printed, err := answer(t, eval.Options{}, text)
	require.NoError(t, err, text)
	return printed
}

// randomUnits returns two products of units that measure the same, with none that is only a point or a difference.
func randomUnits(random *rand.Rand, alike map[string][]string, all []string) (from, to string) {
	var a, b []unit.Word
	for range 1 + random.IntN(3) {
		word, power := all[random.IntN(len(all))], []int{1, 1, 2, -1, -1, -3}[random.IntN(6)]
		others := alike[unit.Must(word).Base().String()]
		a, b = append(a, unit.Word{Text: word, Power: power}), append(b, unit.Word{Text: others[random.IntN(len(others))], Power: power})
	}
	return unit.Join(a), unit.Join(b)
}

func TestConversionsGoRoundAndPrintedQuantitiesReadBack(t *testing.T) {
	var all []string
	alike := map[string][]string{}
	for _, word := range unit.Spellings() {
		if u := unit.Must(word); !u.IsPoint() && word != "%" && word != "°" {
			all, alike[u.Base().String()] = append(all, word), append(alike[u.Base().String()], word)
		}
	}
	random := rand.New(rand.NewPCG(14, 14))
	for range 400 {
		from, to := randomUnits(random, alike, all)
		x := fmt.Sprintf("%d.%d %s", random.IntN(2000)-1000, 1+random.IntN(99), from)
		assert.Equal(t, "true", mustAnswer(t, fmt.Sprintf("((%s to %s) to %s) == %[1]s", x, to, from)), "%s to %s", x, to)

		other, _ := randomUnits(random, alike, all)
		for _, expr := range []string{x, x + " to " + to, fmt.Sprintf("(%s) / (3 %s)", x, other)} {
			printed := mustAnswer(t, expr)
			assert.Equal(t, "true", mustAnswer(t, fmt.Sprintf("abs((%s) / (%s) - 1) < 1e-19", printed, expr)), "%s printed %s", expr, printed)
		}
	}
}

func TestScalesPercentagesAndMixedUnitsReadBack(t *testing.T) {
	for _, expr := range []string{
		"-40 °F to °C", "1 K to ℉", "0.125 to %", "0.3 to percent", "-30 min to h min s", "-63 in to ft in", "7 ft to yd ft in",
		"18 months to years months", "90 deg to °", "(3 - 4i) ohm", "(1 + i)/100 to %", "2 Hz to 1/min", "1 J to N*m", "5 °C/min",
	} {
		assert.Equal(t, "true", mustAnswer(t, fmt.Sprintf("(%s) == (%s)", mustAnswer(t, expr), expr)), expr)
	}
}

func TestEachReadingOfARefusalHasAFixThatRuns(t *testing.T) {
	for text, readings := range map[string]string{
		"1/2 m":                             "0.5 m; 0.5 m^-1",
		"100 / 50%":                         "2 percent; 200",
		"√4 m^2":                            "2 m; 2 m^2",
		"1 J/kg K":                          "1 J/(kg*K); 1 J*K/kg",
		"1 J/kg*K":                          "1 J/(kg*K); 1 J*K/kg",
		"m = 2 kg; 100 N/m":                 "100 N/meter; 50 N/kg",
		"m = 2 kg; v = 3 m/s; 0.5 m * v^2":  "4.5 meter^3/s^2; 9 J",
		"g = 3; sin(30°) g":                 "0.5 gram; 1.5",
		"km = 2; kilometer = 1; (1 + 1) km": "2 kilometre; 4",
		"mph = 2; (1 + 1) mph":              "2 mph; 4",
		"f(m) = 5 N/m; f(2)":                "5 N/meter; 2.5 N",
		"[5 N/m for m in [2]]":              "[5 N/meter]; [2.5 N]",
		"m = 2 kg; 10m":                     "10 m; 20 kg",
		"t = 2 s; 10 m/t":                   "10 m/tonne; 5 m/s",
		"100km/h":                           "100 km/h",
		"2km^2":                             "2 km^2",
		"1h 30min":                          "1.5 h",
		"10 m / s":                          "10 m/s",
		"km to m":                           "1000 m",
		"60 miles per hour":                 "60 miles/hour",
		"20 degrees C":                      "20 °C",
		"2 m ^ 2":                           "4 m^2; 2 m^2",
		"d = 1 km; d in cm":                 "100000 cm",
		"1 km to m + 1 m":                   "1001 m",
		"100 + 20%":                         "120; 100.2",
		"r = 20%; 60 + 40 - r":              "80; 99.8",
		"x = 100; x += 20%":                 "120; 100.2",
		"80 kg + 5%":                        "84 kg",
		"15%-4":                             "-3.85; 11%; -1",
		"5 km + 3":                          "8 km",
		"1 gallon to L":                     "3.785411784 L; 4.54609 L",
		"1KB to B":                          "1000 B; 1024 B",
		"1 year to days":                    "365.25 days; 365.2425 days; 365 days",
		"p = 1 year; p + 1 day to days":     "366.25 days; 366.2425 days; 366 days",
		"20 °C + 10°C":                      "30 °C",
		"t = 20 °C; t * 2":                  "586.3 K; 40 deltaC",
		"30 °C - 300 K":                     "3.15 deltaC; -270 °C",
		"10 deltaC to °F":                   "18 deltaF",
		"100 C to F":                        "212 °F",
		"60 rpm to Hz":                      "1 Hz; 6.2831853071795864769 Hz",
		"5 min/km to km/h":                  "12 km/h",
		"date(2026, 1, 31) + 1 month":       "2026-02-28; 2026-03-03",
	} {
		for _, options := range []eval.Options{{}, {OnStep: ignoreStep}} {
			_, err := answer(t, options, text)
			mistake, placed := errors.AsType[*lexer.Diagnostic](err)
			require.True(t, placed, text)
			var results []string
			for _, mend := range mistake.Fixes {
				results = append(results, mustAnswer(t, fix.Apply(text, mend.Edits)))
			}
			assert.Equal(t, readings, strings.Join(results, "; "), text)
		}
	}
}

func TestSavedQuantitiesLoadWhateverVariablesThereAre(t *testing.T) {
	const shown = "[a, b, c, d, k, m, n, p, q, z(2)]"
	first, second := eval.New(eval.Options{}), eval.New(eval.Options{})
	_, err := first.Eval(t.Context(), `z = x => x * 3 N/m; n = 1 J to N*m; a = -5 km; b = 1/3 to %; c = 10000 s to h min s
		d = date(2026, 1, 31); k = (sqrt(2)) °C; p = float(0.1) * 1 m; q = (3 + 4i) ohm; m = 2 kg; s = 1; h = 1`)
	require.NoError(t, err)
	script, warnings, err := first.Save(t.Context())
	require.NoError(t, err)
	assert.Empty(t, warnings)
	assert.Contains(t, script, "a = -5 km\n")
	show := func(in *eval.Interpreter, text string) string {
		v, err := in.Eval(t.Context(), text)
		require.NoError(t, err, text)
		printed, err := in.Format(t.Context(), v)
		require.NoError(t, err)
		return printed
	}
	assert.Equal(t, show(first, shown), show(second, script+shown))
}

func TestAHostsWrongQuantityOrDateIsRefused(t *testing.T) {
	in := eval.New(eval.Options{})
	assert.ErrorContains(t, in.Set("x", eval.Quantity(eval.Int(1), "gallon")), "us_gal")
	assert.ErrorContains(t, in.Set("x", eval.Quantity(eval.Int(1), "m/")), "not written as a unit is")
	assert.ErrorContains(t, in.Set("x", eval.Quantity(eval.String("1"), "m")), "not a string")
	assert.ErrorContains(t, in.Set("x", eval.Date(2026, time.February, 29)), "28 days")
	_, _, isQuantity := eval.Int(1).Quantity()
	assert.False(t, isQuantity)
}

func ExampleQuantity() {
	in := eval.New(eval.Options{})
	in.Set("distance", eval.Quantity(eval.Int(150), "km"))
	in.Set("start", eval.Date(2026, time.December, 21))

	speed, _ := in.Eval(context.Background(), "distance / 90 min to km/h")
	magnitude, unit, _ := speed.Quantity()
	exact, _ := magnitude.Rat()
	fmt.Println(exact.RatString(), unit)

	end, _ := in.Eval(context.Background(), "start + 2 weeks")
	fmt.Println(end.Date())
	// Output:
	// 100 km/h
	// 2027 January 4 true
}

var releasedBinary = flag.String("released", "", "a calc from before units, with which to rewrite testdata/units/released.txt")

// The file has a line for each seed: a checksum of what the program printed before calc had units, or "-" if it failed.
func TestProgramsWithVariablesNamedLikeUnitsPrintWhatTheyDid(t *testing.T) {
	const path = "../testdata/units/released.txt"
	checksum := func(output string) string { return fmt.Sprintf("%08x", crc32.ChecksumIEEE([]byte(output))) }
	if *releasedBinary != "" {
		var lines string
		for seed := range *programs {
			if output, err := exec.Command(*releasedBinary, "-e", randprog.Wordy(seed)).Output(); err == nil {
				lines += checksum(string(output)) + "\n"
			} else {
				lines += "-\n"
			}
		}
		require.NoError(t, os.WriteFile(path, []byte(lines), 0o644))
	}
	recorded, err := os.ReadFile(path)
	require.NoError(t, err)
	ran := 0
	for seed, want := range strings.Fields(string(recorded)) {
		if want == "-" {
			continue
		}
		text := randprog.Wordy(uint64(seed))
		program, mistakes := parser.Parse(lexer.NewSource("t", text))
		require.Empty(t, mistakes, text)
		for _, options := range []eval.Options{{}, {OnStep: ignoreStep}} {
			var output strings.Builder
			options.Output = &output
			require.NoError(t, eval.New(options).Run(t.Context(), program), text)
			require.Equal(t, want, checksum(output.String()), text)
		}
		ran++
	}
	assert.Greater(t, ran, 500)
}
