package cli

import (
	"fmt"
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestTheCommandAndThePromptReadRealFiles(t *testing.T) {
	folder := t.TempDir()
	require.NoError(t, os.Mkdir(filepath.Join(folder, "scripts"), 0o700))
	script := filepath.Join(folder, "scripts", "main.expr")
	for name, text := range map[string]string{
		"t.csv":             "n\n20000\n",
		"rates.expr":        "rate = 2",
		"scripts/main.expr": fmt.Sprintf(`include("../rates.expr"); rate * sum(column("n", %q))`, filepath.Join(folder, "t.csv")),
	} {
		require.NoError(t, os.WriteFile(filepath.Join(folder, name), []byte(text), 0o600))
	}
	assert.Equal(t, result{stdout: "40_000\n"}, finish(t, calcCommand(t, "--group", script), ""))

	typed := finish(t, calcCommand(t, "-i", "--no-init"), fmt.Sprintf(":group\ninclude(%q)\n:group off\nans\n", script))
	assert.Regexp(t, `(?s)\n40_000\n.*\n40000\n`, typed.stdout)
	assert.NotContains(t, typed.stdout, "rate = 2")
}
