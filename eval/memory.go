package eval

import (
	"fmt"
	"runtime"
	"unsafe"

	"calc/lexer"
)

// A memoryMeter decides when to look at the heap. Counting allocations is cheap, but only
// the garbage collector knows how many of them are still in use.
type memoryMeter struct {
	unmeasured int // bytes charged since the last look
	limit      int // zero until the first look
}

const measureEvery = 8 << 20

// charge accounts for memory that is about to be allocated, or just has been.
// It also polls now and then, since whatever allocates much takes time.
func (in *Interpreter) charge(bytes int, at lexer.Span) {
	if in.memory.unmeasured += bytes; in.memory.unmeasured > measureEvery {
		in.measureMemory(bytes, at)
	}
}

func (in *Interpreter) measureMemory(wanted int, at lexer.Span) {
	in.poll()
	in.memory.unmeasured = 0
	heap := readHeap()
	if in.memory.limit == 0 {
		// A program that embeds calc may fill the limit all by itself.
		in.memory.limit = max(maxMemoryBytes, heap.used+maxMemoryBytes/4)
	}
	// The slack keeps a program that lives just below the limit from collecting at every step.
	const slack = maxMemoryBytes / 8
	if heap.used+wanted <= in.memory.limit+slack && heap.hasAmpleRoomFor(wanted) {
		return
	}
	clear(in.stack[min(in.top, len(in.stack)):])
	runtime.GC()
	switch heap = readHeap(); {
	case heap.used+wanted > in.memory.limit:
		in.fail(at, fmt.Sprintf("this needs too much memory: the limit for all values together is %d MiB", maxMemoryBytes>>20))
	case !heap.hasRoomFor(wanted + slack/2):
		in.fail(at, fmt.Sprintf("this needs too much memory: with %d MiB in use, %d MiB more would pass the limit set by ulimit -v",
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

// grow returns items with room for at least extra more, and charges for any new memory.
func grow[T any](in *Interpreter, items []T, extra int, at lexer.Span) []T {
	if len(items)+extra <= cap(items) {
		return items
	}
	grown := allocate[T](in, max(len(items)+extra, len(items)+len(items)/2), at)
	return grown[:copy(grown, items)]
}

// allocate is make, within the limit on memory.
func allocate[T any](in *Interpreter, length int, at lexer.Span) []T {
	const largeBytes = 4 << 20
	var item T
	bytes := length * int(unsafe.Sizeof(item))
	in.charge(bytes, at)
	items := make([]T, length)
	if bytes >= largeBytes {
		preferHugePages(unsafe.Pointer(&items[0]), bytes)
	}
	return items
}
