package bigint

// Abandon unwinds to Catch, which returns err.
func Abandon(err error) { panic(interruption{err}) }
