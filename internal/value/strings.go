package value

import (
	"sync"
	"unicode/utf8"
	"unsafe"
)

// A stringBox holds a string with its length, so that asking for that in a loop costs nothing.
type stringBox struct {
	text       string
	characters int
}

func String(s string) Value { return boxed(StringKind, &stringBox{s, utf8.RuneCountInString(s)}) }

// Characters returns the length of a string, and may be used only on one.
func (v Value) Characters() int { return v.stringBox().characters }

func joinStrings(s Site, x, y Value) Value {
	front, back := x.Text(), y.Text()
	s.ReserveText(len(front) + len(back))
	box, room := newStringBox(len(front) + len(back))
	if room == nil {
		box.text = front + back
	} else {
		copy(room[copy(room, front):], back)
	}
	box.characters = x.Characters() + y.Characters()
	if back != "" && !utf8.RuneStart(back[0]) { // a host's broken text may join up
		box.characters = utf8.RuneCountInString(box.text)
	}
	return boxed(StringKind, box)
}

// newStringBox allocates a short text together with its box. The caller fills the room, or sets the text if there is none.
func newStringBox(bytes int) (box *stringBox, room []byte) {
	type withRoom struct {
		stringBox
		room [24]byte
	}
	if bytes > len(withRoom{}.room) {
		return new(stringBox), nil
	}
	both := new(withRoom)
	both.text = unsafe.String(&both.room[0], bytes)
	return &both.stringBox, both.room[:bytes]
}

// asciiStrings holds the commonest strings of one character, so that a loop over a text allocates nothing.
var asciiStrings = sync.OnceValue(func() (all *[utf8.RuneSelf]stringBox) {
	all = new([utf8.RuneSelf]stringBox)
	for c := range all {
		all[c] = stringBox{string(rune(c)), 1}
	}
	return all
})

// characters is where the characters of a string start. It is kept from one use of an index to the next,
// so that a loop over a long string does not count from its start each time.
type characters struct {
	of     Value
	starts []int32 // with the end last
	ascii  *[utf8.RuneSelf]stringBox
}

// character returns the bytes of character i.
func (x *Indexing) character(text Value, i int) string {
	box, c := text.stringBox(), &x.characters
	if box.characters == len(box.text) {
		return box.text[i : i+1]
	}
	if c.of != text {
		starts := Allocate[int32](x.Position, box.characters+1)[:0]
		for start := range box.text {
			starts = append(starts, int32(start))
		}
		c.of, c.starts = text, append(starts, int32(len(box.text)))
	}
	return box.text[c.starts[i]:c.starts[i+1]]
}

// substring returns the character at an index, or those that a range chooses.
func (x *Indexing) substring(text, position Value) Value {
	s, length := x.Position, Int(int64(text.Characters()))
	if !position.Is(RangeKind) {
		if !position.IsInt() || uint64(position.word) >= uint64(length.word) {
			position = s.offset(position, length)
		}
		character := x.character(text, int(position.word))
		if character[0] >= utf8.RuneSelf {
			return s.NewString(character, nil)
		}
		if x.characters.ascii == nil {
			x.characters.ascii = asciiStrings()
		}
		return boxed(StringKind, &x.characters.ascii[character[0]])
	}
	chosen := x.slice(position.Range(), length)
	var part []byte
	for i := range Clamped(chosen.count) {
		s.M.Poll()
		part = append(part, x.character(text, chosen.position(i))...)
	}
	return s.NewString(string(part), nil)
}
