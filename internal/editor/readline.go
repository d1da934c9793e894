//go:build unix || windows

package editor

import (
	"bytes"
	"io"
	"slices"
	"strings"
	"sync/atomic"

	"github.com/chzyer/readline"
)

// lineBuffer wraps the readline library, which edits the text, keeps and searches the history, and
// runs the completion menu.
//
// Left to read the terminal, the library panics or hangs on ordinary keys, in a goroutine where nothing
// can recover. So it is fed one vetted key at a time, through its input filter, and is at rest between
// keys. It also miscounts wide characters and wrapped lines, so drawing is left to a [screen].
type lineBuffer struct {
	text   []rune
	cursor int
	cut    []rune // for Ctrl-Y

	library    *readline.Instance
	keys       chan rune
	atRest     chan struct{}
	clock      clock
	replacing  bool // whether text and cursor are to overwrite the library's
	menu       menuCatcher
	menuWidth  int
	resizeMenu func()
}

const maxRecalled = 100_000

func newLineBuffer(complete Completer, columns func() int) (*lineBuffer, error) {
	b := &lineBuffer{keys: make(chan rune), atRest: make(chan struct{}), menuWidth: defaultColumns}
	nothing := func() error { return nil }
	var err error
	b.library, err = readline.NewEx(&readline.Config{
		Stdin:                  &b.clock,
		Stdout:                 &b.menu,
		Stderr:                 io.Discard,
		FuncFilterInputRune:    b.feed,
		Listener:               readline.FuncListener(b.changed),
		AutoComplete:           menuSource{b, complete, columns},
		HistoryLimit:           maxRecalled,
		DisableAutoSaveHistory: true,
		FuncIsTerminal:         func() bool { return false },
		FuncMakeRaw:            nothing,
		FuncExitRaw:            nothing,
		FuncGetWidth:           func() int { return b.menuWidth },
		FuncOnWidthChanged:     func(resize func()) { b.resizeMenu = resize },
	})
	if err != nil {
		return nil, err
	}
	b.library.Terminal.KickRead()
	<-b.atRest
	b.remember("") // cancelling a search of no history would panic
	return b, nil
}

// clock is the library's input. Each byte only makes it call feed, which supplies the real key.
type clock struct{ stopped atomic.Bool }

func (c *clock) Read(p []byte) (int, error) {
	if c.stopped.Load() {
		return 0, io.EOF
	}
	return copy(p, "."), nil
}

func (c *clock) Close() error {
	c.stopped.Store(true)
	return nil
}

func (b *lineBuffer) feed(tick rune) (rune, bool) {
	if !b.clock.stopped.Load() {
		b.atRest <- struct{}{}
	}
	if code, open := <-b.keys; open {
		return code, true
	}
	if tick == 0 {
		return 0, true // the end of the input
	}
	return readline.CharBell, true
}

// send gives the library a key, and waits until it has dealt with it.
func (b *lineBuffer) send(code rune) {
	b.keys <- code
	<-b.atRest
}

// changed is called by the library after a key, and with no key when it starts a line.
func (b *lineBuffer) changed(text []rune, cursor int, code rune) ([]rune, int, bool) {
	if code == 0 {
		return nil, 0, false
	}
	if b.replacing {
		return slices.Clone(b.text), b.cursor, true
	}
	b.text, b.cursor = text, cursor
	return nil, 0, false
}

// set replaces the text and moves the cursor.
func (b *lineBuffer) set(text []rune, cursor int) {
	b.settle()
	b.text, b.cursor, b.replacing = text, cursor, true
	b.send(readline.CharBell)
	b.replacing = false
}

// insert types text. Outside a search or a menu a whole paste goes in at once.
func (b *lineBuffer) insert(text string) {
	chars := []rune(text)
	b.acceptChoice()
	if !b.library.Operation.IsSearchMode() && (len(chars) > 1 || !b.hasFooter() || chars[0] < ' ') {
		b.settle()
		b.set(slices.Concat(b.text[:b.cursor], chars, b.text[b.cursor:]), b.cursor+len(chars))
		return
	}
	for _, char := range chars {
		b.send(max(char, ' '))
	}
}

