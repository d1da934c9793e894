package repl

import (
	"os"
	"regexp"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const releasedFolder = "../testdata/released"

func contents(t *testing.T, path string) string {
	text, err := os.ReadFile(path)
	require.NoError(t, err)
	return string(text)
}

// replay types the lines of a recorded session, which must come out as it did then.
func replay(t *testing.T, options Options, path string) {
	recorded := contents(t, path)
	var lines []string
	for _, line := range regexp.MustCompile(`(?m)^>>> (.*)$`).FindAllStringSubmatch(recorded, -1) {
		lines = append(lines, line[1])
	}
	require.NotEmpty(t, lines)
	assert.Equal(t, recorded, typeLines(t, options, lines...))
}

func TestReleasedStartUpFile(t *testing.T) {
	t.Chdir(releasedFolder)
	replay(t, Options{InitFile: "init.expr"}, "init.session")
}

func TestReleasedSavedDefinitions(t *testing.T) {
	t.Chdir(releasedFolder)
	replay(t, Options{}, "saved.session")
}

func TestReleasedScript(t *testing.T) {
	t.Chdir(releasedFolder)
	want := ">>> :load script.expr\n" + contents(t, "script.out") + "loaded script.expr\n"
	assert.Equal(t, want, typeLines(t, Options{}, ":load script.expr"))
}
