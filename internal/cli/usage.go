package cli

const usage = `calc is a calculator that never prints a wrong digit.

Usage:
  calc                        start the prompt
  calc EXPRESSION             print a result:  calc '2^100 / 3'
  calc FILE.expr [ARG...]     run a script; it finds the ARGs in the list args
  calc -e TEXT [ARG...]       run TEXT as a script; -e may be repeated
  calc -i FILE.expr           run a script, then stay at the prompt
  ... | calc                  run each line as it arrives
  calc check FILE...          report syntax errors, and run nothing
  calc explain TEXT           watch the parser at work (calc explain --help)
  calc grammar COMMAND ...    analyse any grammar (calc grammar --help)

Flags, which go before a script's name:
  -d, --digits N    print N significant digits (default 20)
      --exact       keep fractions exact, however large they grow
      --color WHEN  auto (the default; heeds NO_COLOR), always or never
      --no-init     start the prompt without reading init.expr
  -h, --help        print this text
      --version     print the version

Examples:
  calc '0.1 + 0.2 == 0.3'                   true
  calc -d 30 'sqrt(2)'                      1.41421356237309504880168872421
  calc 'f(x) = 3x^2; map(f, 1..3)'          [3, 12, 27]
  seq 100 | calc 'sum(read())'              5050

Put an expression in quotes, so that the shell leaves * ( ) and ! alone.
At the prompt, :help lists the built-in functions.

Exit status: 0 for success, 1 for an error in the program, 2 for a wrong call
or an unreadable file, and 130 after an interrupt.
`

const checkUsage = `Usage: calc check FILE...

Reports every syntax error in the files, and runs nothing. The FILE - is
standard input. Exit status: 0 if all are correct, 1 if any has an error, and
2 if any cannot be read.
`
