package lexer

// The tokens of units. Like Adjacent they depend on their neighbours, and never on which units exist. Each
// stands only where no other token could, so none of their words is reserved.

import "strings"

// phrase is what the scanner must know of the tokens before this one, beyond the kind of the last.
type phrase uint8

const (
	noPhrase      phrase = iota
	afterPercent         // "of" is a product
	afterTouching        // 5km, whose name may turn out to be a unit
	inTargets            // the units after "to", among which "in" is the inch
)

// follow notes the token that has just been scanned.
func (s *Scanner) follow(token *Token) {
	switch {
	case token.Kind == To, token.Kind == Unit && s.phrase == inTargets:
		s.phrase = inTargets
	case token.Kind == Unit && (token.Value == "%" || token.Value == "percent"):
		s.phrase = afterPercent
	case token.Kind == Name && s.previous == Adjacent:
		s.phrase = afterTouching
	default:
		s.phrase = noPhrase
	}
	s.previous = token.Kind
}

func endsOperand(kind Kind) bool {
	switch kind {
	case Number, String, Name, Superscript, True, False, Bang, Degree, RightParen, RightBracket, Unit:
		return true
	}
	return false
}

// scanAfterOperand scans a Unit, a To or the "of" of a percentage, if one stands here.
func (s *Scanner) scanAfterOperand(token *Token, touches bool) bool {
	if s.previous != To && !endsOperand(s.previous) {
		return false
	}
	switch char := s.peek(); {
	case char == '%' && (s.previous == To || s.atPercentSign(touches)):
		s.advance()
	case char == '°' || char == '℃' || char == '℉' || char == '1' && s.previous == To:
		if !s.unit() {
			return false
		}
	case !isLetter(char):
		return false
	default:
		if token.Kind = s.connective(); token.Kind != EOF {
			return true
		}
		if !s.mayHaveUnit() || !s.unit() {
			return false
		}
	}
	token.Kind, token.Value = Unit, canonicalName(s.scanned())
	if strings.HasPrefix(token.Value, "°") { // 20° C
		token.Value = "°" + strings.TrimLeftFunc(token.Value[len("°"):], isSpace)
	}
	return true
}

func (s *Scanner) mayHaveUnit() bool {
	return s.previous == Number || s.previous == RightParen || s.previous == Superscript || s.previous == Unit || s.previous == To
}

// connective scans "to", "in" or "of" if it is an operator here, and otherwise returns EOF.
func (s *Scanner) connective() Kind {
	ahead := *s
	kind := EOF
	switch word := ahead.nextWord(); {
	case word == "to" && s.previous != To:
		kind = To
	case word == "of" && s.phrase == afterPercent:
		kind = Star
	case word == "in" && s.phrase != inTargets:
		next := ahead.peekWord()
		if s.previous == Unit || s.previous == Degree || s.phrase == afterTouching {
			if isUnitWord(next) || ahead.atUnitSign() {
				kind = To
			}
		} else if s.previous == RightParen && next != "in" && (isUnitWord(next) || ahead.atUnitSign()) {
			kind = To
		}
	}
	if kind != EOF {
		s.pos = ahead.pos
	}
	return kind
}

// atPercentSign tells the "%" of 15% from the remainder, which a divisor must clearly follow.
func (s *Scanner) atPercentSign(touches bool) bool {
	ahead := *s
	ahead.advance()
	ahead.skipWhile(isSpace)
	next, isOf := ahead.peek(), strings.HasPrefix(s.text[ahead.pos:], "of ")
	word := ahead.nextWord()
	if s.previous != Number || !touches { // x% of 50, where "of" cannot be the divisor
		ahead.skipWhile(isSpace)
		return isOf && (isDigit(ahead.peek()) || ahead.peekWord() != "in" && isUnitWord(ahead.peekWord()))
	}
	switch kind := wordKind(word); {
	case word == "to":
		return isUnitWord(ahead.peekWord())
	case isOf, kind != Name && kind != True && kind != False:
		return true
	}
	return !isNameCharacter(next) && !strings.ContainsRune(".(√~", next)
}

// unit scans km, m/s^2 or J/(kg*K), and reports whether there was one.
func (s *Scanner) unit() bool {
	isReciprocal := s.got('1') // to 1/s
	if isReciprocal && s.peek() != '/' || !isReciprocal && !s.unitFactor() {
		s.pos = s.start
		return false
	}
	for end := s.pos; ; end = s.pos {
		sign := s.advance()
		if !(isProductSign(sign) || sign == '/') || !s.unitFactor() && (sign != '/' || !s.bracketedFactors()) {
			if s.pos = end; isReciprocal && end == s.start+1 {
				s.pos = s.start
			}
			return s.pos > s.start
		}
	}
}

// bracketedFactors scans the (kg*K) or (kg K) below a line.
func (s *Scanner) bracketedFactors() bool {
	if !s.got('(') {
		return false
	}
	for s.unitFactor() {
		if sign := s.advance(); !isProductSign(sign) && sign != ' ' {
			return sign == ')'
		}
	}
	return false
}

// unitFactor scans a word and its power. A word that is called, indexed or assigned to is a name.
func (s *Scanner) unitFactor() bool {
	ahead := *s
	switch char := ahead.peek(); {
	case char == '℃' || char == '℉':
		ahead.advance()
	case ahead.got('°'):
		if scale := ahead.peekWord(); scale == "C" || scale == "F" {
			ahead.nextWord()
		} else if s.previous != To {
			return false
		}
	case !isLetter(char) || !isUnitWord(ahead.nextWord()) || ahead.followsName():
		return false
	}
	ahead.unitPower()
	s.pos = ahead.pos
	return true
}

func (s Scanner) followsName() bool {
	s.skipWhile(isSpace)
	char := s.advance()
	return char == '(' || char == '[' || char == '=' && s.peek() != '='
}

// unitPower scans the ², ^2, **2 or ^(-2) of a unit, if there is one.
func (s *Scanner) unitPower() {
	if superscriptValue(s.peek()) != 0 {
		s.skipWhile(func(char rune) bool { return superscriptValue(char) != 0 })
		return
	}
	ahead := *s
	if ahead.operator() != Caret {
		return
	}
	bracketed := ahead.got('(')
	ahead.got('-')
	digits := ahead.pos
	ahead.skipWhile(isDigit)
	if ahead.pos > digits && !ahead.atDecimalPoint() && !isNameCharacter(ahead.peek()) && (!bracketed || ahead.got(')')) {
		s.pos = ahead.pos
	}
}

func isProductSign(char rune) bool { return char == '*' || char == '·' || char == '⋅' }

// isUnitWord excludes the reserved words, but for the inch.
func isUnitWord(word string) bool {
	return word != "" && word != "to" && (word == "in" || wordKind(word) == Name)
}

func (s Scanner) atUnitSign() bool {
	s.skipWhile(isSpace)
	return strings.ContainsRune("%°℃℉", s.peek())
}

// nextWord consumes any spaces and the word after them, which may be empty. peekWord consumes nothing.
func (s *Scanner) nextWord() string {
	s.skipWhile(isSpace)
	start := s.pos
	if isLetter(s.peek()) {
		s.skipWhile(isNameCharacter)
	}
	return canonicalName(s.text[start:s.pos])
}

func (s Scanner) peekWord() string { return s.nextWord() }
