//go:build unix || windows

package editor

import (
	"context"
	"io"
	"os"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"calc/internal/style"
)

// editor is the console of a real terminal: it binds keys to actions, and keeps the screen up to date.
type editor struct {
	*terminal
	buffer    *lineBuffer
	screen    screen
	highlight style.Highlighter
	prompt    string
}

// Open starts a line editor on a terminal, which stays in raw mode until the console is closed.
func Open(ctx context.Context, in, out *os.File, options Options) (Console, error) {
	t := &terminal{in: in, out: out, done: ctx.Done()}
	buffer, err := newLineBuffer(options.Complete, func() int {
		columns, _ := t.size()
		return columns
	})
	if err != nil {
		return nil, err
	}
	if err := t.open(); err != nil {
		buffer.close()
		return nil, err
	}
	return &editor{terminal: t, buffer: buffer, highlight: options.Highlight, screen: screen{out: t.out, size: t.size, palette: options.Palette}}, nil
}

func (e *editor) Close() {
	e.terminal.close()
	e.buffer.close()
}

func (e *editor) Remember(entry string) {
	e.buffer.remember(strings.Map(func(char rune) rune {
		if unicode.IsControl(char) && char != '\n' && char != '\t' {
			return utf8.RuneError
		}
		return char
	}, entry))
}

func (e *editor) ReadLine(prompt, indent string) (string, error) {
	e.prompt = prompt
	if indent != "" && !e.Pending() { // a paste brings its own indentation
		e.buffer.insert(indent)
	}
	for {
		if len(e.queue) == 0 {
			e.screen.draw(e.frame(e.buffer.cursor))
		}
		k, err := e.nextKey()
		switch {
		case err != nil, k.code == keyEndOfFile && e.blank():
			e.finish("")
			return "", io.EOF
		case k.code == keyInterrupt:
			e.buffer.press(keyCancel)
			e.finish("^C")
			return "", ErrInterrupted
		case k.code == keyEnter && !e.buffer.choosing():
			return e.finish(""), nil
		case k.text != "":
			e.write(k.text)
		default:
			e.edit(k.code)
		}
	}
}

func (e *editor) blank() bool { return strings.TrimSpace(string(e.buffer.text)) == "" }

// frame shows the text with the brackets at mark paired.
func (e *editor) frame(mark int) frame {
	text := e.buffer.text
	return frame{prompt: e.prompt, text: text, styles: e.highlight(text, mark), cursor: e.buffer.cursor, footer: e.buffer.footer()}
}

// leave puts the text on the screen for good, followed by note.
func (e *editor) leave(note string) {
	e.buffer.settle()
	last := e.frame(style.NoCursor)
	last.text = slices.Concat(last.text, []rune(note))
	last.styles = append(last.styles, make([]style.Style, len(note))...)
	e.screen.leave(last)
}

func (e *editor) finish(note string) string {
	e.leave(note)
	return e.buffer.take()
}

// write types text. A closing bracket on a blank line takes back one indentation.
func (e *editor) write(text string) {
	if strings.ContainsAny(text[:1], ")]}") && e.blank() && !e.buffer.hasFooter() {
		outdented := []rune(strings.TrimSuffix(string(e.buffer.text), Indentation))
		e.buffer.set(outdented, len(outdented))
	}
	e.buffer.insert(text)
}

func (e *editor) edit(code rune) {
	b := e.buffer
	start, end := lineAround(b.text, b.cursor)
	switch {
	case code == keyRedraw:
	case code == keyResumed:
		e.screen.forget()
	case code == keyClear:
		e.screen.clear()
	case code == keySuspend:
		e.leave("")
		e.suspend()
	case code == keyEndOfFile:
		b.press(keyDelete)
	case code == keyNewLine:
		b.settle()
		b.insert("\n")
	case b.hasFooter():
		b.press(code)
	case code == keyTab && strings.TrimSpace(string(b.text[start:b.cursor])) == "":
		b.insert(Indentation)
	case code == keyHome:
		b.set(b.text, start)
	case code == keyEnd:
		b.set(b.text, end)
	case code == keyUp && start > 0:
		e.moveToLine(start-1, b.cursor-start)
	case code == keyDown && end < len(b.text):
		e.moveToLine(end+1, b.cursor-start)
	default:
		b.press(code)
	}
}

// moveToLine moves the cursor to a column of the line that holds index.
func (e *editor) moveToLine(index, column int) {
	start, end := lineAround(e.buffer.text, index)
	e.buffer.set(e.buffer.text, min(start+column, end))
}

func lineAround(text []rune, index int) (start, end int) {
	for start = index; start > 0 && text[start-1] != '\n'; start-- {
	}
	for end = index; end < len(text) && text[end] != '\n'; end++ {
	}
	return start, end
}
