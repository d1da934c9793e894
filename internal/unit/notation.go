package unit

// How units are written: km, m/s^2, J/(kg*K), kg·m²·s⁻¹.

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

// A Word is one name in the text of a unit, whether or not the table has it.
type Word struct {
	Text   string
	Offset int // in bytes
	Power  int // negative below the line
	// Loose is set for a factor like the K of J/kg*K, which may be above or below the line.
	Loose bool
}

const (
	raisedDigits = "⁰¹²³⁴⁵⁶⁷⁸⁹"
	raisedSigns  = "⁺⁻"
	productSigns = "*·⋅ "
)

// Words takes the text of a unit apart.
func Words(text string) ([]Word, error) {
	var words []Word
	rest := text
	take := func(prefix string) (found bool) {
		rest, found = strings.CutPrefix(rest, prefix)
		return found
	}
	below := take("1/")
	for divided, bracketed := below, below && take("("); ; {
		end := strings.IndexAny(rest+"/", productSigns+"/^()"+raisedDigits+raisedSigns)
		word := Word{Text: rest[:end], Offset: len(text) - len(rest), Loose: divided && !below}
		var ok bool
		if word.Power, rest, ok = cutPower(rest[end:]); !ok || end == 0 {
			break
		}
		if below {
			word.Power = -word.Power
		}
		words = append(words, word)
		bracketed = bracketed && !take(")")
		sign, size := utf8.DecodeRuneInString(rest)
		switch rest = rest[size:]; {
		case size == 0 && !bracketed:
			return words, nil
		case sign == '/' && !bracketed:
			below, divided, bracketed = true, true, take("(")
			continue
		case strings.ContainsRune(productSigns, sign) && (sign != ' ' || bracketed):
			below = bracketed
			continue
		}
		break
	}
	return nil, fault(fmt.Sprintf("%q is not written as a unit is, such as km, m/s^2 or J/(kg*K)", text))
}

// cutPower reads the ^2, **2, ^(-2) or ² that text may start with.
func cutPower(text string) (power int, rest string, ok bool) {
	var digits string
	if rest = strings.TrimLeft(text, raisedDigits+raisedSigns); rest != text {
		digits = strings.Map(lowered, text[:len(text)-len(rest)])
	} else if rest = strings.TrimPrefix(strings.TrimPrefix(text, "**"), "^"); rest == text {
		return 1, text, true
	} else if inner, found := strings.CutPrefix(rest, "("); found {
		if digits, rest, found = strings.Cut(inner, ")"); !found {
			return 0, "", false
		}
	} else {
		after := strings.TrimLeft(rest, "+-0123456789")
		digits, rest = rest[:len(rest)-len(after)], after
	}
	n, err := strconv.ParseInt(digits, 10, 16) // what is out of range comes back as the nearest, which is beyond MaxPower
	return int(n), rest, err == nil || n != 0
}

func lowered(char rune) rune {
	before, _, _ := strings.Cut(raisedDigits+raisedSigns, string(char))
	return rune("0123456789+-"[utf8.RuneCountInString(before)])
}

// Parse reads a unit. In a product or a power, °C and °F can only be differences, and become those.
func Parse(text string) (u Unit, err error) {
	words, err := Words(text)
	for _, word := range words {
		n := lookup(word.Text)
		switch {
		case n == nil && Readings(word.Text) != nil:
			return Unit{}, fault(fmt.Sprintf("ambiguous: %q may be %s", word.Text, strings.Join(Readings(word.Text), " or ")))
		case n == nil:
			return Unit{}, fault(fmt.Sprintf("unknown unit %q", word.Text))
		case word.Loose:
			return Unit{}, fault(fmt.Sprintf("ambiguous: %q may be above or below the line", word.Text))
		case n.zero != "" && (len(words) > 1 || word.Power != 1):
			n = lookup(n.of)
		case word.Text == "°":
			n = lookup("deg") // after a number the sign is an operator
		case word.Text == "%" && (len(words) > 1 || word.Power != 1):
			n = lookup("percent") // a program can write "%" only on its own
		}
		u = u.with(factor{n, word.Power})
		if err := u.checkPowers(); err != nil {
			return Unit{}, err
		}
	}
	return u, err
}

// ParseMixed reads one unit, or several with spaces between them: "h min s".
func ParseMixed(text string) (units []Unit, err error) {
	if u, err := Parse(text); err == nil || !strings.Contains(text, " ") || strings.TrimSpace(text) == "" {
		return []Unit{u}, err
	}
	for field := range strings.FieldsSeq(text) {
		u, err := Parse(field)
		if err == nil && units != nil {
			err = CheckMixed(units[len(units)-1], u)
		}
		if err != nil {
			return nil, err
		}
		units = append(units, u)
	}
	return units, nil
}

// Must is Parse for text that is known to be right.
func Must(text string) Unit {
	u, err := Parse(text)
	if err != nil {
		panic("unit: " + err.Error())
	}
	return u
}

// String spells u so that Parse reads it back.
func (u Unit) String() string {
	words := make([]Word, len(u.factors))
	for i, f := range u.factors {
		words[i] = Word{Text: f.spelling, Power: f.power}
	}
	return Join(words)
}

// Join is the inverse of Words.
func Join(words []Word) string {
	var above, below, negative []string
	for _, word := range words {
		if word.Power >= 0 {
			above = append(above, raised(word.Text, word.Power))
		} else {
			below, negative = append(below, raised(word.Text, -word.Power)), append(negative, raised(word.Text, word.Power))
		}
	}
	switch {
	case above == nil || below == nil:
		return strings.Join(append(above, negative...), "*")
	case len(below) == 1:
		return strings.Join(above, "*") + "/" + below[0]
	}
	return strings.Join(above, "*") + "/(" + strings.Join(below, "*") + ")"
}

// Detach spells a unit without some of its words, and then those as factors of their own: "N / m".
func Detach(words []Word, isApart func(Word) bool) string {
	var apart string
	for _, word := range words {
		if isApart(word) && word.Power < 0 {
			apart += " / " + raised(word.Text, -word.Power)
		} else if isApart(word) {
			apart += " * " + raised(word.Text, word.Power)
		}
	}
	return strings.TrimSpace(Join(slices.DeleteFunc(slices.Clone(words), isApart)) + apart)
}

// IsNotation reports whether word is one of the ways to print an integer that may follow "to" in place of a unit.
func IsNotation(word string) bool { return word == "hex" || word == "bin" || word == "oct" }

func raised(word string, power int) string {
	if power == 1 {
		return word
	}
	return word + "^" + strconv.Itoa(power)
}

// Suffix returns u as it is written after a number.
func (u Unit) Suffix() string {
	if text := u.String(); text != "%" {
		return " " + text
	}
	return "%"
}
