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
	keyRedraw  // not a key: the terminal has a new size
	keyResumed // not a key: another program has had the terminal
)

// keyDecoder turns what a terminal sends into keys.
type keyDecoder struct {
	partial []byte // the start of a character or escape sequence that the next read completes
	afterCR bool
}

// decode returns the keys in the bytes of one read.
func (d *keyDecoder) decode(read []byte) (keys []key) {
	var text strings.Builder
	endText := func() {
		if text.Len() > 0 {
			keys = append(keys, key{text: text.String()})
			text.Reset()
		}
	}
	manyLines := bytes.ContainsAny(read, "\r\n")
	input := append(d.partial, read...)
	for len(input) > 0 {
		code, size := firstKey(input)
		if size == 0 {
			break
		}
		input = input[size:]
		secondHalf := code == '\n' && d.afterCR
		d.afterCR = code == '\r'
		// Nobody types so fast that more follows a tab in the same read.
		pastedTab := code == keyTab && (manyLines || len(bytes.TrimLeft(input, "\t")) > 0 && input[0] >= ' ')
		switch {
		case secondHalf, code == keyUnknown, code == 0:
		case pastedTab, code > 0 && !unicode.IsControl(code):
			text.WriteRune(code)
		default:
			endText()
			keys = append(keys, key{code: canonicalKey(code), arrived: time.Now()})
		}
	}
	endText()
	if d.partial = input; string(input) == "\x1b" {
		keys = append(keys, key{code: keyCancel})
	}
	return keys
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
	}
	return keyUnknown
}
