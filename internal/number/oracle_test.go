package number

import (
	"flag"
	"os"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

var oracleFile = flag.String("oracle", "testdata/oracle.txt", "a table written by testdata/oracle.py")

func TestDigitsAgreeWithOracle(t *testing.T) {
	table, err := os.ReadFile(*oracleFile)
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
