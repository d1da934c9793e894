//go:build unix

package editor

import (
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"github.com/creack/pty"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const (
	endless = "print(100+11); while true { }\r"
	started = "\n111\n"
)

func TestWaysToLeave(t *testing.T) {
	for _, keys := range []string{ctrl('D'), ":quit\r", "quit\r", "exit\r", "exit()\r", "if true {\r" + ctrl('D'), "(1 +\r:quit\r"} {
		start(t, setup{}).press(keys).seeExit("exit status 0")
	}
}

func TestInterruptKeepsDefinitions(t *testing.T) {
	u := start(t, setup{}).ask("x = 5", "x = 5")
	u.press(endless).see(started).press(ctrl('D'), "\x00", ctrl('C')).see("interrupted").see(ready).ask("x", "5")
}

func TestInterruptStopsBigNumbers(t *testing.T) {
	u := start(t, setup{})
	u.press("print(100+11); factor((2^521-1) * (2^607-1))\r").see(started).press(ctrl('C')).see("interrupted").see(ready)
}

func TestInterruptDropsTheRestOfAPaste(t *testing.T) {
	u := start(t, setup{}).ask("x = 5", "x = 5")
	u.press(endless, "x = 6\r", "x = 7\r").see(started).press(ctrl('C')).see("interrupted").see(ready).ask("x", "5")
}

func TestInterruptTypedAhead(t *testing.T) {
	start(t, setup{}).press(endless, ctrl('C'), "6*7\r").see("\n42" + ready)
}

func TestInterruptSignal(t *testing.T) {
	u := start(t, setup{}).press(endless).see(started)
	require.NoError(t, u.command.Process.Signal(os.Interrupt))
	u.see("interrupted").see(ready).press("12").see("12‸")
	require.NoError(t, u.command.Process.Signal(os.Interrupt))
	u.see("12^C" + ready)
}

func TestLongComputationShowsItsTime(t *testing.T) {
	u := start(t, setup{}).press(endless).see(" s, Ctrl-C stops it").press(ctrl('C')).see(ready)
	assert.Regexp(t, `111\ninterrupted after \d+\.\d s\n>>> `, u.screen())
}

func TestSignalsRestoreTheTerminal(t *testing.T) {
	for signal, how := range map[syscall.Signal]string{syscall.SIGTERM: "signal: terminated", syscall.SIGHUP: "signal: hangup"} {
		for _, u := range []*user{start(t, setup{}), start(t, setup{}).press(endless).see(started)} {
			require.NotEqual(t, u.initialMode, u.mode())
			require.NoError(t, u.command.Process.Signal(signal))
			u.seeExit(how)
		}
	}
	start(t, setup{}).press(endless).see(started).press(ctrl('\\')).seeExit("signal: terminated")
}

func TestSuspendAndResume(t *testing.T) {
	// With -m and no -i, the shell controls jobs but leaves the terminal's mode alone.
	script := calcPath + "; echo first; read line; fg >/dev/null; echo second; read line; fg >/dev/null"
	u := start(t, setup{command: []string{"/bin/sh", "-m", "-c", script}})
	u.press("6*", ctrl('Z')).see("first\n")
	assert.Equal(t, u.initialMode, u.mode())
	u.press("\n").see(">>> 6*‸").press("7\r").see("\n42" + ready)
	u.press(endless).see(started).press(ctrl('Z')).see("second\n")
	assert.Equal(t, u.initialMode, u.mode())
	before := len(u.output())
	u.press("\n").await("the progress line", func() bool { return strings.Contains(u.output()[before:], "stops it") && *u.mode() != *u.initialMode })
	u.press(ctrl('C')).see(ready).press(ctrl('D')).seeExit("exit status 0")
}

func TestDumbTerminal(t *testing.T) {
	u := start(t, setup{env: []string{"TERM=dumb"}}).ask("1/4", "0.25")
	u.press("if true {\r").see("... ‸").press("1 +* 2\r").see("error").see(ready)
	u.press("while true { }\r").see("Ctrl-C stops it\n").press(ctrl('C')).see("interrupted").see(ready).ask("ans", "0.25")
	u.press(ctrl('D')).seeExit("exit status 0")
	assert.NotContains(t, u.output(), "\x1b")
}

func TestPipedInputIsNotTakenForKeys(t *testing.T) {
	u := launch(t, setup{command: []string{"/bin/sh", "-c", `printf '1\0242\n6*7\n' | ` + calcPath + " -i"}})
	u.see("error").see(">>> 6*7\n42\n").seeExit("exit status 0")
}

func TestReadAtThePrompt(t *testing.T) {
	for _, terminal := range []string{"TERM=xterm", "TERM=dumb"} {
		u := start(t, setup{env: []string{terminal}})
		u.press("sum(read())\r").see("read> ‸").press("1 2\r").see("1 2\nread> ‸").press("4\r").see("4\nread> ‸").press(ctrl('D')).see("\n7" + ready)
		u.press("sum(read())\r").see("read> ‸").press("5\r").see("5\nread> ‸").press(ctrl('D')).see("\n5" + ready)
		u.press("read()\r").see("read> ‸").press(ctrl('C')).see("interrupted").see(ready)
	}
}

func TestHistorySurvivesAKillAndASecondPrompt(t *testing.T) {
	shared := setup{home: t.TempDir()}
	first, second := start(t, shared), start(t, shared)
	first.ask("1", "1")
	second.press("if true {\r  2\r}\r").see("\n2" + ready)
	first.press(endless).see(started)
	require.NoError(t, first.command.Process.Kill())
	second.press(ctrl('D')).seeExit("exit status 0")

	const pageUp = "\x1b[5~"
	start(t, shared).press(up).see("while true { }‸").press(up).see(">>> if true {\n...   2\n... }‸").press(pageUp).see(">>> 1‸")
	info, err := os.Stat(filepath.Join(shared.home, ".local/state/calc/history"))
	require.NoError(t, err)
	assert.EqualValues(t, 0o600, info.Mode().Perm())
}

func TestUnwritableHomeCostsOneWarning(t *testing.T) {
	for _, home := range []string{"HOME=/dev/null", "HOME="} {
		u := start(t, setup{env: []string{home}}).ask("1", "1").ask("2", "2").press(up, up).see(">>> 1‸")
		assert.Equal(t, 1, strings.Count(u.screen(), "warning"), u.screen())
		assert.NotContains(t, u.screen(), "error")
	}
}

func TestStartUpFileAndScript(t *testing.T) {
	folder := t.TempDir()
	require.NoError(t, os.Mkdir(filepath.Join(folder, "calc"), 0o700))
	require.NoError(t, os.WriteFile(filepath.Join(folder, "calc/init.expr"), []byte("g = 9.81\n"), 0o600))
	require.NoError(t, os.WriteFile(filepath.Join(folder, "s.expr"), []byte("m = args[0]\nm + 1\n1/0\n"), 0o600))
	calc := func(args ...string) setup {
		return setup{home: folder, env: []string{"XDG_CONFIG_HOME=" + folder, "XDG_STATE_HOME=" + folder}, command: append([]string{calcPath}, args...)}
	}
	start(t, calc("-i", "s.expr", "2")).see("\n3\ns.expr:3:2: error").ask("m*g", "19.62")
	assert.FileExists(t, filepath.Join(folder, "calc/history"))
	start(t, calc("--no-init")).press("g\r").see("unknown name")
	launch(t, calc("-e", "g")).see("unknown name")
}

func TestTheStartUpFileTakesSettings(t *testing.T) {
	folder := t.TempDir()
	require.NoError(t, os.Mkdir(filepath.Join(folder, "calc"), 0o700))
	const init = "digits = 2\n  :digits 5  # enough\n:vars\ng = (false ? 1\n:digits)\n:digits many\n"
	require.NoError(t, os.WriteFile(filepath.Join(folder, "calc/init.expr"), []byte(init), 0o600))
	calc := func(args ...string) setup {
		return setup{home: folder, env: []string{"XDG_CONFIG_HOME=" + folder}, command: append([]string{calcPath}, args...), size: &pty.Winsize{Cols: 300, Rows: 24}}
	}
	u := start(t, calc()).see("init.expr:3:1: error: :vars cannot be used").see("init.expr:6:1: error: :digits needs").ask("g*pi", "≈ 6.2832")
	assert.NotContains(t, u.screen(), "showing")
	u.ask(":digits 2", "showing 2 significant digits").ask(":reset", "forgot 2 definitions").ask("g*pi", "≈ 6.3")
	start(t, calc("-d", "3")).ask("pi", "≈ 3.14")
}

func TestAnInterruptEndsTheShellLoopAroundAScript(t *testing.T) {
	bash, err := exec.LookPath("bash")
	if err != nil {
		t.Skip("there is no bash")
	}
	u := launch(t, setup{command: []string{bash, "-c", `for round in 1 2; do "$0" "$round * 111; while true { }"; done`, calcPath}})
	u.see("111").press(ctrl('C')).seeExit("signal: interrupt")
	assert.NotContains(t, u.screen(), "222")
}

func TestRandomKeysOnATerminal(t *testing.T) {
	for seed := range uint64(4) {
		random := rand.New(rand.NewPCG(seed, 0))
		u := start(t, setup{})
		for range 1500 {
			if keys := randomKeys(random); !strings.ContainsAny(keys, ctrl('D')+ctrl('Z')+ctrl('\\')) {
				u.press(keys)
			}
		}
		u.press(ctrl('C'), "123456+654321\r").see("\n777777" + ready).press(ctrl('D')).seeExit("exit status 0")
	}
}
