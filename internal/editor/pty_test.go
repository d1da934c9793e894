//go:build unix

package editor

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/creack/pty"
	"github.com/stretchr/testify/require"
	"golang.org/x/term"
)

// calcPath is the command that the tests on a pseudo-terminal run.
var calcPath string

func TestMain(m *testing.M) {
	folder, err := os.MkdirTemp("", "calc")
	if err != nil {
		panic(err)
	}
	defer os.RemoveAll(folder)
	calcPath = filepath.Join(folder, "calc")
	if output, err := exec.Command("go", "build", "-buildvcs=false", "-o", calcPath, "calc/cmd/calc").CombinedOutput(); err != nil {
		panic(fmt.Sprintf("%v\n%s", err, output))
	}
	m.Run()
}

// giveUpAfter matters only when a test fails: the tests wait for output, never for time to pass.
const giveUpAfter = 30 * time.Second

const (
	up, down, right, left = "\x1b[A", "\x1b[B", "\x1b[C", "\x1b[D"
	home, end, del        = "\x1b[1~", "\x1b[4~", "\x1b[3~"
	ready                 = "\n>>> ‸"
)

// setup describes how to start calc. The zero setup is a colour terminal of 80 by 24, in an empty home.
type setup struct {
	size    *pty.Winsize
	home    string
	env     []string
	command []string
}

// user sits at a pseudo-terminal on which calc runs.
type user struct {
	t             *testing.T
	keyboard, tty *os.File
	initialMode   *term.State
	command       *exec.Cmd
	exited        chan struct{}
	changed       chan struct{}

	lock     sync.Mutex
	emulator emulator
	raw      strings.Builder
}

func start(t *testing.T, s setup) *user {
	t.Helper()
	u := launch(t, s)
	u.see(">>> ‸")
	return u
}

func launch(t *testing.T, s setup) *user {
	t.Helper()
	if s.size == nil {
		s.size = &pty.Winsize{Cols: 80, Rows: 24}
	}
	if s.home == "" {
		s.home = t.TempDir()
	}
	if s.command == nil {
		s.command = []string{calcPath}
	}
	keyboard, tty, err := pty.Open()
	require.NoError(t, err)
	u := &user{t: t, keyboard: keyboard, tty: tty, exited: make(chan struct{}), changed: make(chan struct{}, 1)}
	u.resize(s.size)
	u.initialMode = u.mode()

	u.command = exec.Command(s.command[0], s.command[1:]...)
	u.command.Dir = s.home
	u.command.Env = append([]string{"TERM=xterm", "HOME=" + s.home}, s.env...)
	u.command.Stdin, u.command.Stdout, u.command.Stderr = tty, tty, tty
	u.command.SysProcAttr = &syscall.SysProcAttr{Setsid: true, Setctty: true}
	require.NoError(t, u.command.Start())
	go func() {
		defer close(u.exited)
		u.command.Wait()
	}()
	go u.watchScreen()
	t.Cleanup(func() {
		u.command.Process.Kill()
		<-u.exited
		tty.Close()
		keyboard.Close()
	})
	return u
}

func (u *user) watchScreen() {
	buffer := make([]byte, 1<<16)
	for {
		n, err := u.keyboard.Read(buffer)
		if err != nil {
			return
		}
		u.lock.Lock()
		u.raw.Write(buffer[:n])
		u.emulator.Write(buffer[:n])
		u.lock.Unlock()
		select {
		case u.changed <- struct{}{}:
		default:
		}
	}
}

func (u *user) resize(size *pty.Winsize) {
	u.lock.Lock()
	defer u.lock.Unlock()
	u.emulator.columns, u.emulator.height = int(size.Cols), int(size.Rows)
	if size.Cols == 0 {
		u.emulator.columns, u.emulator.height = defaultColumns, defaultRows
	}
	require.NoError(u.t, pty.Setsize(u.tty, size))
}

func (u *user) mode() *term.State {
	state, err := term.GetState(int(u.keyboard.Fd()))
	require.NoError(u.t, err)
	return state
}

// On a busy machine, any computation may report its time.
var timeTaken = regexp.MustCompile(`\ntook [\d.]+ s`)

func (u *user) screen() string {
	u.lock.Lock()
	defer u.lock.Unlock()
	require.Empty(u.t, u.emulator.faults)
	return timeTaken.ReplaceAllString(u.emulator.text(), "")
}

func (u *user) bracketsPastes() bool {
	u.lock.Lock()
	defer u.lock.Unlock()
	return u.emulator.bracketsPastes
}

// pasted returns what a terminal sends for a paste.
func pasted(text string) string { return "\x1b[200~" + text + "\x1b[201~" }

func (u *user) output() string {
	u.lock.Lock()
	defer u.lock.Unlock()
	return u.raw.String()
}

func (u *user) press(keys ...string) *user {
	_, err := u.keyboard.WriteString(strings.Join(keys, ""))
	require.NoError(u.t, err)
	return u
}

func (u *user) await(what string, reached func() bool) *user {
	u.t.Helper()
	for deadline := time.After(giveUpAfter); !reached(); {
		select {
		case <-u.changed:
		case <-deadline:
			screen := u.screen()
			u.t.Fatalf("waited for:\n%s\nbut the screen ends:\n%s", what, screen[max(0, len(screen)-3000):])
		}
	}
	return u
}

// see waits until text is on the screen, or has scrolled off it. "‸" stands for the cursor.
func (u *user) see(text string) *user {
	u.t.Helper()
	return u.await(text, func() bool { return strings.Contains(u.screen(), text) })
}

// ask enters a line and waits for exactly this answer, and the next prompt.
func (u *user) ask(line, answer string) *user {
	u.t.Helper()
	return u.press(line, "\r").see(strings.TrimSuffix(line+"\n"+answer, "\n") + ready)
}

// seeExit waits for calc to end as described, with the terminal as it found it.
func (u *user) seeExit(how string) {
	u.t.Helper()
	select {
	case <-u.exited:
	case <-time.After(giveUpAfter):
		u.t.Fatalf("still running:\n%s", u.screen())
	}
	require.Equal(u.t, how, u.command.ProcessState.String())
	require.Equal(u.t, u.initialMode, u.mode())
	u.await("the end of bracketed paste", func() bool { return !u.bracketsPastes() })
}
