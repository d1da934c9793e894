package eval

func builtinPrint(c invocation) Value {
	line := c.in.line
	for i, arg := range c.args {
		if i > 0 {
			line = append(line, ' ')
		}
		line = c.in.appendText(line, arg, c.at)
	}
	c.in.writeLine(line)
	return nothing()
}

func builtinStr(c invocation) Value {
	return c.newString(string(c.in.appendText(c.in.line, c.args[0], c.at)), nil)
}

func builtinFixed(c invocation) Value {
	return c.newString(c.in.numbers.Fixed(c.number(0).number(), c.number(1).number()))
}

func builtinAssert(c invocation) Value {
	if !c.args[0].isBool() {
		c.failArgument(0, "a boolean")
	}
	if c.args[0].is(falseKind) {
		message := []byte("assertion failed")
		if len(c.args) > 1 {
			message = c.in.appendText(append(message, ": "...), c.args[1], c.at)
		}
		c.fail(string(message))
	}
	return nothing()
}
