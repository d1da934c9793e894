package value

import (
	"strings"
	"sync"
	"sync/atomic"
	"unicode/utf8"
	"unsafe"
)

// A stringBox holds a string with its length, so that asking for that in a loop costs nothing.
type stringBox struct {
	text       string
	characters int
	// starts is where each character starts, and then the end. It is made when a string that is not ASCII is first indexed.
	starts atomic.Pointer[[]int32]
}

func String(s string) Value {
	return boxed(StringKind, &stringBox{text: s, characters: utf8.RuneCountInString(s)})
}

// Characters returns the length of a string, and may be used only on one.
func (v Value) Characters() int { return v.stringBox().characters }

func joinStrings(s Site, x, y Value) Value {
	if back := y.Text(); back != "" && !utf8.RuneStart(back[0]) { // a host's broken text may join up
		return s.NewString(x.Text()+back, nil)
	}
	return s.joined(x.Text(), y.Text(), x.Characters()+y.Characters())
}

// joined returns a copy of two texts as one string. A short one is allocated together with its box.
func (s Site) joined(front, back string, characters int) Value {
	type withRoom struct {
		stringBox
		room [16]byte
	}
	bytes := len(front) + len(back)
	if s.ReserveText(bytes); bytes > len(withRoom{}.room) {
		if front == "" || back == "" { // their sum would be no copy, and might keep a longer text in memory
			return boxed(StringKind, &stringBox{text: strings.Clone(front + back), characters: characters})
		}
		return boxed(StringKind, &stringBox{text: front + back, characters: characters})
	}
	both := new(withRoom)
	copy(both.room[copy(both.room[:], front):], back)
	both.text, both.characters = unsafe.String(&both.room[0], bytes), characters
	return boxed(StringKind, &both.stringBox)
}

// asciiStrings holds the commonest strings of one character, so that a loop over a text allocates nothing.
var asciiStrings = sync.OnceValue(func() (all *[utf8.RuneSelf]stringBox) {
	all = new([utf8.RuneSelf]stringBox)
	for c := range all {
		all[c].text, all[c].characters = string(rune(c)), 1
	}
	return all
})

// between returns the characters from one position up to another.
func (x *Indexing) between(text Value, from, to int) string {
	box := text.stringBox()
	if box.characters == len(box.text) {
		return box.text[from:to]
	}
	if box.starts.Load() == nil {
		starts := Allocate[int32](x.Position, box.characters+1)[:0]
		for start := range box.text {
			starts = append(starts, int32(start))
		}
		box.starts.Store(new(append(starts, int32(len(box.text)))))
	}
	starts := *box.starts.Load()
	return box.text[starts[from]:starts[to]]
}

// substring returns the character at an index, or those that a range chooses.
func (x *Indexing) substring(text, position Value) Value {
	s, length := x.Position, Int(int64(text.Characters()))
	if !position.Is(RangeKind) {
		if !position.IsInt() || uint64(position.word) >= uint64(length.word) {
			position = s.offset(position, length)
		}
		character := x.between(text, int(position.word), int(position.word)+1)
		if character[0] >= utf8.RuneSelf {
			return s.NewString(character, nil)
		}
		return boxed(StringKind, &asciiStrings()[character[0]])
	}
	chosen := x.slice(position.Range(), length)
	var part []byte
	for i := range Clamped(chosen.count) {
		s.M.Poll()
		part = append(part, x.between(text, chosen.position(i), chosen.position(i)+1)...)
	}
	return s.NewString(string(part), nil)
}
