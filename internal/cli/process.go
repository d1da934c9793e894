package cli

import (
	"os"
	"runtime"
	"runtime/debug"
)

// PrepareProcess sets up what belongs to the process as a whole. Call it once, before [Main].
func PrepareProcess() {
	spareAddressSpace()
	// Values may fill 512 MiB, and left to itself the collector would let garbage double that.
	const heapGoal = 640 << 20
	if os.Getenv("GOMEMLIMIT") == "" {
		debug.SetMemoryLimit(heapGoal)
	}
	if os.Getenv("GOGC") == "" {
		afterCollection(paceCollector)
	}
}

// paceCollector lets a small heap grow fivefold between collections. A loop on long
// numbers keeps little and discards much, and would start one every millisecond.
func paceCollector() {
	const smallGoal = 32 << 20
	var stats runtime.MemStats
	if runtime.ReadMemStats(&stats); stats.NextGC > smallGoal {
		debug.SetGCPercent(100)
		return
	}
	debug.SetGCPercent(400)
	afterCollection(paceCollector)
}

func afterCollection(do func()) { runtime.AddCleanup(new(*byte), func(do func()) { do() }, do) }
