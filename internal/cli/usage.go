package cli

import "calc/internal/flags"

const summary = "a calculator that never prints a wrong digit"

const forms = `  calc                        start the prompt
  calc EXPRESSION             print a result:  calc '2^100 / 3'
  calc FILE.expr [ARG...]     run a script; it finds the ARGs in the list args
  calc -e TEXT [ARG...]       run TEXT as a script; -e may be repeated
  calc -i FILE.expr           run a script, then stay at the prompt
  ... | calc                  run each line as it arrives
  calc check FILE...          report syntax errors, and run nothing
  calc explain TEXT           watch the parser at work (calc explain --help)
  calc grammar COMMAND ...    analyse any grammar (calc grammar --help)
`

const examples = `  calc '0.1 + 0.2 == 0.3'                   true
  calc -d 30 'sqrt(2)'                      1.41421356237309504880168872421
  calc 'f(x) = 3x^2; map(f, 1..3)'          [3, 12, 27]
  seq 100 | calc 'sum(read())'              5050

Put an expression in quotes, so that the shell leaves * ( ) and ! alone.
At the prompt, :help lists the built-in functions.
`

const exitStatuses = `0 for success, 1 for an error in the program, 2 for a wrong call
or an unreadable file, and 130 after an interrupt.
`

// flagWidth is the room for the name of a flag in --help.
const flagWidth = 18

func usage() string {
	return "calc is " + summary + ".\n\nUsage:\n" + forms +
		"\nFlags, which go before a script's name:\n" + flags.List(table.Flags, flagWidth) +
		"\nExamples:\n" + examples + "\nExit status: " + exitStatuses
}

// description opens the manual page.
const description = `calc is an interactive calculator, a script runner, and a tool for learning top-down parsing.

` + forms + `
A first argument is a script if it ends in .expr or names a file; - is all of standard input.
Flags go before a script's name, since all that follows is the script's.
A negative expression such as -5 or -sqrt(2) is not a flag, and nothing after -- is.
A value may be joined to its flag, as in --digits=50 and -d50.
--color may also follow the name of a command.
`

// manualDate is the day on which the manual page last changed in substance.
const manualDate = "2026-12-21"

// Manual returns the manual page, docs/calc.1.
func Manual() string {
	return flags.Manual(&table, version, manualDate, []flags.Section{
		{Title: "EXIT STATUS", Text: exitStatuses},
		{Title: "ENVIRONMENT", Text: `NO_COLOR turns colour off, unless --color always is given.

XDG_CONFIG_HOME and XDG_STATE_HOME take the place of ~/.config and ~/.local/state.`},
		{Title: "FILES", Text: `  ~/.config/calc/init.expr      runs when the prompt starts
  ~/.local/state/calc/history   what was typed at the prompt`},
		{Title: "EXAMPLES", Text: examples},
		{Title: "SEE ALSO", Text: "The folder docs of calc's source holds the full manual; language.md describes the language."},
	})
}
