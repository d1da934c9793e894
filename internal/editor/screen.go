package editor

import (
	"fmt"
	"io"
	"strings"

	"calc/internal/report"
	"calc/internal/style"
)

const (
	eraseBelow  = "\x1b[J"
	eraseRow    = "\x1b[2K"
	clearScreen = "\x1b[H\x1b[2J"
	wrapOff     = "\x1b[?7l"
	wrapOn      = "\x1b[?7h"

	bracketPastesOn  = "\x1b[?2004h"
	bracketPastesOff = "\x1b[?2004l"

	defaultColumns, defaultRows = 80, 24
)

// TabWidth is the number of blanks that a tab is shown as.
const TabWidth = 4

// A frame is the entry being edited, as it is to be shown.
type frame struct {
	prompt string
	text   []rune
	styles []style.Style // one for each character of text
	cursor int
	footer []string
	whole  bool // show all of the text, even if it is taller than the terminal, and stop at its end
}

// A cell is one character in its place. The first row is the prompt's.
type cell struct {
	text        string
	style       style.Style
	row, column int
}

// layOut places the characters as a terminal would. The cell after the last character is a blank, for the cursor to rest on.
func (f frame) layOut(columns int) (cells []cell, cursor cell) {
	var row, column int
	put := func(text string, s style.Style) {
		for _, char := range text {
			width := report.Width(string(char))
			if column+width > columns {
				row, column = row+1, 0
			}
			cells = append(cells, cell{string(char), s, row, column})
			column += width
		}
	}
	put(f.prompt, style.Prompt)
	for i := range len(f.text) + 1 {
		first := len(cells)
		switch {
		case i == len(f.text):
			put(" ", style.Plain)
		case f.text[i] == '\n':
			put(" ", style.Plain)
			cells = append(cells, cell{text: "\r\n", row: row})
			row, column = row+1, 0
			put(ContinuationPrompt, style.Prompt)
		case f.text[i] == '\t':
			put(strings.Repeat(" ", TabWidth), style.Plain)
		default:
			put(string(f.text[i]), f.styles[i])
		}
		if i == f.cursor {
			cursor = cells[first]
		}
	}
	return cells, cursor
}

// screen draws frames, each over the one before.
type screen struct {
	out     io.Writer
	size    func() (columns, rows int)
	palette style.Palette
	shown   frame
	top     int // the first row of shown that is on the screen
}

func (s *screen) draw(f frame) {
	columns, rows := s.size()
	// The place of the cursor is worked out afresh, because terminals rewrap their lines when resized.
	_, old := s.shown.layOut(columns)
	out := []byte(eraseBelow + strings.Repeat(eraseRow+move(1, 'A'), max(0, old.row-s.top)) + eraseRow + "\r")

	cells, cursor := f.layOut(columns)
	footer := visibleLines(f.footer, max(1, rows/2))
	height := max(1, rows-len(footer))
	s.shown, s.top = f, min(max(s.top, cursor.row-height+1), cursor.row, max(0, cells[len(cells)-1].row-height+1))
	if f.whole {
		s.top, height, cells = 0, len(cells), cells[:len(cells)-1]
	}
	bottom, current := s.top, style.Plain
	for _, c := range cells {
		if last := s.top + height - 1; c.row < s.top || c.row > last || c.row == last && c.text == "\r\n" {
			continue
		}
		out = append(append(out, s.palette.Change(current, c.style)...), c.text...)
		bottom, current = c.row, c.style
	}
	out = append(out, s.palette.Change(current, style.Plain)...)
	for _, line := range footer {
		out = append(out, "\r\n"+wrapOff+line+wrapOn...)
	}
	if !f.whole {
		out = append(out, move(bottom+len(footer)-cursor.row, 'A')+"\r"+move(cursor.column, 'C')...)
	}
	s.out.Write(out)
}

// leave draws f for the last time, and goes to the line below it.
func (s *screen) leave(f frame) {
	f.footer, f.whole = nil, true
	s.draw(f)
	io.WriteString(s.out, "\r\n")
	s.forget()
}

func (s *screen) clear() {
	io.WriteString(s.out, clearScreen)
	s.forget()
}

// forget makes the next frame start on the cursor's row.
func (s *screen) forget() { s.shown, s.top = frame{}, 0 }

// visibleLines returns at most room lines of a menu, among them the one with the selection.
func visibleLines(lines []string, room int) []string {
	first := 0
	for i, line := range lines {
		if strings.ContainsRune(line, escape) {
			first = max(0, i-room+1)
		}
	}
	return lines[first:min(first+room, len(lines))]
}

// move returns the sequence that moves the cursor up (A) or right (C).
func move(cells int, direction byte) string {
	if cells <= 0 {
		return ""
	}
	return fmt.Sprintf("\x1b[%d%c", cells, direction)
}
