package builtin

import (
	"errors"
	"fmt"
	"io"
	"strings"
	"unicode"
	"unicode/utf8"

	"calc/internal/number"
	"calc/internal/value"
	"calc/lexer"
)

// commandArguments is the built-in list args.
func commandArguments(s value.Site) Value {
	items := make([]Value, len(s.M.Args))
	for i, arg := range s.M.Args {
		x, err := s.M.Numbers.Parse(plainNumber(arg))
		if errors.Is(err, number.ErrSyntax) {
			items[i] = value.String(arg)
			continue
		}
		if err != nil {
			s.Check(fmt.Errorf("args[%d]: %w", i, err))
		}
		items[i] = s.Accept(x, nil)
	}
	return value.NewList(items)
}

func builtinRead(c Call) Value {
	if c.M.Input == nil {
		c.Fail("read() has no input here: standard input is where the program comes from",
			"put the program in a file or an argument: seq 100 | calc 'sum(read())'")
	}
	lines := lexer.NewLineReader("input", c.M.Input)
	items := c.NewItems(0)
	for lineNumber := 1; ; lineNumber++ {
		c.M.Poll()
		line, err := lines.ReadLine()
		if err == io.EOF {
			return value.NewList(items)
		}
		if err != nil {
			failInput(c, lineNumber, err)
		}
		for word, rest := cutWord(line); word != ""; word, rest = cutWord(rest) {
			c.M.Poll()
			items = c.AppendItem(items, inputNumber(c, word, lineNumber))
		}
	}
}

func inputNumber(c Call, word string, lineNumber int) Value {
	x, err := c.M.Numbers.Parse(plainNumber(word))
	if errors.Is(err, number.ErrSyntax) {
		const shownChars = 40
		shown := fmt.Sprintf("%.*s", shownChars, word)
		if shown != word {
			shown += "…"
		}
		failInput(c, lineNumber, fmt.Errorf(`"%s" is not a number`, shown), adviseOnInput(word)...)
	}
	if err != nil {
		failInput(c, lineNumber, err)
	}
	return c.Accept(x, nil)
}

func failInput(c Call, lineNumber int, err error, help ...string) {
	c.M.StopIfCancelled()
	problem := err.Error()
	if refusal, ok := errors.AsType[*lexer.Diagnostic](err); ok {
		problem = refusal.Message
	}
	c.Fail(fmt.Sprintf("line %d of the input: %s", lineNumber, problem), help...)
}

func adviseOnInput(word string) []string {
	switch {
	case !strings.ContainsAny(word, "0123456789"):
		return nil
	case strings.Contains(word, ","):
		return []string{`a comma may be a decimal comma, group digits or separate numbers: write 1.5, 1500 or "1 5"`}
	case strings.ContainsFunc(word, isGroupingSpace):
		return []string{"this kind of space may group digits or separate numbers: remove it, or use an ordinary space"}
	}
	return nil
}

// cutWord returns the first run of characters that are not white space, and what follows it.
// A space of the kind that groups the digits of 1 000 does not end a word, since that would be a guess.
func cutWord(line string) (word, rest string) {
	line = strings.TrimLeftFunc(line, unicode.IsSpace)
	for i, char := range line {
		if unicode.IsSpace(char) && !(isGroupingSpace(char) && startsWithGroup(line[i+utf8.RuneLen(char):])) {
			return line[:i], line[i:]
		}
	}
	return line, ""
}

func isGroupingSpace(char rune) bool {
	return char == '\u00a0' || char == '\u2007' || char == '\u2009' || char == '\u202f'
}

// startsWithGroup reports whether text starts with exactly three digits.
func startsWithGroup(text string) bool {
	return len(text)-len(strings.TrimLeft(text, "0123456789")) == 3
}

// plainNumber respells typeset minus signs and full-width characters in ASCII, as the scanner does.
func plainNumber(word string) string {
	return strings.Map(func(char rune) rune {
		switch {
		case char == '−' || char == '–':
			return '-'
		case '！' <= char && char <= '～':
			return char - '！' + '!'
		}
		return char
	}, word)
}
