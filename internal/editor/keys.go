package editor

import (
	"bytes"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"
)

// A key is one press of an editing key, or a run of text.
type key struct {
	code    rune // a control character or a named key; 0 for text
	text    string
	arrived time.Time
}

// Keys that have a control character of the same meaning go by that character.
const (
	keyHome      rune = 'A' - '@'
	keyLeft      rune = 'B' - '@'
	keyInterrupt rune = 'C' - '@'
	keyEndOfFile rune = 'D' - '@'
	keyEnd       rune = 'E' - '@'
	keyRight     rune = 'F' - '@'
	keyCancel    rune = 'G' - '@'
	keyTab       rune = 'I' - '@'
	keyKillRight rune = 'K' - '@'
	keyClear     rune = 'L' - '@'
	keyEnter     rune = 'M' - '@'
	keyDown      rune = 'N' - '@'
	keyUp        rune = 'P' - '@'
	keySearch    rune = 'R' - '@'
	keySearchOn  rune = 'S' - '@'
	keySwap      rune = 'T' - '@'
	keyKillLeft  rune = 'U' - '@'
	keyKillWord  rune = 'W' - '@'
	keyYank      rune = 'Y' - '@'
	keySuspend   rune = 'Z' - '@'
	keyQuit      rune = '\\' - '@'
	keyBackspace rune = 0x7f

	escape = 0x1b
)

const (
	keyUnknown rune = -1 - iota
	keyDelete
	keyWordLeft
	keyWordRight
	keyKillNextWord
	keyNewLine
	keyOlder
	keyNewer
	keyPasteStart
	keyPasteEnd
	keyRedraw  // not a key: the terminal has a new size
	keyResumed // not a key: another program has had the terminal
)

// A key's bytes arrive together, so after a pause whatever is unfinished was a key of its own.
const (
	escapeGap   = 80 * time.Millisecond // after Esc, which with a letter would be Alt
	sequenceGap = 2 * time.Second       // within a longer sequence or a paste, which a slow line may split
)

// keyDecoder turns what a terminal sends into keys.
type keyDecoder struct {
	partial  []byte // the start of a character or escape sequence that the next read completes
	lastRead time.Time
	afterCR  bool

	pasting   bool // between the brackets of a paste
	breakHeld bool // a pasted line break waits to see whether it is the last

	keys []key
	text strings.Builder
}

// decode returns the keys in the bytes of one read.
func (d *keyDecoder) decode(read []byte, now time.Time) []key {
	switch pause := now.Sub(d.lastRead); {
	case pause > sequenceGap && (!d.pasting || bytes.ContainsRune(read, keyInterrupt)):
		d.partial, d.pasting = nil, false
	case pause > escapeGap && !d.pasting && string(d.partial) == "\x1b":
		d.partial = nil
	}
	d.keys, d.lastRead = nil, now
	manyLines := bytes.ContainsAny(read, "\r\n")
	input := append(d.partial, read...)
	for len(input) > 0 {
		code, size := firstKey(input)
		if size == 0 {
			break
		}
		if d.pasting && input[0] == escape && code != keyPasteEnd {
			code, size = escape, 1
		}
		input = input[size:]
		secondHalf := code == '\n' && d.afterCR
		d.afterCR = code == '\r'
		// Not every terminal brackets a paste, but nobody types so fast that more follows a tab in the same read.
		pastedTab := code == keyTab && (manyLines || len(bytes.TrimLeft(input, "\t")) > 0 && input[0] >= ' ')
		switch {
		case code == keyPasteStart, code == keyPasteEnd:
			d.pasting, d.breakHeld = code == keyPasteStart, false
		case secondHalf, code == keyUnknown, code == 0:
		case d.pasting:
			d.paste(code)
		case pastedTab, code > 0 && !unicode.IsControl(code):
			d.text.WriteRune(code)
		default:
			d.endText()
			d.keys = append(d.keys, key{code: canonicalKey(code), arrived: now})
		}
	}
	d.endText()
	if d.partial = input; string(input) == "\x1b" && !d.pasting {
		d.keys = append(d.keys, key{code: keyCancel})
	}
	return d.keys
}

// paste takes a character as text, whatever it is. A control character is shown, and never obeyed.
func (d *keyDecoder) paste(char rune) {
	if d.breakHeld {
		d.text.WriteByte('\n')
	}
	switch d.breakHeld = char == '\r' || char == '\n'; {
	case d.breakHeld:
	case char != '\t' && unicode.IsControl(char):
		d.text.WriteRune(utf8.RuneError)
	default:
		d.text.WriteRune(char)
	}
}

func (d *keyDecoder) endText() {
	if d.text.Len() > 0 {
		d.keys = append(d.keys, key{text: d.text.String()})
		d.text.Reset()
	}
}

func canonicalKey(code rune) rune {
	switch code {
	case '\n':
		return keyEnter
	case '\b':
		return keyBackspace
	}
	return code
}

// firstKey returns a size of 0 if input ends before its first key does.
func firstKey(input []byte) (code rune, size int) {
	if input[0] != escape {
		if !utf8.FullRune(input) {
			return 0, 0
		}
		return utf8.DecodeRune(input)
	}
	if len(input) == 1 {
		return 0, 0
	}
	switch input[1] {
	case '[', 'O':
		return sequenceKey(input)
	case 'b':
		return keyWordLeft, 2
	case 'f':
		return keyWordRight, 2
	case 'd':
		return keyKillNextWord, 2
	case 0x7f, '\b':
		return keyKillWord, 2
	case '\r':
		return keyNewLine, 2
	}
	return keyUnknown, 1
}

// sequenceKey reads an escape sequence: two bytes, some parameters, and a final letter or "~".
func sequenceKey(input []byte) (code rune, size int) {
	end := 2
	for end < len(input) && ' ' <= input[end] && input[end] < '@' {
		end++
	}
	switch {
	case end == len(input):
		return 0, 0
	case input[end] < ' ' || input[end] > '~':
		return keyUnknown, end // a broken sequence must not swallow Enter or Ctrl-C
	}
	return namedKey(string(input[2 : end+1])), end + 1
}

func namedKey(sequence string) rune {
	switch sequence {
	case "A":
		return keyUp
	case "B":
		return keyDown
	case "C":
		return keyRight
	case "D":
		return keyLeft
	case "H", "1~", "7~":
		return keyHome
	case "F", "4~", "8~":
		return keyEnd
	case "3~":
		return keyDelete
	case "5~":
		return keyOlder
	case "6~":
		return keyNewer
	case "1;5C", "1;3C", "5C", "c":
		return keyWordRight
	case "1;5D", "1;3D", "5D", "d":
		return keyWordLeft
	case "3;5~", "3;3~":
		return keyKillNextWord
	case "200~":
		return keyPasteStart
	case "201~":
		return keyPasteEnd
	}
	return keyUnknown
}
