package machine

import (
	"math"
	"os"
	"strconv"
	"strings"
	"syscall"
)

// addressSpaceLeft returns how much more this process may map, if that is capped, as by ulimit -v.
func addressSpaceLeft() (bytes int, capped bool) {
	var limit syscall.Rlimit
	if syscall.Getrlimit(syscall.RLIMIT_AS, &limit) != nil || limit.Cur > math.MaxInt {
		return 0, false
	}
	sizes, err := os.ReadFile("/proc/self/statm")
	if err != nil {
		return 0, false
	}
	first, _, _ := strings.Cut(string(sizes), " ")
	pages, err := strconv.Atoi(first)
	return int(limit.Cur) - pages*os.Getpagesize(), err == nil
}
