package command

import (
	"fmt"
	"strings"

	"calc/internal/flags"
)

const notationHelp = `Write rules as in a textbook. Whatever heads a rule is a nonterminal, and the first is the start.
  E  -> T E'                     arrows: -> → ::= : =
  E' -> + T E' | ε               empty: ε λ eps epsilon '' or nothing
  list = item { "," item } .     a grammar that quotes its punctuation is EBNF
Published grammars are read as they stand. The names for --notation are
  textbook antlr yacc bison abnf w3c iso go algol lark parol
`

func (o *options) help() string {
	if s := o.subcommand; s != nil {
		return fmt.Sprintf("Usage: calc grammar %s %s [FLAGS]\n\n%s\n%s\n%s\n", s.Name, s.Operands, s.Sentence(), listFlags(s.Rows()), s.Details)
	}
	var text strings.Builder
	fmt.Fprintf(&text, "Usage: calc grammar %s [FLAGS]\n\n%s Commands:\n", Table.Operands, Table.Sentence())
	for _, s := range Table.Subcommands {
		fmt.Fprintf(&text, "  %-22s%s\n", s.Name+" "+s.Operands, s.Summary)
	}
	return text.String() + listFlags(commonFlags) + "\n" + Table.Details +
		"\nRun calc grammar COMMAND --help for the flags of a command. The reference is docs/grammar.md.\n"
}

func listFlags(rows []flags.Flag) string {
	return "\nFILE may be - for standard input. Flags:\n" + flags.List(rows, 37)
}
