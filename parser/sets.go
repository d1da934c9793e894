package parser

import "calc/lexer"

// set is a set of token kinds, one bit for each. It is a struct because Go passes that in registers, and an array in memory.
type set struct{ low, high uint64 }

// setSize is the number of kinds that fit. Package lexer does not compile with more.
const setSize = 128

func setOf(kinds ...lexer.Kind) (s set) {
	for _, kind := range kinds {
		if kind < 64 {
			s.low |= 1 << kind
		} else {
			s.high |= 1 << (kind - 64)
		}
	}
	return s
}

func (s set) has(kind lexer.Kind) bool {
	word := s.low
	if kind >= 64 {
		word = s.high
	}
	return word&(1<<(kind%64)) != 0
}

// Union, difference and intersection.
func (s set) with(t set) set    { return set{s.low | t.low, s.high | t.high} }
func (s set) without(t set) set { return set{s.low &^ t.low, s.high &^ t.high} }
func (s set) within(t set) set  { return set{s.low & t.low, s.high & t.high} }

func (s set) kinds() []lexer.Kind {
	var kinds []lexer.Kind
	for kind := range lexer.Kind(setSize) {
		if s.has(kind) {
			kinds = append(kinds, kind)
		}
	}
	return kinds
}

// Single tokens that procedures add to their synchronizing sets.
var (
	endOfFile    = setOf(lexer.EOF)
	aName        = setOf(lexer.Name)
	aNumber      = setOf(lexer.Number)
	aUnit        = setOf(lexer.Unit)
	toOp         = setOf(lexer.To)
	comma        = setOf(lexer.Comma)
	question     = setOf(lexer.Question)
	colon        = setOf(lexer.Colon)
	arrow        = setOf(lexer.Arrow)
	forKeyword   = setOf(lexer.For)
	inKeyword    = setOf(lexer.In)
	elseKeyword  = setOf(lexer.Else)
	leftParen    = setOf(lexer.LeftParen)
	rightParen   = setOf(lexer.RightParen)
	rightBracket = setOf(lexer.RightBracket)
	leftBrace    = setOf(lexer.LeftBrace)
	rightBrace   = setOf(lexer.RightBrace)
)

// The operators of each level, from the loosest to the tightest.
var (
	assignOps = setOf(lexer.Assign, lexer.PlusAssign, lexer.MinusAssign, lexer.StarAssign,
		lexer.SlashAssign, lexer.SlashSlashAssign, lexer.PercentAssign)
	orOp        = setOf(lexer.Or)
	andOp       = setOf(lexer.And)
	notOp       = setOf(lexer.Not)
	compareOps  = setOf(lexer.Equal, lexer.NotEqual, lexer.Less, lexer.LessEqual, lexer.Greater, lexer.GreaterEqual)
	rangeOp     = setOf(lexer.DotDot)
	bitOrOp     = setOf(lexer.Bar)
	bitXorOp    = setOf(lexer.Xor)
	bitAndOp    = setOf(lexer.Ampersand)
	shiftOps    = setOf(lexer.ShiftLeft, lexer.ShiftRight)
	addOps      = setOf(lexer.Plus, lexer.Minus)
	divideOps   = setOf(lexer.Slash, lexer.SlashSlash, lexer.Percent)
	multiplyOps = divideOps.with(setOf(lexer.Star, lexer.Adjacent))
	prefixOps   = addOps.with(setOf(lexer.Tilde, lexer.Root))
	powerOp     = setOf(lexer.Caret)
	postfixOps  = setOf(lexer.Bang, lexer.Degree, lexer.Superscript, lexer.LeftBracket)
)

// FIRST sets: the tokens with which a rule can begin.
var (
	firstPrimary   = setOf(lexer.Number, lexer.String, lexer.True, lexer.False, lexer.Name, lexer.LeftParen, lexer.LeftBracket)
	firstUnary     = prefixOps.with(firstPrimary)
	firstExpr      = notOp.with(firstUnary)
	firstStatement = statementKeywords.with(firstExpr)
)

// Other groups of tokens.
var (
	statementKeywords = setOf(lexer.Fn, lexer.If, lexer.While, lexer.For, lexer.Return, lexer.Break, lexer.Continue)
	clauseKeywords    = setOf(lexer.For, lexer.If)
	separators        = setOf(lexer.Newline, lexer.Semicolon)
	statementEnds     = separators.with(rightBrace).with(endOfFile)
	openers           = setOf(lexer.LeftParen, lexer.LeftBracket)
	closers           = rightParen.with(rightBracket)
	operandEnds       = firstPrimary.with(postfixOps).without(openers).with(closers).with(aUnit)
	binaryOps         = question.with(colon).with(arrow).with(orOp).with(andOp).with(compareOps).with(rangeOp).
				with(bitOrOp).with(bitXorOp).with(bitAndOp).with(shiftOps).with(addOps).with(multiplyOps).with(powerOp)
)
