package cli

import (
	"context"
	"errors"
	"fmt"
	"io"

	"calc/eval"
	"calc/internal/flags"
	"calc/internal/report"
)

var checkTable = flags.Command{
	Name: "check", Operands: "FILE...", Summary: "report syntax errors, and run nothing",
	Flags: []flags.Flag{
		{Name: "--help", Short: "-h", Unlisted: true, Purpose: "print the usage"},
	},
	Details: `Reports every syntax error in the files, and runs nothing. The FILE - is
standard input. Exit status: 0 if all are correct, 1 if any has an error, and
2 if any cannot be read.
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
func check(_ context.Context, args []string, stdin io.Reader, stdout io.Writer, errs report.Printer) int {
	call, err := checkTable.Read(args)
	paths := call.Operands()
	switch {
	case err != nil:
		errs.PrintError(err)
		return statusWrongCall
	case call.Has("--help"):
		fmt.Fprint(stdout, checkUsage())
		return statusOK
	case len(paths) == 0:
		errs.PrintError(errors.New("check needs the names of the files to check, or - for standard input"))
		return statusWrongCall
	}
	worst := statusOK
	for _, path := range paths {
		source, status := readSource(path, stdin, errs)
		if status == statusOK {
			if mistakes := findMistakes(source, eval.New(eval.Options{})); len(mistakes) > 0 {
				errs.Print(mistakes...)
				status = statusFailed
			}
		}
		worst = max(worst, status)
	}
	return worst
}
