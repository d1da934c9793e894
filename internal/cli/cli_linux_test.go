package cli

import (
	"os"
	"runtime/debug"
	"slices"
	"syscall"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// The first answer also shows that output is flushed while a program is still busy.
func TestInterrupt(t *testing.T) {
	for name, args := range map[string][]string{
		"in a loop":            {"1; while true { }"},
		"in a built-in":        {"1; factor((2^521 - 1) * (2^607 - 1))"},
		"waiting in read":      {"1; read()"},
		"waiting to write":     {"while true { 1 }"},
		"waiting for a script": nil,
	} {
		t.Run(name, func(t *testing.T) {
			c := converse(t, args...)
			c.ask("1\n", "1")
			require.NoError(t, c.process.Process.Signal(os.Interrupt))
			assert.EqualError(t, c.process.Wait(), "signal: interrupt")
			assert.Empty(t, c.stderr.String())
		})
	}
}

func TestARequestToEndIsPassedOn(t *testing.T) {
	c := converse(t, "1; while true { }")
	c.ask("", "1")
	require.NoError(t, c.process.Process.Signal(syscall.SIGTERM))
	assert.EqualError(t, c.process.Wait(), "signal: terminated")
}

func TestAFailedWriteIsAnError(t *testing.T) {
	full, err := os.OpenFile("/dev/full", os.O_WRONLY, 0)
	require.NoError(t, err)
	defer full.Close()
	for _, args := range [][]string{{"1"}, {"while true { 1 }"}, {"--help"}, {"explain", "1"}, nil} {
		process := calcCommand(t, args...)
		process.Stdout = full
		assert.Equal(t, result{"", "calc: cannot write the output: no space left on device\n", statusFailed}, finish(t, process, "1\n2\n"), args)
	}
}

func TestEndlessInputIsRefused(t *testing.T) {
	got := finish(t, calcCommand(t, "/dev/zero"), "")
	assert.Equal(t, statusFailed, got.status)
	assert.Contains(t, got.stderr, "limit")
}

func TestMemoryUnderACapOfTwoGiB(t *testing.T) {
	if build, ok := debug.ReadBuildInfo(); ok && slices.Contains(build.Settings, debug.BuildSetting{Key: "-race", Value: "true"}) {
		t.Skip("the race detector needs more address space than that")
	}
	process := calcCommand(t)
	process.Path, process.Args = "/bin/sh", []string{"sh", "-c", `ulimit -v 2097152 && exec "$0"`, process.Path}
	got := finish(t, process, "xs = []\nwhile true { push(xs, fill(10^7, 0)) }\nlen(xs) > 0\nxs = 0\nlen(fill(10^7, 0))\n")
	assert.Equal(t, "true\n10000000\n", got.stdout)
	assert.Regexp(t, `^<stdin>:2:23: error: this needs too much memory.*limit.*\n$`, headlines(got.stderr))
}
