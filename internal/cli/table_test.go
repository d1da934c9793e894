package cli

import (
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"calc/internal/flags"
)

var update = flag.Bool("update", false, "rewrite docs/calc.1")

func TestManualIsCurrent(t *testing.T) {
	const page = "../../docs/calc.1"
	if *update {
		require.NoError(t, os.WriteFile(page, []byte(Manual()), 0o644))
	}
	saved, err := os.ReadFile(page)
	require.NoError(t, err)
	assert.Equal(t, Manual(), strings.ReplaceAll(string(saved), "\r\n", "\n"), "run: go test ./internal/cli -run Manual -update")
}

// namesIn checks the rows of a command and of all under it, and returns their names.
func namesIn(t *testing.T, command *flags.Command) (names []string) {
	var spellings []string
	for _, row := range command.Rows() {
		assert.NotEmpty(t, row.Purpose, row.Name)
		for spelling := range strings.FieldsSeq(row.Name + " " + row.Short) {
			assert.Regexp(t, `^(-[a-zA-Z]|--[a-z][a-z0-9-]+)$`, spelling)
			assert.NotContains(t, spellings, spelling, "%s has it twice", command.Name)
			spellings = append(spellings, spelling)
		}
		names = append(names, row.Name)
	}
	for _, sub := range command.Subcommands {
		names = append(names, namesIn(t, sub)...)
	}
	return names
}

// A misspelt name would compile, and read as a flag that nobody gave.
func TestCodeAsksOnlyForFlagsInTheTable(t *testing.T) {
	question := regexp.MustCompile(`\.(?:[Hh]as|[Vv]alues?)\("(-[^"]+)"[,)]`)
	for folder, command := range map[string]*flags.Command{
		".": &table, "../explain": table.Subcommand("explain"), "../grammar/command": table.Subcommand("grammar"),
	} {
		names := namesIn(t, command)
		files, err := filepath.Glob(folder + "/*.go")
		require.NoError(t, err)
		require.NotEmpty(t, files)
		for _, file := range files {
			code, err := os.ReadFile(file)
			require.NoError(t, err)
			for _, match := range question.FindAllSubmatch(code, -1) {
				assert.Contains(t, names, string(match[1]), file)
			}
		}
	}
}

// completionIn runs script in a shell that has read calc's completion, in a folder with one file.
func completionIn(t *testing.T, shell, script string) string {
	if _, err := exec.LookPath(shell); err != nil {
		t.Skipf("the completion is not tested: there is no %s on the PATH", shell)
	}
	completion := finish(t, calcCommand(t, "--completion", shell), "").stdout
	process := exec.CommandContext(t.Context(), shell, "-c", strings.Replace(script, "COMPLETION", completion, 1))
	process.Dir = t.TempDir()
	process.Env = append(os.Environ(), "HOME="+t.TempDir(), "XDG_CONFIG_HOME=", "XDG_DATA_HOME=", "XDG_CACHE_HOME=")
	require.NoError(t, os.WriteFile(filepath.Join(process.Dir, "chess.expr"), nil, 0o600))
	got := finish(t, process, "")
	require.Zero(t, got.status, got.stderr)
	return got.stdout
}

func TestCompletion(t *testing.T) {
	var bash, fish, want string
	for _, test := range []struct{ line, want string }{
		{"calc che", "check chess.expr"},
		{"calc --dig", "--digits"},
		{"calc --color a", "always auto"},
		{"calc -d che", ""},
		{"calc -d 5 explain --der", "--derivation"},
		{"calc -e explain --der", ""},
		{"calc chess.expr --dig", ""},
		{"calc check --col", "--color"},
		{"calc explain -- --der", ""},
		{"calc grammar ana", "analyze"},
		{"calc grammar analyse chess.expr --syn", "--sync"},
		{"calc grammar regex --syn", ""},
		{"calc grammar parse --method ba", "backtrack"},
	} {
		bash += "try " + test.line + "\n"
		fish += "echo (complete -C '" + test.line + "' | cut -f1 | sort)\n"
		want += test.want + "\n"
	}
	t.Run("bash", func(t *testing.T) {
		const try = `try() { COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)); _calc calc "${!#}"; echo $(printf '%s\n' "${COMPREPLY[@]}" | sort); }`
		assert.Equal(t, want, completionIn(t, "bash", "COMPLETION\n"+try+"\n"+bash))
	})
	t.Run("fish", func(t *testing.T) { assert.Equal(t, want, completionIn(t, "fish", "COMPLETION\n"+fish)) })
	t.Run("zsh", func(t *testing.T) { // it completes only at a terminal, so this shows what it would be told
		const stubs = `compdef() { print -r -- "$@" }; _arguments() { print -rl -- "$@" }`
		got := completionIn(t, "zsh", stubs+"\nCOMPLETION\n_calc_grammar_parse")
		assert.Contains(t, got, "_calc calc\n")
		assert.Contains(t, got, `*--ebnf[read bare ( ) \[ \] { } * + ? as operators]`)
		assert.Contains(t, got, ":(panic phrase global)\n")
	})
}
