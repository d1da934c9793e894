package history

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestReleasedFileOpensWholeAndGrows(t *testing.T) {
	released := contents(t, "../../testdata/released/history")
	f := fileWith(t, released)
	assert.Equal(t, []string{
		"1/3 + 1/4", "größe = 2π", `print("a\nb\\c")`, "fn half(x) {\n  return x / 2 # exact\n}", "1 + \\\n2",
		"1 +* 2", ":digits 30", "# a comment", ":quit",
	}, load(t, f))

	require.NoError(t, f.Add("6*7"))
	assert.Equal(t, released+"6*7\n", contents(t, f))
}