// press handles an editing key, and ignores any that the library would insert or act on by itself.
func (b *lineBuffer) press(code rune) {
	mode := b.library.Operation
	switch {
	case code == keyCancel,
		mode.IsSearchMode() && slices.Contains([]rune{keySearch, keySearchOn, keyBackspace}, code),
		mode.IsInCompleteMode() && code == keyTab,
		b.choosing() && slices.Contains([]rune{keyUp, keyDown, keyLeft, keyRight, keyHome, keyEnd}, code):
		b.send(code)
		return
	}
	b.settle()
	switch code {
	case keyLeft, keyRight, keyHome, keyEnd, keyUp, keyDown, keyBackspace, keyTab, keySearch, keySearchOn:
		b.send(code)
	case keyOlder:
		b.send(readline.CharPrev)
	case keyNewer:
		b.send(readline.CharNext)
	case keySwap:
		if len(b.text) > 1 { // it would put the cursor beyond a single character
			b.send(code)
		}
	case keyDelete:
		if len(b.text) > 0 { // it would take this for the end of the input
			b.send(readline.CharDelete)
		}
	default:
		b.editWords(code)
	}
}

// choosing reports whether an item of the completion menu is selected.
func (b *lineBuffer) choosing() bool { return b.library.Operation.IsInCompleteSelectMode() }

func (b *lineBuffer) hasFooter() bool { return !b.library.Operation.IsNormalMode() }

func (b *lineBuffer) acceptChoice() {
	if b.choosing() {
		b.send(readline.CharEnter)
		b.send(readline.CharBell) // only to learn the new text
	}
}

// settle ends a search or a menu, and keeps what it found. Most keys are unsafe in either.
func (b *lineBuffer) settle() {
	b.acceptChoice()
	if b.library.Operation.IsSearchMode() {
		b.send(readline.CharLineEnd)
	}
	if b.hasFooter() {
		b.send(readline.CharBell)
	}
}

// take returns the text, and starts a new line at the end of the history.
func (b *lineBuffer) take() string {
	b.settle()
	b.keys <- readline.CharEnter
	line, _ := b.library.Readline()
	<-b.atRest
	b.remember("")
	return line
}

// remember adds entry to the history. An empty one only goes back to its end.
func (b *lineBuffer) remember(entry string) {
	_ = b.library.SaveHistory(entry) // the library has no file to fail on
}

func (b *lineBuffer) close() {
	b.take()
	b.clock.Close()
	close(b.keys)
	_, _ = b.library.Readline() // returns once the library has seen the end of its input
	b.library.Close()
}

// footer returns the lines of the menu or the search, if one is open.
func (b *lineBuffer) footer() []string {
	if !b.hasFooter() {
		return nil
	}
	tidy := strings.NewReplacer("\x1b[30;47m", "\x1b[7m", "\x1b[4m \x1b[0m", "",
		"failing bck-i-search", "no earlier match", "failing fwd-i-search", "no later match",
		"bck-i-search", "search", "fwd-i-search", "search forward")
	return strings.Split(tidy.Replace(b.menu.text()), "\n")
}

// menuCatcher is the library's output. It keeps what was written since the last erasure, which starts each menu.
type menuCatcher struct{ written []byte }

func (m *menuCatcher) Write(p []byte) (int, error) {
	if _, menu, found := bytes.Cut(p, []byte(eraseBelow)); found {
		m.written = slices.Clone(menu)
	} else if len(p) > 1 { // not a bell
		m.written = append(m.written, p...)
	}
	return len(p), nil
}

// text leaves out the move up that follows the menu, and what comes after that.
func (m *menuCatcher) text() string {
	upToMove := m.written[:max(0, bytes.LastIndexByte(m.written, 'A'))]
	return strings.TrimRight(string(upToMove[:max(0, bytes.LastIndexByte(upToMove, escape))]), "\r\n")
}

// menuSource gives the library its completions.
type menuSource struct {
	buffer   *lineBuffer
	complete Completer
	columns  func() int
}

func (m menuSource) Do(text []rune, cursor int) (endings [][]rune, typed int) {
	prefix, words := m.complete(string(text[:cursor]))
	// The library divides by the number of menu columns, so it is always told that one fits.
	m.buffer.menuWidth = m.columns()
	for _, word := range words {
		endings = append(endings, []rune(strings.TrimPrefix(word, prefix)))
		m.buffer.menuWidth = max(m.buffer.menuWidth, len(word)+2)
	}
	m.buffer.resizeMenu()
	return endings, len([]rune(prefix))
}
