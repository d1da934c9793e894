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
