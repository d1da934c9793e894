package eval

import (
	"fmt"
	"runtime"
	"unsafe"

	"calc/lexer"
)

// The limits of the walker. Those of numbers are in package number.
const (
	maxCallDepth = 100_000
	// maxTotalNesting bounds the Go stack: it limits the sum, over the calls under way, of how deep each
	// call stands within the expressions and blocks of its caller.
	maxTotalNesting = 500_000
	leastCallWeight = maxTotalNesting / maxCallDepth // so that one sum enforces both limits
	maxListItems    = 20_000_000
	// maxTextBytes bounds a string, and the printed form of a value.
	maxTextBytes = 100_000_000
	// maxMemoryBytes bounds all values together.
	maxMemoryBytes = 512 << 20
)

const valueBytes = int(unsafe.Sizeof(Value{}))

// A memoryMeter decides when to look at the heap. Counting allocations is cheap, but only
// the garbage collector knows how many of them are still in use.
type memoryMeter struct {
	unmeasured int // bytes charged since the last look
	limit      int // zero until the first look
}

// charge accounts for memory that is about to be allocated, or just has been.
// It also polls, since whatever allocates much takes time.
func (in *Interpreter) charge(bytes int, at lexer.Span) {
	const measureEvery = 8 << 20
	if in.memory.unmeasured += bytes; in.memory.unmeasured > measureEvery {
		in.measureMemory(bytes, at)
	}
}

func (in *Interpreter) measureMemory(wanted int, at lexer.Span) {
	in.poll()
	in.memory.unmeasured = 0
	used := heapBytes()
	if in.memory.limit == 0 {
		// The tree of a huge script, or the program that embeds calc, may fill the limit all by itself.
		in.memory.limit = max(maxMemoryBytes, used+maxMemoryBytes/4)
	}
	// The slack keeps a program that lives just below the limit from collecting at every step.
	if slack := maxMemoryBytes / 8; used+wanted <= in.memory.limit+slack {
		return
	}
	clear(in.stack[min(in.top, len(in.stack)):])
	runtime.GC()
	if heapBytes()+wanted > in.memory.limit {
		in.fail(at, fmt.Sprintf("out of memory: the limit for all values together is %d MiB", maxMemoryBytes>>20))
	}
}

func heapBytes() int {
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return int(stats.HeapAlloc + stats.StackInuse)
}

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

// checkEntry stops the program before a call if it has been cancelled, or the call is one too many.
func (l *link) checkEntry() {
	l.in.stopIfCancelled()
	advice := fmt.Sprintf("check that %s has a case that ends the recursion, or use a loop", l.callee.name)
	switch {
	case len(l.in.calls) >= maxCallDepth:
		l.fail(fmt.Sprintf("the recursion is too deep: the limit is %d calls", maxCallDepth), advice)
	case l.in.depth > maxTotalNesting:
		l.fail(fmt.Sprintf("the recursion is too deep: after %d calls it is at the limit of %d levels of calls, blocks and operators together",
			len(l.in.calls), maxTotalNesting), advice)
	}
}

// grow returns items with room for at least extra more, and charges for any new memory.
func grow[T any](in *Interpreter, items []T, extra int, at lexer.Span) []T {
	if len(items)+extra <= cap(items) {
		return items
	}
	var item T
	size := max(len(items)+extra, len(items)+len(items)/2+4)
	in.charge(size*int(unsafe.Sizeof(item)), at)
	return append(make([]T, 0, size), items...)
}
