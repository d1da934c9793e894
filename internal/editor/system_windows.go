package editor

import (
	"os"
	"os/signal"
	"syscall"

	"golang.org/x/sys/windows"
	"golang.org/x/term"
)

// makeRaw also asks the console to understand escape sequences.
func makeRaw(in, out *os.File) (restore func(), err error) {
	output := windows.Handle(out.Fd())
	var outputMode uint32
	if err := windows.GetConsoleMode(output, &outputMode); err != nil {
		return nil, err
	}
	if err := windows.SetConsoleMode(output, outputMode|windows.ENABLE_VIRTUAL_TERMINAL_PROCESSING); err != nil {
		return nil, err
	}
	saved, err := term.MakeRaw(int(in.Fd()))
	if err != nil {
		_ = windows.SetConsoleMode(output, outputMode)
		return nil, err
	}
	return func() {
		_ = term.Restore(int(in.Fd()), saved)
		_ = windows.SetConsoleMode(output, outputMode)
	}, nil
}

func notifySignals(asKeys, endings chan<- os.Signal) {
	signal.Notify(asKeys, os.Interrupt)
	signal.Notify(endings, syscall.SIGTERM)
}

func signalKey(os.Signal) rune { return keyInterrupt }

// stopProcess does nothing, because Windows has no job control.
func stopProcess(<-chan os.Signal) {}

func raise(os.Signal) { os.Exit(128 + int(syscall.SIGTERM)) }
