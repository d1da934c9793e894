package eval

import (
	"fmt"
	"math"

	"calc/internal/number"
)

// A builtin is a row of the table in builtin_table.go.
type builtin struct {
	group, name string
	params      string // as the manual shows them
	least, most int    // how many arguments it takes
	help        string
	example     string
	result      string // what the example prints

	// Exactly one of these is set.
	constant func() number.Number
	variable func(*Interpreter) Value
	unary    unaryFunc
	binary   binaryFunc
	text     func(*number.Context, number.Number) (string, error)
	call     func(invocation) Value
}

// many, as the most arguments that a built-in takes, means any number.
const many = math.MaxInt

// Builtin describes a built-in constant or function.
type Builtin struct {
	Name      string
	Group     string // a heading, such as "Lists"
	Signature string // "round(x[, places])", or just the name of a constant
	Help      string // one sentence
	Example   string // a line of calc
	Result    string // what Example prints
}

// Builtins describes the built-in names, group by group.
func Builtins() []Builtin {
	described := make([]Builtin, len(builtins))
	for i, b := range builtins {
		described[i] = Builtin{b.name, b.group, b.signature(), b.help, b.example, b.result}
	}
	return described
}

func findBuiltin(name string) *builtin {
	for i := range builtins {
		if builtins[i].name == name {
			return &builtins[i]
		}
	}
	return nil
}

func (b *builtin) signature() string {
	if b.constant != nil || b.variable != nil {
		return b.name
	}
	return b.name + "(" + b.params + ")"
}

func (b *builtin) value(in *Interpreter) Value {
	switch {
	case b.constant != nil:
		return numberValue(b.constant())
	case b.variable != nil:
		return b.variable(in)
	}
	return functionValue(&function{name: b.name, builtin: b})
}

func (b *builtin) invoke(c invocation) Value {
	switch {
	case b.call != nil:
		return b.call(c)
	case b.unary != nil:
		return c.unary(b.unary, c.number(0))
	case b.binary != nil:
		return c.binary(b.binary, c.number(0), c.number(1))
	}
	return c.newString(b.text(&c.in.numbers, c.number(0).number()))
}

// An invocation is one call of a built-in function, with the right number of arguments.
type invocation struct {
	*link
	args []Value // valid only during the call
}

// failArgument says that argument i is not what was wanted.
func (c invocation) failArgument(i int, wanted string, help ...string) {
	if len(c.args) > 1 {
		wanted += fmt.Sprintf(" as argument %d", i+1)
	}
	c.fail(fmt.Sprintf("%s needs %s, not %s", c.callee.signature(), wanted, c.args[i].describe()), help...)
}

// number returns argument i, which must be a number. The methods after it do the same for other kinds.
func (c invocation) number(i int) Value {
	if !c.args[i].isNumber() {
		c.failNumber(i)
	}
	return c.args[i]
}

func (c invocation) failNumber(i int) {
	if c.args[i].isSequence() && len(c.args) == 1 {
		c.failArgument(i, "a number", fmt.Sprintf("map(%s, xs) applies it to each item", c.callee.name))
	}
	c.failArgument(i, "a number")
}

func (c invocation) list(i int) *list {
	if c.args[i].is(rangeKind) {
		c.failArgument(i, "a list", "list(r) turns a range into a list")
	}
	if !c.args[i].is(listKind) {
		c.failArgument(i, "a list")
	}
	return c.args[i].list()
}

func (c invocation) sequence(i int) Value {
	if !c.args[i].isSequence() {
		c.failArgument(i, "a list or a range")
	}
	return c.args[i]
}

func (c invocation) function(i int) *function {
	if !c.args[i].is(functionKind) {
		c.failArgument(i, "a function")
	}
	return c.args[i].function()
}

// apply returns f(x).
func (c invocation) apply(f *function, x Value) Value {
	const ownNesting = 20 // a built-in takes about as much of the Go stack as this many nodes
	if c.inner == nil || c.inner.callee != f {
		c.inner = c.newLink(f, 1, c.weight+ownNesting)
	}
	l, base := c.inner, c.in.top
	if c.in.top += l.slots; c.in.top > len(c.in.stack) {
		l.growStack()
	}
	c.in.poll()
	c.in.stack[base] = x
	result := l.invoke(base)
	if result.isNothing() {
		l.failNoValue()
	}
	return result
}

func (c invocation) newString(text string, err error) Value {
	c.in.check(err, c.at)
	c.in.reserveText(len(text), c.at)
	return stringValue(text)
}
