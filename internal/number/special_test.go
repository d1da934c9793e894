package number

import (
	"flag"
	"maps"
	"os"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func init() {
	maps.Copy(unary, map[string]func(*Context, Number) (Number, error){
		"gamma": (*Context).Gamma, "lngamma": (*Context).LnGamma, "zeta": (*Context).Zeta,
		"erf": (*Context).Erf, "erfc": (*Context).Erfc, "normcdf": (*Context).NormCDF, "norminv": (*Context).NormInv,
		"log1p": (*Context).Log1p, "expm1": (*Context).Expm1, "cot": (*Context).Cot, "sec": (*Context).Sec, "csc": (*Context).Csc,
	})
}

var specialFile = flag.String("special", "testdata/special.txt", "a table written by testdata/special.gp")

func TestSpecialFunctionsAgreeWithPari(t *testing.T) {
	table, err := os.ReadFile(*specialFile)
	require.NoError(t, err)
	require.NotEmpty(t, table)
	for line := range strings.Lines(string(table)) {
		fields := strings.Split(strings.TrimSpace(line), "\t")
		digits, err := strconv.Atoi(fields[0])
		require.NoError(t, err)
		got, err := printed(&Context{Digits: digits}, fields[1])
		if assert.NoError(t, err, fields[1]) {
			assert.Equal(t, fields[2], got, "%s at %d digits", fields[1], digits)
		}
	}
}

func TestSpecialValuesAreExact(t *testing.T) {
	for expression, want := range map[string]string{
		"5 gamma": "24", "3 neg zeta": "1/120", "11 neg zeta": "691/32760", "0 zeta": "-1/2", "10 100 ^ neg zeta": "0",
		"0 erf": "0", "0 erfc": "1", "1 lngamma": "0", "2 lngamma": "0", "0 normcdf": "1/2", "0.5 norminv": "0",
		"0 log1p": "0", "0 expm1": "0", "0 sec": "1", "0.975 norminv normcdf": "39/40", "1.96 normcdf norminv": "49/25",
		"2 sqrt 2 ^ lngamma": "0", "2 sqrt 2 ^ neg zeta": "0", "3 sqrt 2 ^ !": "6",
	} {
		result := value(t, &Context{}, expression)
		if assert.True(t, result.IsExact(), expression) {
			assert.Equal(t, want, result.Rat().RatString(), expression)
		}
	}
}

func TestSpecialFunctionsAtTheirEdges(t *testing.T) {
	expect(t, &Context{}, `
		0.5 ! = 0.88622692545275801365
		2.5 neg gamma = -0.94530872048294188123
		1e7 gamma = 1.2024234005159034561e65657052
		1e9 neg exp gamma = 8.002981770660972533e434294481
		1e-20000 3 - gamma = -1.6666666666666666667e19999
		1e-20000 1 + lngamma = -5.7721566490153286061e-20001
		1e9 neg exp lngamma = 1000000000
		1e9 exp lngamma = 8.0029817626579907624e434294490
		1e-20000 1 + zeta = 1e20000
		1e-20000 2 - zeta = -3.044845705839327078e-20002
		1e9 exp zeta = 1
		1e9 exp erf = 1
		1e100 neg erfc = 2
		1e-20000 0.5 + norminv = 2.5066282746310005024e-20000
		1 1e6 neg exp - norminv = 1414.207782991017327
		1e9 neg exp log1p = 1.2495342719210132809e-434294482
		1e9 neg exp expm1 = 1.2495342719210132809e-434294482
		1e100 neg expm1 = -1
		0 gamma ! gamma is undefined at zero and the negative integers
		2 sqrt 2 ^ neg lngamma ! lngamma is undefined
		1 neg ! ! negative integer
		1 zeta ! zeta is undefined at 1
		1 norminv ! strictly between 0 and 1
		1 pi - norminv ! strictly between 0 and 1
		1 neg log1p ! above -1
		pi cot ! cot is undefined
		pi 2 / sec ! sec is undefined
		0 csc ! csc is undefined
		1.5e10 gamma ! too large
		1e100 gamma ! too large
		0.5 1e100 - gamma ! too close to zero
		1 1e100 - zeta ! too large
		1e6 erfc ! too close to zero`)
	expect(t, &Context{Digits: 60_000}, "0.3 gamma ! the limit is 50000 working digits")
}

func TestSpecialFunctionsOfFloats(t *testing.T) {
	expect(t, &Context{}, `
		23 float gamma = 1.1240007277776077e21
		171.6 float gamma = 1.5858969096672565e308
		177.5 float neg gamma = 5e-324
		6e-309 float gamma = 1.6666666666666664e308
		2.5 float ! = 3.3233509704478426
		5e-324 float lngamma = 744.4400719213812
		259 float neg zeta = 8.760156344622921e306
		1e300 float neg zeta = 0
		1e308 float zeta = 1
		27.2 float erfc = 1e-323
		1e308 float neg normcdf = 0
		5e-324 float log1p = 5e-324
		171.7 float gamma ! float overflow
		261 float neg zeta ! float overflow
		1e300 float neg gamma ! undefined
		1 float zeta ! undefined
		0 float norminv ! strictly between`)
}
