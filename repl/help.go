package repl

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"calc/internal/report"
	"calc/internal/style"
	"calc/internal/unit"
)

// maxHelpColumns keeps lines short enough to read on a wide terminal.
const maxHelpColumns = 100

func (s *session) help(ctx context.Context, topic string) error {
	if tokens := tokensOf(topic); len(tokens) == 1 && tokens[0].Value != "" {
		topic = tokens[0].Value // π is pi
	}
	b, isBuiltin := s.builtin(topic)
	c, isCommand := findCommand(":" + strings.TrimPrefix(topic, ":"))
	summary, example := keywordHelp(topic)
	switch {
	case topic == "":
		s.overview()
	case s.defined(topic):
		fmt.Fprintln(s.out, s.definition(ctx, topic))
		if isBuiltin {
			s.paragraph("  ", "This hides the built-in "+b.Signature+". "+b.Help)
		}
	case isBuiltin:
		s.entry(b.Signature, b.Help, b.Example)
		if b.Result != "" && !strings.Contains(b.Result, "\n") {
			fmt.Fprintln(s.out, " ", b.Result)
		}
	case summary != "":
		s.entry(topic, summary, example)
	case isCommand && (topic[0] == ':' || c.name[1:] == topic):
		s.entry(c.synopsis(), strings.ToUpper(c.summary[:1])+c.summary[1:]+".", "")
	case !unit.IsName(topic):
		return unknown("there is no help on", topic, slices.Concat(s.names(), keywords(), commandNames(), unit.Spellings()), ":help lists the built-in names")
	}
	s.unitHelp(topic)
	return nil
}

func (s *session) entry(title, summary, example string) {
	fmt.Fprintln(s.out, s.palette.Paint(style.Strong, title))
	s.paragraph("  ", summary)
	if example != "" {
		fmt.Fprintln(s.out, "  "+s.palette.Paint(style.Faint, mainPrompt)+s.code(example))
	}
}

func (s *session) overview() {
	s.table("Try", [][2]string{
		{"2pi * 6371", "an expression; ans is the last result"},
		{"/ 360", "a line that starts with * / or ^ goes on from ans"},
		{"5 km to mi", "units; also 15% of 80, and today() + 90 days"},
		{"r = 5", "a variable"},
		{"f(x) = x^2 - 2", "a function; see also :help fn, if, while and for"},
	})
	var rows [][2]string
	for _, c := range commands() {
		rows = append(rows, [2]string{c.synopsis(), c.summary})
	}
	s.table("Commands", rows)
	s.table("Keys", [][2]string{
		{"Tab", "complete a name"},
		{"Up, Ctrl-R", "recall or search the history"},
		{"Ctrl-C, Ctrl-D", "stop or clear; leave"},
	})
	rows = nil
	for i, b := range s.builtins {
		if i == 0 || b.Group != s.builtins[i-1].Group {
			rows = append(rows, [2]string{b.Group})
		}
		rows[len(rows)-1][1] += " " + b.Name
	}
	s.table("Built-ins", rows)
}

// table puts each explanation beside its term, or below it on a narrow terminal.
func (s *session) table(heading string, rows [][2]string) {
	const leastText = 36 // columns
	margin := 0
	for _, row := range rows {
		margin = max(margin, len("  "+row[0]+"  "))
	}
	fmt.Fprintln(s.out, s.palette.Paint(style.Strong, heading))
	for _, row := range rows {
		term := "  " + s.palette.Paint(style.Number, row[0])
		if columns, _ := s.size(); columns < margin+leastText {
			fmt.Fprintln(s.out, term)
			s.paragraph("    ", row[1])
			continue
		}
		gap := strings.Repeat(" ", margin-len("  "+row[0]))
		fmt.Fprintln(s.out, term+gap+strings.Join(s.wrap(margin, row[1]), "\n"+strings.Repeat(" ", margin)))
	}
}

func (s *session) paragraph(indent, text string) {
	for _, line := range s.wrap(len(indent), text) {
		fmt.Fprintln(s.out, indent+line)
	}
}

// wrap breaks text into lines that fit the terminal after a margin.
func (s *session) wrap(margin int, text string) (lines []string) {
	columns, _ := s.size()
	for _, word := range strings.Fields(text) {
		if last := len(lines) - 1; last >= 0 && margin+report.Width(lines[last]+" "+word) < min(columns, maxHelpColumns) {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return lines
}

func keywordHelp(word string) (summary, example string) {
	switch word {
	case "fn", "return":
		return "Defines a function with a block, which return leaves with a value. The names that it assigns are local.",
			"fn f(x) { y = 2x; return y + 1 }"
	case "if", "else":
		return "Runs a block if a condition is true. Inside an expression, write condition ? a : b.",
			"if 2 > 1 { 10 } else { 20 }"
	case "while":
		return "Runs a block for as long as a condition is true.", "n = 1; while n < 9 { n *= 2 }"
	case "for", "in":
		return "Runs a block for each item of a list or a range. A range includes both its ends.", "for k in 1..3 { k^2 }"
	case "break", "continue":
		return "In a loop, break leaves it, and continue starts its next round.", "while true { break }"
	case "true", "false", "and", "or", "not":
		return "Conditions are true or false, and never numbers. The right side of and or or is computed only if it is needed.",
			"1 < 2 <= 3 and not false"
	case "xor":
		return "The exclusive or of the bits of two integers. The other bit operators are & | ~ << and >>.", "6 xor 3"
	case "mod", "%":
		return "The remainder, which has the sign of the divisor. The quotient is a // b.", "-7 mod 3"
	case "to", "->":
		return "Converts to a unit, splits over several, or writes an integer in hex, bin or oct. After a unit it may be written in.",
			"10000 s to h min s"
	case "of":
		return "Multiplies by a percentage.", "15% of 80"
	case "ans":
		return "The last result. A line that starts with * / or ^ goes on from it.", "6; ans * 7"
	}
	return "", ""
}
