package parser

import "calc/lexer"

// set is a set of token kinds, one bit for each.
type set uint64

func setOf(kind lexer.Kind) set { return 1 << kind }

func (s set) has(kind lexer.Kind) bool { return s&(1<<(kind%64)) != 0 }

func (s set) kinds() []lexer.Kind {
	var kinds []lexer.Kind
	for kind := range lexer.Kind(64) {
		if s.has(kind) {
			kinds = append(kinds, kind)
		}
	}
	return kinds
}

// Single tokens that procedures add to their synchronizing sets.
const (
	endOfFile    set = 1 << lexer.EOF
	newline      set = 1 << lexer.Newline
	aName        set = 1 << lexer.Name
	comma        set = 1 << lexer.Comma
	question     set = 1 << lexer.Question
	colon        set = 1 << lexer.Colon
	inKeyword    set = 1 << lexer.In
	elseKeyword  set = 1 << lexer.Else
	leftParen    set = 1 << lexer.LeftParen
	rightParen   set = 1 << lexer.RightParen
	rightBracket set = 1 << lexer.RightBracket
	leftBrace    set = 1 << lexer.LeftBrace
	rightBrace   set = 1 << lexer.RightBrace
)

// The operators of each level, from the loosest to the tightest.
const (
	assignOps set = 1<<lexer.Assign | 1<<lexer.PlusAssign | 1<<lexer.MinusAssign | 1<<lexer.StarAssign |
		1<<lexer.SlashAssign | 1<<lexer.SlashSlashAssign | 1<<lexer.PercentAssign
	orOp       set = 1 << lexer.Or
	andOp      set = 1 << lexer.And
	notOp      set = 1 << lexer.Not
	compareOps set = 1<<lexer.Equal | 1<<lexer.NotEqual | 1<<lexer.Less | 1<<lexer.LessEqual |
		1<<lexer.Greater | 1<<lexer.GreaterEqual
	rangeOp     set = 1 << lexer.DotDot
	bitOrOp     set = 1 << lexer.Bar
	bitXorOp    set = 1 << lexer.Xor
	bitAndOp    set = 1 << lexer.Ampersand
	shiftOps    set = 1<<lexer.ShiftLeft | 1<<lexer.ShiftRight
	addOps      set = 1<<lexer.Plus | 1<<lexer.Minus
	divideOps   set = 1<<lexer.Slash | 1<<lexer.SlashSlash | 1<<lexer.Percent
	multiplyOps set = 1<<lexer.Star | divideOps | 1<<lexer.Adjacent
	prefixOps   set = addOps | 1<<lexer.Tilde | 1<<lexer.Root
	powerOp     set = 1 << lexer.Caret
	postfixOps  set = 1<<lexer.Bang | 1<<lexer.Degree | 1<<lexer.Superscript | 1<<lexer.LeftBracket
)

// FIRST sets: the tokens with which a rule can begin.
const (
	firstPrimary set = 1<<lexer.Number | 1<<lexer.String | 1<<lexer.True | 1<<lexer.False | aName |
		leftParen | 1<<lexer.LeftBracket
	firstUnary     = prefixOps | firstPrimary
	firstExpr      = notOp | firstUnary
	firstStatement = statementKeywords | firstExpr
)

// Other groups of tokens.
const (
	headerKeywords    set = 1<<lexer.Fn | 1<<lexer.If | 1<<lexer.While | 1<<lexer.For
	statementKeywords set = headerKeywords | 1<<lexer.Return | 1<<lexer.Break | 1<<lexer.Continue
	separators        set = newline | 1<<lexer.Semicolon
	statementEnds     set = separators | rightBrace | endOfFile
	lineEnds          set = newline | endOfFile
	openers           set = leftParen | 1<<lexer.LeftBracket
	closers           set = rightParen | rightBracket
	operandEnds       set = (firstPrimary|postfixOps)&^openers | closers
	binaryOps         set = question | colon | orOp | andOp | compareOps | rangeOp | bitOrOp | bitXorOp | bitAndOp |
		shiftOps | addOps | multiplyOps | powerOp
)
