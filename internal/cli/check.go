package cli

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"

	"calc/internal/check"
	"calc/internal/fix"
	"calc/internal/flags"
	"calc/internal/report"
	"calc/internal/safefile"
	"calc/lexer"
)

var checkTable = flags.Command{
	Name: "check", Operands: "FILE...", Summary: "report syntax errors, and run nothing",
	Flags: []flags.Flag{
		{Name: "--json", Purpose: "print the messages and their fixes as JSON"},
		{Name: "--fix", Purpose: "apply the fixes that have no rival, and list them"},
		{Name: "--help", Short: "-h", Unlisted: true, Purpose: "print the usage"},
	},
	Details: `Reports every syntax error in the files, and runs nothing. The FILE - is
standard input. Exit status: 0 if all are correct, 1 if any has an error, and
2 if any cannot be read. Warnings do not count. With --fix, a file keeps its
encoding, line ends and mode, and standard input is mended to standard output.
`,
}

func checkUsage() string {
	text := "Usage: calc check " + checkTable.Operands + "\n\n" + checkTable.Details
	if list := flags.List(checkTable.Flags, flagWidth); list != "" {
		text += "\nFlags:\n" + list
	}
	return text
}

// check is calc check FILE….
func (c *command) check() int {
	call, err := checkTable.Read(c.operands)
	paths := call.Operands()
	switch {
	case err != nil:
		c.errs.PrintError(err)
		return statusWrongCall
	case call.Has("--help"):
		fmt.Fprint(c.output, checkUsage())
		return statusOK
	case len(paths) == 0:
		c.errs.PrintError(errors.New("check needs the names of the files to check, or - for standard input"))
		return statusWrongCall
	case call.Has("--fix") && call.Has("--json") && slices.Contains(paths, standardInput):
		c.errs.PrintError(errors.New("--fix writes the mended standard input to standard output, where --json would go too"))
		return statusWrongCall
	}
	worst, messages := statusOK, []check.Message{}
	for _, path := range paths {
		name, saved, err := c.readWhole(path)
		if err != nil {
			worst = max(worst, refuseInput(name, err, c.errs))
			continue
		}
		script := check.Read(name, saved)
		if call.Has("--fix") {
			if script, err = c.mend(script, path, name, call.Has("--json")); err != nil {
				c.errs.PrintError(fmt.Errorf("cannot fix %s: %w", name, reason(err)))
				worst = max(worst, statusFailed)
			}
		}
		if call.Has("--json") {
			messages = append(messages, script.JSON()...)
		} else {
			c.errs.Print(script.Messages...)
		}
		if script.HasErrors() {
			worst = max(worst, statusFailed)
		}
	}
	if call.Has("--json") {
		encoder := json.NewEncoder(c.output)
		encoder.SetEscapeHTML(false)
		encoder.SetIndent("", "  ")
		_ = encoder.Encode(messages) // Main reports a failed write
	}
	return worst
}

// readWhole returns a file's bytes, or enough of them to show that it is too long even for UTF-16.
func (c *command) readWhole(path string) (name string, saved []byte, err error) {
	name, input := stdinName, c.input
	if path != standardInput {
		file, err := os.Open(path)
		if err != nil {
			return path, nil, err
		}
		defer file.Close()
		name, input = path, file
	}
	saved, err = io.ReadAll(io.LimitReader(input, 2*lexer.MaxSourceBytes+3))
	return name, saved, err
}

// mend applies the fixes that have no rival, lists them, and returns the script as it then is.
func (c *command) mend(script *check.Script, path, name string, outputTaken bool) (*check.Script, error) {
	saved, mended, err := script.Mend()
	switch {
	case err != nil:
	case path == standardInput:
		_, err = c.output.Write(saved)
		outputTaken = true
	case len(mended) > 0:
		err = safefile.Replace(path, saved)
	}
	if err != nil || len(mended) == 0 {
		return script, err
	}
	list := io.Writer(c.output)
	if outputTaken {
		list = c.errs.Out
	}
	for _, mistake := range mended {
		line, column := mistake.Source.Position(mistake.Start)
		fmt.Fprintln(list, report.Escape(fmt.Sprintf("%s:%d:%d: fixed: %s", name, line, column, mistake.Message)))
		fmt.Fprintln(list, report.Escape("  now: "+fix.Preview(mistake.Source, mistake.Fixes[0].Edits)))
	}
	return check.Read(name, saved), nil
}
