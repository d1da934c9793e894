//go:build !unix

package main

import "os"

// peakBytes returns zero, for unknown: this system does not report it with the exit status.
func peakBytes(*os.ProcessState) int64 { return 0 }
