package cli

import (
	"os"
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
}
