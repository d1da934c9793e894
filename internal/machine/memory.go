package machine

import (
	"fmt"
	"runtime"

	"calc/lexer"
)

// A memoryMeter decides when to look at the heap. Counting allocations is cheap, but only
// the garbage collector knows how many of them are still in use.
type memoryMeter struct {
	unmeasured int // bytes charged since the last look
	limit      int // zero until the first look
	release    func()
}

const measureEvery = 8 << 20

// BeforeCollecting names a function that lets go of values that are only left over, so that they do not count as in use.
func (m *Machine) BeforeCollecting(release func()) { m.memory.release = release }

// LimitMemory leaves room for only so many bytes more than are in use now.
func (m *Machine) LimitMemory(bytes int) { m.memory.limit = readHeap().used + bytes }

// Charge accounts for memory that is about to be allocated, or just has been.
// It also polls now and then, since whatever allocates much takes time.
func (m *Machine) Charge(bytes int, at lexer.Span) {
	if m.memory.unmeasured += bytes; m.memory.unmeasured > measureEvery {
		m.measureMemory(bytes, at)
	}
}

func (m *Machine) measureMemory(wanted int, at lexer.Span) {
	m.Poll()
	m.memory.unmeasured = 0
	heap := readHeap()
	if m.memory.limit == 0 {
		// A program that embeds calc may fill the limit all by itself.
		m.memory.limit = max(MaxMemoryBytes, heap.used+MaxMemoryBytes/4)
	}
	// The slack keeps a program that lives just below the limit from collecting at every step.
	const slack = MaxMemoryBytes / 8
	if heap.used+wanted <= m.memory.limit+slack && heap.hasAmpleRoomFor(wanted) {
		return
	}
	if m.memory.release != nil {
		m.memory.release()
	}
	runtime.GC()
	switch heap = readHeap(); {
	case heap.used+wanted > m.memory.limit:
		m.Fail(at, fmt.Sprintf("this needs too much memory: the limit for all values together is %d MiB", MaxMemoryBytes>>20))
	case !heap.hasRoomFor(wanted + slack/2):
		m.Fail(at, fmt.Sprintf("this needs too much memory: with %d MiB in use, %d MiB more would pass the limit set by ulimit -v",
			heap.used>>20, max(wanted, measureEvery)>>20))
	}
}

// heapState is in bytes. Go ends the process when it cannot map more memory, so that must be foreseen.
type heapState struct {
	used, idle int
	capped     bool
	mappable   int // if capped
}

func readHeap() heapState {
	const arenaBytes = 64 << 20 // Go maps whole arenas, and needs a little besides
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	left, capped := addressSpaceLeft()
	return heapState{int(stats.HeapAlloc + stats.StackInuse), int(stats.HeapIdle), capped, max(left-arenaBytes/4, 0) / arenaBytes * arenaBytes}
}

// hasRoomFor does not count on idle memory being in one piece.
func (h heapState) hasRoomFor(bytes int) bool {
	return !h.capped || bytes <= h.mappable || 2*bytes <= h.idle
}

// hasAmpleRoomFor is false when it is worth collecting first, so that a large block can take the place of garbage.
func (h heapState) hasAmpleRoomFor(bytes int) bool { return h.hasRoomFor(4*bytes + 2*measureEvery) }
