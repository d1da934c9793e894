package machine

import (
	"fmt"
	"runtime"

	"calc/lexer"
)

// A Routine is what the machine knows of a function that a program has defined.
type Routine struct {
	Name   string
	Source *lexer.Source
	Locals []string // the parameters come first
	// IsInline marks x => …, whose other locals are copies of those around it.
	IsInline bool
	// Abandon, if set, is told the base of each call that an error cuts short.
	Abandon func(base int)
}

// A Call is a place from which a routine is called.
type Call struct {
	*Routine
	At     lexer.Span
	Weight int // how much of the Go stack it takes: the number of nodes around it
}

// Weigh returns the weight of a call that stands so deep. It has a floor, so that one sum enforces both limits on recursion.
func Weigh(nesting int) int { return max(nesting, MaxTotalNesting/MaxCallDepth) }

const shallowDepth = 10_000 // takes too little of the Go stack to count

type callStack struct {
	frames       []frame
	depth        int // the sum of the weights of those calls
	checkedDepth int // up to here, the limits are known to hold
	runs         int // how many programs are under way
}

type frame struct {
	*Call
	base int
}

// Enter starts a call, within the limits. The walker may note in base where it keeps the call's variables.
func (m *Machine) Enter(c *Call, base int) {
	m.depth += c.Weight
	m.checkEntry(c)
	if mustUnwind(m.depth, c) {
		runtime.Gosched()
	}
	m.frames = append(m.frames, frame{c, base})
}

// EnterQuickly is Enter where there is nothing to check, and otherwise returns false. The compiler inlines it.
func (m *Machine) EnterQuickly(c *Call, base int) bool {
	depth := m.depth + c.Weight
	if depth > m.checkedDepth || m.interrupted.Load() || mustUnwind(depth, c) {
		return false
	}
	m.depth, m.frames = depth, append(m.frames, frame{c, base})
	return true
}

// mustUnwind holds every so many levels in WebAssembly. There each call also takes room on the browser's
// own small stack, which is emptied whenever the goroutine yields.
func mustUnwind(depth int, c *Call) bool {
	const levels = 512
	return runtime.GOARCH == "wasm" && depth/levels != (depth-c.Weight)/levels
}

// Leave ends the innermost call.
func (m *Machine) Leave(c *Call) {
	m.depth -= c.Weight
	m.frames = m.frames[:len(m.frames)-1]
}

// A Level is how far calls are nested.
type Level struct{ calls, depth int }

func (m *Machine) Level() Level { return Level{len(m.frames), m.depth} }

// LeaveTo ends all the calls that have started since the machine was at that level.
func (m *Machine) LeaveTo(l Level) { m.frames, m.depth = m.frames[:l.calls], l.depth }

// Descend accounts for the call of a host's function, which may come back into the program. The result undoes it.
func (m *Machine) Descend(call *Call, name string) (ascend func()) {
	const ownNesting = 100 // the way out and back takes about as much of the Go stack as this many nodes
	outer := m.depth
	m.depth += call.Weight + ownNesting
	m.checkEntry(&Call{Routine: &Routine{Name: name}, At: call.At})
	return func() { m.depth = outer }
}

// checkEntry stops the program before a call if it has been cancelled, or the call would go too deep.
func (m *Machine) checkEntry(c *Call) {
	m.StopIfCancelled()
	advice := "check that " + c.Name + " has a case that ends the recursion, or use a loop"
	switch {
	case len(m.frames) >= MaxCallDepth:
		m.Fail(c.At, fmt.Sprintf("the recursion is too deep: the limit is %d calls", MaxCallDepth), advice)
	case m.depth > MaxTotalNesting:
		m.Fail(c.At, fmt.Sprintf("the recursion is too deep: after %d calls it is at the limit of %d levels of calls, blocks and operators together",
			len(m.frames)+max(m.runs-1, 0), MaxTotalNesting), advice)
	case m.depth > m.checkedDepth:
		// The Go stack is memory too, and grows by doubling.
		const bytesPerLevel = 256
		next := min(2*m.depth, MaxTotalNesting)
		m.Charge(next*bytesPerLevel, c.At)
		m.checkedDepth = next
	}
}

// unwind abandons all but the given number of calls.
func (m *Machine) unwind(calls int) {
	for len(m.frames) > calls {
		innermost := m.frames[len(m.frames)-1]
		if innermost.Abandon != nil {
			innermost.Abandon(innermost.base)
		}
		m.Leave(innermost.Call)
	}
}

// CurrentRoutine returns nil outside any call.
func (m *Machine) CurrentRoutine() *Routine {
	if len(m.frames) == 0 {
		return nil
	}
	return m.frames[len(m.frames)-1].Routine
}

// CurrentSource returns the source of the code that is running.
func (m *Machine) CurrentSource() *lexer.Source { return m.sourceWithin(len(m.frames)) }

// TopSource returns the source of the program itself.
func (m *Machine) TopSource() *lexer.Source { return m.source }

// sourceWithin returns the source of the code that runs inside the given number of calls.
func (m *Machine) sourceWithin(calls int) *lexer.Source {
	if calls == 0 {
		return m.source
	}
	return m.frames[calls-1].Source
}

// callNotes lists the calls that are under way, innermost first. Repeats are counted, and a long list is cut.
func (m *Machine) callNotes() []lexer.Note {
	const innermost, outermost = 4, 2
	var starts []int // of each run of equal calls
	for i := len(m.frames) - 1; i >= 0; i-- {
		if i == 0 || m.frames[i].Routine != m.frames[i-1].Routine || m.frames[i].At != m.frames[i-1].At {
			starts = append(starts, i)
		}
	}
	var notes []lexer.Note
	end := len(m.frames)
	for i, start := range starts {
		if i < innermost || i >= len(starts)-outermost {
			active := m.frames[start]
			message := fmt.Sprintf("in %s, called from here", active.Name)
			if end-start > 1 {
				message += fmt.Sprintf(" %d times over", end-start)
			}
			notes = append(notes, lexer.Note{Source: m.sourceWithin(start), Span: active.At, Message: message})
		} else if i == innermost {
			hidden := end - starts[len(starts)-outermost-1]
			notes[i-1].Message += fmt.Sprintf(", inside %s not shown", Count(hidden, "call"))
		}
		end = start
	}
	return notes
}
