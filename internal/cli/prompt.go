package cli

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"

	"golang.org/x/term"

	"calc/repl"
)

// prompt runs the REPL, after c.script if there is one. It handles interrupts itself.
func (c *command) prompt() int {
	options := repl.Options{
		In: c.stdin, Out: c.stdout, Err: c.stderr, Color: c.colorFor(c.stdout),
		Greeting:    "calc " + version + "  :help for help, Ctrl-D quits",
		HistoryFile: userFile("XDG_STATE_HOME", ".local/state", "history"),
		Args:        c.operands, Digits: c.digits(), Exact: c.Has("--exact"), Strict: c.Has("--strict"), Group: c.Has("--group"),
	}
	if !c.Has("--no-init") {
		options.InitFile = userFile("XDG_CONFIG_HOME", ".config", "init.expr")
	}
	if c.script == standardInput {
		return c.wrongCall(errors.New("-i needs standard input for the prompt, so the script must be a file"))
	}
	if c.script != "" {
		var status int
		if options.Script, status = readSource(c.script, nil, c.errs); status != statusOK {
			return status
		}
	}
	if options.HistoryFile == "" && isTerminal(c.stdin) {
		fmt.Fprintln(c.stderr, "warning: history will not be saved: there is no home folder")
	}
	if err := repl.Run(context.Background(), options); err != nil && !isClosedPipe(err) {
		c.errs.PrintError(err)
		return statusFailed
	}
	return statusOK
}

// userFile follows the XDG convention, in which a relative path counts as none. It returns "" if there is no home folder.
func userFile(variable, underHome, name string) string {
	folder := os.Getenv(variable)
	if !filepath.IsAbs(folder) {
		home, err := os.UserHomeDir()
		if err != nil {
			return ""
		}
		folder = filepath.Join(home, underHome)
	}
	return filepath.Join(folder, "calc", name)
}

// screenSize is zero unless the output goes to a terminal.
func (c *command) screenSize() (columns, rows int) {
	columns, rows, _ = term.GetSize(int(c.stdout.Fd()))
	return columns, rows
}
