package doctest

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
)

var update = flag.Bool("update", false, "rewrite the output shown in the pages, where it is wrong")

// shown is a command in a console block, with the output under it.
type shown struct{ command, output string }

// commandsIn splits a block at each "$ ". A command goes on after a backslash, and within single quotes.
func commandsIn(text string) []shown {
	var commands []shown
	goesOn := false
	for line := range strings.Lines(text) {
		switch last := len(commands) - 1; {
		case goesOn:
			commands[last].command += line
		case strings.HasPrefix(line, "$ ") || last < 0:
			commands = append(commands, shown{command: strings.TrimPrefix(line, "$ ")})
		default:
			commands[last].output += line
			continue
		}
		command := commands[len(commands)-1].command
		goesOn = strings.HasSuffix(command, "\\\n") || exec.Command("sh", "-n", "-c", command).Run() != nil
	}
	return commands
}

func (s shown) matches(output string) bool {
	pattern := ""
	for line := range strings.Lines(s.output) {
		if strings.TrimSpace(line) == "..." {
			pattern += `(?:.*\n)*`
		} else {
			pattern += regexp.QuoteMeta(line)
		}
	}
	return regexp.MustCompile("^" + pattern + "$").MatchString(output)
}

func TestCommandsPrintWhatThePagesShow(t *testing.T) {
	if _, err := exec.LookPath("sh"); err != nil {
		t.Skip("the commands in the manual are not tested: there is no sh on the PATH")
	}
	bin := t.TempDir()
	built, err := exec.Command("go", "build", "-o", bin, "calc/cmd/calc").CombinedOutput()
	require.NoError(t, err, "%s", built)

	for _, b := range blocks(t, "console") {
		corrected := ""
		for _, s := range commandsIn(b.text) {
			shell := exec.CommandContext(t.Context(), "sh", "-c", s.command)
			shell.Dir = root
			shell.Env = append(os.Environ(), "PATH="+bin+string(filepath.ListSeparator)+os.Getenv("PATH"), "NO_COLOR=1", "COLUMNS=")
			output, _ := shell.CombinedOutput() // a page may well show a command that fails
			if !s.matches(string(output)) {
				if !*update {
					assert.Equal(t, s.output, string(output), "%s: %s", b.page, s.command)
				}
				s.output = string(output)
			}
			corrected += "$ " + s.command + s.output
		}
		if *update && corrected != b.text {
			const opening, closing = "```console\n", "```"
			page := strings.Replace(read(t, b.page), opening+b.text+closing, opening+corrected+closing, 1)
			require.NoError(t, os.WriteFile(b.page, []byte(page), 0o644))
		}
	}
}
