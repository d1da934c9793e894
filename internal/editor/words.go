//go:build unix || windows

package editor

// Moving by words, cutting and putting back. The library's own keys take only ASCII for letters.

import (
	"slices"

	"calc/lexer"
)

func (b *lineBuffer) editWords(code rune) {
	switch code {
	case keyWordLeft:
		b.set(b.text, b.wordStart())
	case keyWordRight:
		b.set(b.text, b.skipRight(b.skipRight(b.cursor, true), false))
	case keyKillWord:
		b.kill(b.wordStart(), b.cursor)
	case keyKillNextWord:
		b.kill(b.cursor, b.skipRight(b.skipRight(b.cursor, false), true))
	case keyKillLeft:
		b.kill(0, b.cursor)
	case keyKillRight:
		b.kill(b.cursor, len(b.text))
	case keyYank:
		b.set(slices.Concat(b.text[:b.cursor], b.cut, b.text[b.cursor:]), b.cursor+len(b.cut))
	}
}

func (b *lineBuffer) kill(from, to int) {
	if from < to {
		b.cut = slices.Clone(b.text[from:to])
		b.set(slices.Concat(b.text[:from], b.text[to:]), from)
	}
}

func (b *lineBuffer) wordStart() int { return b.skipLeft(b.skipLeft(b.cursor, false), true) }

// skipLeft and skipRight pass the characters that are part of a word, or those that are not.
func (b *lineBuffer) skipLeft(i int, word bool) int {
	for i > 0 && isWordCharacter(b.text[i-1]) == word {
		i--
	}
	return i
}

func (b *lineBuffer) skipRight(i int, word bool) int {
	for i < len(b.text) && isWordCharacter(b.text[i]) == word {
		i++
	}
	return i
}

// isWordCharacter asks the scanner whether a name can go on with char.
func isWordCharacter(char rune) bool {
	name := "_" + string(char)
	return int(lexer.NewScanner(lexer.NewSource("", name)).Next().End) == len(name)
}
