//go:build unix

package editor

import (
	"os"
	"os/signal"
	"syscall"
	"time"

	"github.com/chzyer/readline"
)

// signalDelay is ample time for a signal that the process sends itself to take effect.
const signalDelay = 250 * time.Millisecond

// makeRaw uses readline's raw mode, which unlike x/term's still starts a new line at "\n".
func makeRaw(in, _ *os.File) (restore func(), err error) {
	descriptor := int(in.Fd())
	saved, err := readline.MakeRaw(descriptor)
	if err != nil {
		return nil, err
	}
	return func() { _ = readline.Restore(descriptor, saved) }, nil
}

func notifySignals(asKeys, endings chan<- os.Signal) {
	signal.Notify(asKeys, syscall.SIGINT, syscall.SIGWINCH, syscall.SIGCONT)
	signal.Notify(endings, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGQUIT)
}

func signalKey(received os.Signal) rune {
	switch received {
	case syscall.SIGWINCH:
		return keyRedraw
	case syscall.SIGCONT:
		return keyResumed
	}
	return keyInterrupt
}

// stopProcess returns when the shell resumes the job. With no such shell, the system ignores the request.
func stopProcess(signals <-chan os.Signal) {
	_ = syscall.Kill(0, syscall.SIGTSTP)
	for range 2 { // the first wait may have run out while the process was stopped
		select {
		case <-signals:
			return
		case <-time.After(signalDelay / 2):
		}
	}
}

func raise(ending os.Signal) {
	_ = syscall.Kill(os.Getpid(), ending.(syscall.Signal))
}
