package builtin

import (
	"errors"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"calc/internal/files"
	"calc/internal/machine"
	"calc/internal/number"
	"calc/internal/table"
	"calc/internal/value"
)

// commandArguments is the built-in list args.
func commandArguments(s value.Site) Value {
	items := make([]Value, len(s.M.Args))
	for i, arg := range s.M.Args {
		x, err := s.M.Numbers.Parse(table.PlainSigns(arg))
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
		failNoInput(c, "seq 100 | calc 'sum(read())'")
	}
	usedUp := c.M.Data.InputUsed
	c.M.Data.InputUsed = true
	in := numberReader{Call: c, items: c.NewItems(0), line: 1, expectedBytes: files.Size(c.M.Input)}
	for piece, err := range files.Text(c.M.Input) {
		c.M.Poll()
		if err != nil {
			failInput(c, in.line, err)
		}
		in.read(string(piece))
	}
	if usedUp && len(in.items) == 0 {
		c.M.Warn(c.At, "the input is used up, so read() gives an empty list; to use it twice, keep it: xs = read()")
	}
	return value.NewList(in.items)
}

func failNoInput(c Call, example string) {
	c.Fail(c.Callee.Name+"() has no input here: standard input is where the program comes from",
		"put the program in a file or an argument: "+example)
}

// A numberReader gathers the numbers for read().
type numberReader struct {
	Call
	items                    []Value
	line                     int
	readBytes, expectedBytes int64
	decimals                 number.Decimals
}

// read takes whole lines, each with its line break.
func (in *numberReader) read(text string) {
	for text != "" {
		x, length, _ := in.decimals.Scan(text, '.')
		switch next := text[length]; {
		case next != '\n' && next != ' ' && next != '\r' && next != '\t':
			length = in.readWord(text) - 1
		case length > 0:
			in.add(value.Number(x))
		}
		if text[length] == '\n' {
			in.line++
		}
		text = text[length+1:]
		in.readBytes += int64(length + 1)
	}
}

// readWord takes what is no plain decimal, and returns its length.
func (in *numberReader) readWord(text string) int {
	if char, size := utf8.DecodeRuneInString(text); unicode.IsSpace(char) {
		return size
	}
	word := firstWord(text)
	in.M.Poll()
	in.add(inputNumber(in.Call, word, in.line))
	return len(word)
}

func (in *numberReader) add(x Value) {
	if len(in.items) == cap(in.items) || len(in.items) == machine.MaxListItems {
		in.grow()
	}
	in.items = append(in.items, x)
}

// grow takes long strides, since copying a list costs as much as reading it. The size of a file tells how far to go.
func (in *numberReader) grow() {
	const leastRoom, fairSample, longestStride = 16, 1 << 12, 1 << 22
	count := len(in.items)
	in.CheckListSize(count + 1)
	extra := min(3*count, longestStride)
	if count >= fairSample && in.expectedBytes > in.readBytes {
		extra = int(min(1.02*float64(count)*float64(in.expectedBytes-in.readBytes)/float64(in.readBytes), 2*longestStride))
	}
	in.M.Charge(count*number.DecimalBytes, in.At)
	in.items = value.Grow(in.Site, in.items, extra+leastRoom)
}

func inputNumber(c Call, word string, lineNumber int) Value {
	x, err := c.M.Numbers.Parse(table.PlainSigns(word))
	if errors.Is(err, number.ErrSyntax) {
		failInput(c, lineNumber, errors.New(table.Quote(word)+" is not a number"),
			append(adviseOnInput(word), `for a table, use column: sum(column("amount")), or sum(column(0)) for the first`)...)
	}
	if err != nil {
		failInput(c, lineNumber, err)
	}
	return c.Accept(x, nil)
}

func failInput(c Call, lineNumber int, err error, help ...string) {
	c.M.StopIfCancelled()
	c.Fail(fmt.Sprintf("line %d of the input: %v", lineNumber, err), help...)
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

// firstWord returns the run of characters that are not white space at the start of text.
// A space of the kind that groups the digits of 1 000 does not end a word, since that would be a guess.
func firstWord(text string) string {
	for i, char := range text {
		if unicode.IsSpace(char) && !(isGroupingSpace(char) && startsWithGroup(text[i+utf8.RuneLen(char):])) {
			return text[:i]
		}
	}
	return text
}

func isGroupingSpace(char rune) bool {
	return char == '\u00a0' || char == '\u2007' || char == '\u2009' || char == '\u202f'
}

// startsWithGroup reports whether text starts with exactly three digits.
func startsWithGroup(text string) bool {
	return len(text)-len(strings.TrimLeft(text, "0123456789")) == 3
}
