package builtin

import (
	"errors"
	"fmt"
	"io"
	"strings"

	"calc/internal/files"
	"calc/internal/machine"
	"calc/internal/number"
	"calc/internal/table"
	"calc/internal/value"
)

var dataRows = [...]row{
	{name: "column", params: "which[, file[, mark]]", least: 1, most: 3, call: builtinColumn,
		help:    "The numbers in one column of a table, chosen by header or by position from 0; the example is given 1 2 3.",
		example: "column(1)", result: "[2]"},
	{name: "rows", params: "[file[, mark]]", most: 2, call: builtinRows,
		help:    "The rows of a table, header included, as lists of numbers and strings; the example is given 1 2 3.",
		example: "rows()", result: "[[1, 2, 3]]"},
	{name: "number", params: "text[, mark]", least: 1, most: 2, call: builtinNumber,
		help:    "The number that a string spells, in any style that a table may have.",
		example: `number("$1,200.50")`, result: "1200.5"},
	{name: "include", params: "file", least: 1, most: 1, call: builtinInclude,
		help:    "Runs another script, found beside this one, unless it has already been included.",
		example: `if false { include("rates.expr") }; "fine"`, result: "fine"},
}

// standardInput is the file name that stands for it.
const standardInput = "-"

func builtinColumn(c Call) Value {
	var wanted table.Choice
	switch which := c.Args[0]; {
	case which.Is(value.StringKind):
		wanted = table.Choice{ByName: true, Name: which.Text()}
	case !which.IsNumber():
		c.FailArgument(0, "a header or a position")
	case c.Sign(which) < 0:
		c.Fail("the position of a column cannot be negative")
	default:
		wanted.Position = value.Clamped(c.Integer(which, "the position of a column"))
	}
	t := openTable(c, 1)
	t.Allocate = func(length int) []number.Number {
		c.CheckListSize(length - 1)
		c.M.Charge(length*number.DecimalBytes, c.At)
		return value.Allocate[number.Number](c.Site, length)
	}
	numbers, err := t.Column(wanted)
	t.finish(err)
	return value.ListOfNumbers(numbers)
}

func builtinRows(c Call) Value {
	t, rows := openTable(c, 0), c.NewItems(0)
	t.finish(t.Rows(func(cells []table.Cell) {
		items := c.NewItems(len(cells))
		for i, cell := range cells {
			if cell.IsNumber {
				items[i] = c.Accept(cell.Number, nil)
			} else {
				items[i] = c.NewString(cell.Text, nil)
			}
		}
		rows = c.AppendItem(rows, value.NewList(items))
	}))
	return value.NewList(rows)
}

func builtinNumber(c Call) Value {
	if c.Args[0].IsNumber() { // so that it can be mapped over the cells of rows()
		return c.Args[0]
	}
	t := tableCall{Reader: table.Reader{Text: textArgument(c, 0), Numbers: &c.M.Numbers, Mark: markArgument(c, 1)}, call: c, beforeMark: 1}
	x, err := t.Number()
	t.finish(err)
	return c.Accept(x, nil)
}

func builtinInclude(c Call) Value {
	c.M.Data.Include(textArgument(c, 0), c.At)
	return value.Nothing()
}

func textArgument(c Call, i int) string {
	if !c.Args[i].Is(value.StringKind) {
		c.FailArgument(i, "a string")
	}
	return c.Args[i].Text()
}

func markArgument(c Call, i int) byte {
	if i >= len(c.Args) {
		return 0
	}
	mark := textArgument(c, i)
	if mark != "." && mark != "," {
		c.Fail(`the decimal mark must be "." or ",", not ` + table.Quote(mark))
	}
	return mark[0]
}

// A tableCall is a table that a built-in reads.
type tableCall struct {
	table.Reader
	call       Call
	name       string // for messages
	beforeMark int    // how many arguments come before the decimal mark
}

// openTable takes the file and the decimal mark from the arguments, if they go on so far.
func openTable(c Call, fileArgument int) *tableCall {
	t := &tableCall{call: c, name: standardInput, beforeMark: fileArgument + 1}
	t.Numbers, t.Mark = &c.M.Numbers, markArgument(c, t.beforeMark)
	if fileArgument < len(c.Args) {
		t.name = textArgument(c, fileArgument)
	}
	if t.name != standardInput {
		file, _, err := files.Open(c.M.Files, t.name)
		t.checkRead(err)
		defer file.Close()
		t.Text = t.readAll(file)
		return t
	}
	if c.M.Input == nil {
		failNoInput(c, `calc 'sum(column("amount"))' < sales.csv`)
	}
	t.name = "the input"
	if data := &c.M.Data; data.Table == "" {
		usedUp := data.InputUsed
		data.InputUsed = true
		if data.Table = t.readAll(c.M.Input); data.Table == "" && usedUp {
			c.Fail("the input is used up", "column and rows can share the input, but read() takes it all")
		}
	}
	t.Text = c.M.Data.Table
	return t
}

func (t *tableCall) readAll(r io.Reader) string {
	var text strings.Builder
	reserve := func(bytes int64) {
		if int64(text.Len())+bytes > machine.MaxTableBytes {
			t.checkRead(fmt.Errorf("it is longer than the limit of %d bytes", machine.MaxTableBytes))
		}
		if int(bytes) > text.Cap()-text.Len() {
			t.call.M.Charge(2*text.Cap()+int(bytes), t.call.At)
			text.Grow(int(bytes))
		}
	}
	reserve(files.Size(r) + int64(len("\n")))
	for piece, err := range files.Text(r) {
		t.call.M.Poll()
		t.checkRead(err)
		reserve(int64(len(piece)))
		text.Write(piece)
	}
	return text.String()
}

func (t *tableCall) checkRead(err error) {
	if err == nil {
		return
	}
	t.call.M.StopIfCancelled()
	var help []string
	if _, isBinary := errors.AsType[*files.BinaryError](err); isBinary {
		help = []string{"open it in the program that made it, and save it as CSV"}
	}
	t.call.Fail(fmt.Sprintf("cannot read %s: %v", t.name, files.Reason(err)), help...)
}

// finish reports what the reader has found.
func (t *tableCall) finish(err error) {
	c := t.call
	problem, ok := errors.AsType[*table.Error](err)
	if !ok {
		c.Check(err)
		for _, warning := range t.Warnings {
			c.M.Warn(c.At, "in "+t.name+", "+warning)
		}
		return
	}
	c.M.StopIfCancelled()
	message, help := problem.Message, problem.Help
	if problem.Line > 0 {
		message = fmt.Sprintf("line %d of %s: %s", problem.Line, t.name, message)
	} else if t.name != "" {
		message = fmt.Sprintf("in %s, %s", t.name, message)
	}
	if problem.NeedsMark {
		help = append([]string{"with a decimal point: " + t.withMark("."), "with a decimal comma: " + t.withMark(",")}, help...)
	}
	c.Fail(message, help...)
}

// withMark spells the call again with a decimal mark.
func (t *tableCall) withMark(mark string) string {
	var args []string
	for i := range t.beforeMark {
		arg := value.String(standardInput)
		if i < len(t.call.Args) {
			arg = t.call.Args[i]
		}
		args = append(args, t.call.Sketch(arg))
	}
	return fmt.Sprintf(`%s(%s, "%s")`, t.call.Callee.Name, strings.Join(args, ", "), mark)
}
