package command

import (
	"fmt"
	"strings"
)

// subcommand describes one command, for the parsing of arguments and for --help alike.
type subcommand struct {
	name, operands, summary string
	flags                   []flag
	details                 string
	run                     func(*job) int
}

type flag struct {
	name    string
	takes   string // what its value is called, or the choices with "|" between them
	purpose string
}

func subcommands() []subcommand {
	format := flag{"--format", "text|markdown|latex", "the form of the output (default text)"}
	json := flag{"--json", "", "print JSON"}
	preferFirst := flag{"--prefer-first", "", "settle each conflict for the alternative written first"}
	return []subcommand{{
		"analyze", "FILE", "nullable, FIRST, FOLLOW, FIRST+, the LL(1) table and its conflicts",
		[]flag{
			{"--why", "SYMBOL", "name the rule behind each member of its sets"},
			{"--sync", "", "show the table's synchronizing entries"}, format, json,
		},
		"Exit status: 0 for an LL(1) grammar, 1 for another, 2 for one that cannot be read.\n\n" +
			"Example:\n  echo 'S -> a S b | ε' | calc grammar analyze -", (*job).analyze,
	}, {
		"transform", "FILE", "remove left recursion, factor common prefixes, expand EBNF",
		[]flag{
			{"--left-recursion", "", "remove it, whether immediate, indirect or hidden"},
			{"--factor", "", "factor prefixes out, through nonterminals if need be"},
			{"--bnf", "", "expand EBNF, as the other two do first"},
			{"--steps", "", "show the work"}, format, json,
		},
		"With none of the first three flags it does all three. The output is a grammar with the same\n" +
			"language; remarks are comments, so it can be read back. Exit status: 0 if a grammar is printed,\n" +
			"LL(1) or not; 1 if the grammar derives nothing or a limit is reached.\n\n" +
			"Example:\n  echo 'E -> E + id | id' | calc grammar transform - --steps", (*job).transform,
	}, {
		"parse", "FILE [TOKENS]", "trace a parse step by step, with its derivation and tree",
		[]flag{
			{"--method", "ll1|backtrack|shift-reduce", "the parser (default ll1); shift-reduce is SLR(1)"},
			{"--recover", "panic|phrase", "what ll1 does after a mistake (default panic)"}, preferFirst, format,
		},
		"TOKENS are the grammar's terminals; without the argument they come from standard input.\n" +
			"An alternative that ends in !error \"message\" is an error production.\n" +
			"Exit status: 0 on accept, 1 on a syntax error, 2 if the method cannot decide.\n\n" +
			"Example:\n  echo 'S -> a S b | ε' | calc grammar parse - 'a a b b'", (*job).parse,
	}, {
		"generate", "FILE", "write a recursive-descent parser in Go",
		[]flag{preferFirst},
		"The program checks its arguments, a file or standard input, and recovers from mistakes.\n" +
			"Exit status: 1 if the grammar is not LL(1).\n\n" +
			"Example:\n  calc grammar generate json.grammar > main.go && go run main.go '[1, {\"a\": null}]'", (*job).generate,
	}, {
		"regex", "FILE", "solve a right-linear grammar to a regular expression",
		[]flag{format},
		"The last line is the expression, in the syntax of Go's regexp.\n" +
			"Exit status: 1 if the grammar is not right-linear or a limit is reached.\n\n" +
			"Example:\n  echo 'S -> a S | b' | calc grammar regex -", (*job).regex,
	}}
}

func grammarFlags() []flag {
	return []flag{
		{"--builtin", "", "use calc's own grammar in place of FILE"},
		{"--ebnf", "", "read bare ( ) [ ] { } * + ? as operators"},
		{"--plain", "", "read them as terminals"},
	}
}

func (s *subcommand) allFlags() []flag { return append(s.flags, grammarFlags()...) }

const notationHelp = `
Write rules as in a textbook. Whatever heads a rule is a nonterminal, and the first is the start.
  E  -> T E'                     arrows: -> → ::= : =
  E' -> + T E' | ε               empty: ε λ eps epsilon '' or nothing
  list = item { "," item } .     a grammar that quotes its punctuation is EBNF

Run calc grammar COMMAND --help for the flags of a command. The reference is docs/grammar.md.
`

func (o *options) help() string {
	var text strings.Builder
	listFlags := func(flags []flag) {
		text.WriteString("\nFILE may be - for standard input. Flags:\n")
		for _, f := range flags {
			fmt.Fprintf(&text, "  %-37s%s\n", f.name+" "+f.takes, f.purpose)
		}
	}
	if s := o.subcommand; s != nil {
		fmt.Fprintf(&text, "Usage: calc grammar %s %s [FLAGS]\n\n%s.\n", s.name, s.operands, strings.ToUpper(s.summary[:1])+s.summary[1:])
		listFlags(s.allFlags())
		return text.String() + "\n" + s.details + "\n"
	}
	text.WriteString("Usage: calc grammar COMMAND FILE [FLAGS]\n\nWork on any context-free grammar, in BNF or EBNF. Commands:\n")
	for _, s := range subcommands() {
		fmt.Fprintf(&text, "  %-22s%s\n", s.name+" "+s.operands, s.summary)
	}
	listFlags(grammarFlags())
	return text.String() + notationHelp
}
