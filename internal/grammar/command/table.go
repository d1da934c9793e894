package command

import (
	"unicode"

	"calc/internal/flags"
)

// Table describes the command line of calc grammar.
var Table = flags.Command{
	Name: "grammar", Operands: "COMMAND FILE", Summary: "work on any context-free grammar, in BNF or EBNF",
	Flags:       []flags.Flag{helpFlag},
	Details:     notationHelp,
	Subcommands: []*flags.Command{&analyzeTable, &transformTable, &parseTable, &generateTable, &regexTable},
}

// These have names because a slice written inside a shared row would be copied at start.
var (
	formats   = []string{"text", "markdown", "latex"}
	notations = []string{"textbook", "antlr", "yacc", "bison", "abnf", "w3c", "iso", "go", "algol", "lark", "parol"}
)

// commonFlags are those of every subcommand.
var commonFlags = []flags.Flag{
	{Name: "--builtin", Purpose: "use calc's own grammar in place of FILE"},
	{Name: "--notation", Value: "NAME", Choices: notations, Purpose: "how the grammar is written (default: by extension and content)"},
	{Name: "--start", Value: "NAME", Purpose: "the start symbol"},
	{Name: "--ebnf", Purpose: "read bare ( ) [ ] { } * + ? as operators"},
	{Name: "--plain", Purpose: "read them as terminals"},
	helpFlag,
}

var (
	helpFlag        = flags.Flag{Name: "--help", Short: "-h", Unlisted: true, Purpose: "print the usage"}
	formatFlag      = flags.Flag{Name: "--format", Choices: formats, Purpose: "the form of the output (default text)"}
	jsonFlag        = flags.Flag{Name: "--json", Purpose: "print JSON"}
	preferFirstFlag = flags.Flag{Name: "--prefer-first", Purpose: "settle each conflict for the alternative written first"}
)

var analyzeTable = flags.Command{
	Name: "analyze", Alias: "analyse", Operands: "FILE", Summary: "nullable, FIRST, FOLLOW, FIRST+, the LL(1) table and its conflicts",
	Flags: []flags.Flag{
		{Name: "--why", Value: "SYMBOL", Purpose: "name the rule behind each member of its sets"},
		{Name: "--sync", Purpose: "show the table's synchronizing entries"},
		formatFlag, jsonFlag,
	},
	Details: "Exit status: 0 for an LL(1) grammar, 1 for another, 2 for one that cannot be read.\n\n" +
		"Example:\n  echo 'S -> a S b | ε' | calc grammar analyze -",
	Common: commonFlags, ResemblesFlag: resemblesFlag,
}

var transformTable = flags.Command{
	Name: "transform", Operands: "FILE", Summary: "remove left recursion, factor common prefixes, expand EBNF",
	Flags: []flags.Flag{
		{Name: "--left-recursion", Purpose: "remove it, whether immediate, indirect or hidden"},
		{Name: "--factor", Purpose: "factor prefixes out, through nonterminals if need be"},
		{Name: "--bnf", Purpose: "expand EBNF, as the other two do first"},
		{Name: "--loops", Purpose: "write the result in EBNF, with loops for left recursion"},
		{Name: "--steps", Purpose: "show the work"},
		formatFlag, jsonFlag,
	},
	Details: "With none of the first three flags it does all three. The output is a grammar with the same\n" +
		"language; remarks are comments, so it can be read back. Exit status: 0 if a grammar is printed,\n" +
		"LL(1) or not; 1 if the grammar derives nothing or a limit is reached.\n\n" +
		"Example:\n  echo 'E -> E + id | id' | calc grammar transform - --steps",
	Common: commonFlags, ResemblesFlag: resemblesFlag,
}

var parseTable = flags.Command{
	Name: "parse", Operands: "FILE [TOKENS]", Summary: "trace a parse step by step, with its derivation and tree",
	Flags: []flags.Flag{
		{Name: "--method", Choices: []string{"ll1", "backtrack", "shift-reduce", "earley"}, Purpose: "the parser (default ll1); earley takes any grammar"},
		{Name: "--recover", Choices: []string{"panic", "phrase", "global"}, Purpose: "what ll1 does after a mistake (default panic)"},
		preferFirstFlag, formatFlag, jsonFlag,
	},
	Details: "TOKENS are the grammar's terminals; without the argument they come from standard input.\n" +
		"An alternative that ends in !error \"message\" is an error production.\n" +
		"shift-reduce is SLR(1). --recover global finds the nearest sentence of any grammar, for up to 1,000 tokens.\n" +
		"Exit status: 0 on accept, 1 on a syntax error, 2 if the method cannot decide.\n\n" +
		"Example:\n  echo 'S -> a S b | ε' | calc grammar parse - 'a a b b'",
	Common: commonFlags, ResemblesFlag: resemblesFlag,
}

var generateTable = flags.Command{
	Name: "generate", Operands: "FILE", Summary: "write a recursive-descent parser in Go",
	Flags: []flags.Flag{
		{Name: "--loops", Purpose: "first turn left recursion into loops, and factor"},
		{Name: "--tree", Purpose: "let the parser build and print a tree"},
		preferFirstFlag,
	},
	Details: "The program checks its arguments, a file or standard input, and recovers from mistakes.\n" +
		"Exit status: 1 if the grammar is not LL(1).\n\n" +
		"Example:\n  calc grammar generate json.grammar > main.go && go run main.go '[1, {\"a\": null}]'",
	Common: commonFlags, ResemblesFlag: resemblesFlag,
}

var regexTable = flags.Command{
	Name: "regex", Operands: "FILE", Summary: "solve a right-linear grammar to a regular expression",
	Flags: []flags.Flag{
		formatFlag,
	},
	Details: "The last line is the expression, in the syntax of Go's regexp.\n" +
		"Exit status: 1 if the grammar is not right-linear or a limit is reached.\n\n" +
		"Example:\n  echo 'S -> a S | b' | calc grammar regex -",
	Common: commonFlags, ResemblesFlag: resemblesFlag,
}

// resemblesFlag leaves "- id" and "-x" to be input.
func resemblesFlag(arg string) bool {
	return len(arg) > 2 && arg[:2] == "--" && unicode.IsLetter(rune(arg[2]))
}

// run does the work of the subcommand.
func (j *job) run() int {
	switch j.subcommand {
	case &analyzeTable:
		return j.analyze()
	case &transformTable:
		return j.transform()
	case &parseTable:
		return j.parse()
	case &generateTable:
		return j.generate()
	}
	return j.regex()
}
