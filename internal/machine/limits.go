package machine

// The limits of a program. Those of numbers are in package number.
const (
	MaxCallDepth = 100_000
	// MaxTotalNesting bounds the Go stack: it limits the sum, over the calls under way, of how deep each
	// call stands within the expressions and blocks of its caller.
	MaxTotalNesting = 500_000
	MaxListItems    = 20_000_000
	// MaxTextBytes bounds a string, and the printed form of a value.
	MaxTextBytes = 100_000_000
	// MaxMemoryBytes bounds all values together.
	MaxMemoryBytes = 512 << 20
)
