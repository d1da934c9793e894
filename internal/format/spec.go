// Package format lays out numbers and text by the part of Python's format specification that concerns them.
package format

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/rivo/uniseg"

	"calc/internal/number"
)

// A Spec is what follows the colon in a place: [[fill]align][sign][z][#][0][width][group][.precision][type].
type Spec struct {
	fill           string
	align          byte
	sign           byte
	noNegativeZero bool
	alternate      bool
	zeros          bool
	width          int
	group          byte
	precision      int // negative if there is none
	kind           string
}

// A Piece of a template is some text and, unless it is the last, the place after that.
type Piece struct {
	Text  string
	Place string // as written, with its braces
	Value int    // which value goes there, from 0
	Spec  Spec
}

// Parse takes a template apart.
func Parse(template string) (pieces []Piece, err error) {
	var text strings.Builder
	numbered := 0
	for {
		i := strings.IndexAny(template, "{}")
		if i < 0 {
			if numbered > 0 && numbered < len(pieces) {
				return nil, errors.New("either every place has a number, as {0} does, or none has")
			}
			return append(pieces, Piece{Text: text.String() + template}), nil
		}
		text.WriteString(template[:i])
		if template = template[i:]; len(template) > 1 && template[1] == template[0] {
			text.WriteByte(template[0])
			template = template[2:]
			continue
		}
		end := 1 + strings.IndexAny(template[1:], "{}")
		if template[0] == '}' || end == 0 || template[end] == '{' {
			return nil, fmt.Errorf(`a "%c" has no partner; for the brace itself, write it twice`, template[0])
		}
		piece := Piece{Text: text.String(), Place: template[:end+1], Value: len(pieces)}
		which, spec, _ := strings.Cut(template[1:end], ":")
		if which != "" {
			position, err := strconv.ParseUint(which, 10, 31)
			if err != nil {
				return nil, fmt.Errorf("%.40s is no place: write {}, {0} or {:.2f}, and give the values after the template", piece.Place)
			}
			piece.Value, numbered = int(position), numbered+1
		}
		if piece.Spec, err = parseSpec(spec); err != nil {
			return nil, fmt.Errorf("in %.40s, %w", piece.Place, err)
		}
		pieces, template = append(pieces, piece), template[end+1:]
		text.Reset()
	}
}

func parseSpec(text string) (s Spec, err error) {
	const alignments = "<>^="
	take := func(choices string) (char byte) {
		if text != "" && strings.IndexByte(choices, text[0]) >= 0 {
			char, text = text[0], text[1:]
		}
		return char
	}
	takeCount := func(what string) int {
		rest := strings.TrimLeft(text, "0123456789")
		if len(rest) == len(text) {
			return -1
		}
		n, _ := strconv.Atoi(text[:len(text)-len(rest)]) // it saturates
		if text = rest; n > number.MaxDigits {
			err = fmt.Errorf("the %s is too large: the limit is %d", what, number.MaxDigits)
		}
		return n
	}
	if _, size := utf8.DecodeRuneInString(text); size < len(text) && strings.IndexByte(alignments, text[size]) >= 0 {
		s.fill, text = text[:size], text[size:]
	}
	s.align, s.sign = take(alignments), take("+- ")
	s.noNegativeZero, s.alternate, s.zeros = take("z") != 0, take("#") != 0, take("0") != 0
	s.width, s.group, s.precision = takeCount("width"), take(",_"), -1
	if take(".") != 0 {
		if s.precision = takeCount("precision"); s.precision < 0 {
			return s, errors.New("the point needs a number of digits after it")
		}
	}
	switch s.kind = text; s.kind {
	case "", "s", "f", "F", "e", "E", "g", "G", "%", "E3":
	case "d", "x", "X", "b", "o":
		if s.precision >= 0 {
			return s, errors.New("an integer cannot have a precision")
		}
		if s.group == ',' && s.kind != "d" {
			return s, errors.New(`digits in this base are grouped by "_"`)
		}
	default:
		return s, fmt.Errorf(`"%.20s" is no type: the order is fill, alignment, sign, #, 0, width, "," or "_", precision, and one of f e g E3 %% d x b o`, text)
	}
	if s.fill == "" && s.zeros {
		s.fill = "0"
	} else if s.fill == "" {
		s.fill = " "
	}
	return s, err
}

// NeedsNumbers reports whether s makes no sense for text.
func (s Spec) NeedsNumbers() bool {
	return s.kind != "" && s.kind != "s" || s.sign != 0 || s.alternate || s.group != 0 || s.align == '=' || s.noNegativeZero
}

// IsForText reports whether s has the type "s".
func (s Spec) IsForText() bool { return s.kind == "s" }

// IsPercent reports whether s has the type "%".
func (s Spec) IsPercent() bool { return s.kind == "%" }

// ChangesNumbers reports whether s does more to a number than to pad it.
func (s Spec) ChangesNumbers() bool { return s.NeedsNumbers() || s.precision >= 0 && !s.IsForText() }

// Inner returns s for a number inside a larger value, which is padded as a whole. Only a leading number gets a "+".
func (s Spec) Inner(leading bool) Spec {
	if s.width = 0; !leading {
		s.sign = 0
	}
	return s
}

// Text cuts text to the precision, and pads it.
func (s Spec) Text(text string) string {
	if s.precision >= 0 {
		text = truncate(text, s.precision)
	}
	return s.Pad(text, '<')
}

// Pad fills the width, as a terminal counts it. The alignment is the one to use if s has none.
func (s Spec) Pad(text string, align byte) string {
	if s.width <= 0 {
		return text
	}
	if s.align != 0 {
		align = s.align
	}
	room, before := max(s.width-uniseg.StringWidth(text), 0), 0
	switch align {
	case '^':
		before = room / 2
	case '>', '=':
		before = room
	}
	return s.filling(before) + text + s.filling(room-before)
}

func (s Spec) filling(cells int) string {
	each := max(uniseg.StringWidth(s.fill), 1)
	return strings.Repeat(s.fill, cells/each) + strings.Repeat(" ", cells%each)
}

// truncate keeps the whole characters that fit the width.
func truncate(text string, width int) string {
	for rest := text; rest != ""; {
		_, after, cells, _ := uniseg.FirstGraphemeClusterInString(rest, -1)
		if width -= cells; width < 0 {
			return text[:len(text)-len(rest)]
		}
		rest = after
	}
	return text
}
