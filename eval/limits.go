package eval

import (
	"fmt"

	"calc/lexer"
)

// The limits of the walker. Those of numbers are in package number.
const (
	maxCallDepth = 100_000
	// maxTotalNesting bounds the Go stack: it limits the sum, over the calls under way, of how deep each
	// call stands within the expressions and blocks of its caller.
	maxTotalNesting = 500_000
	leastCallWeight = maxTotalNesting / maxCallDepth // so that one sum enforces both limits
	shallowDepth    = 10_000                         // takes too little of the Go stack to count
	maxListItems    = 20_000_000
	// maxTextBytes bounds a string, and the printed form of a value.
	maxTextBytes = 100_000_000
	// maxMemoryBytes bounds all values together.
	maxMemoryBytes = 512 << 20
)

func (in *Interpreter) checkListSize(items int, at lexer.Span) {
	if items > maxListItems {
		in.fail(at, fmt.Sprintf("the list is too long: the limit is %d items", maxListItems))
	}
}

func (in *Interpreter) checkTextSize(bytes int, at lexer.Span) {
	if bytes > maxTextBytes {
		in.fail(at, fmt.Sprintf("the text is too long: the limit is %d bytes", maxTextBytes))
	}
}

// checkEntry stops the program before a call if it has been cancelled, or the call would go too deep.
func (l *link) checkEntry() {
	l.in.stopIfCancelled()
	advice := "check that " + l.callee.name + " has a case that ends the recursion, or use a loop"
	switch {
	case len(l.in.calls) >= maxCallDepth:
		l.fail(fmt.Sprintf("the recursion is too deep: the limit is %d calls", maxCallDepth), advice)
	case l.in.depth > maxTotalNesting:
		l.fail(fmt.Sprintf("the recursion is too deep: after %d calls it is at the limit of %d levels of calls, blocks and operators together",
			len(l.in.calls), maxTotalNesting), advice)
	case l.in.depth > l.in.checkedDepth:
		// The Go stack is memory too, and grows by doubling.
		const bytesPerLevel = 256
		next := min(2*l.in.depth, maxTotalNesting)
		l.in.charge(next*bytesPerLevel, l.at)
		l.in.checkedDepth = next
	}
}
