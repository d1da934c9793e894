package habits

const (
	blockMessage     = `a block goes between "{" and "}"`
	loopMessage      = `a loop is written "for name in first..last { … }", or with a list after "in"`
	functionMessage  = `a function is written "fn name(x) { … }", without types`
	commentMessage   = `comments start with "#"`
	compareMessage   = `calc has no "$W": to compare, write `
	inlineMessage    = `a function is written "f(x) = …", or "x => …" where it needs no name`
	spreadsheetRules = `this is a spreadsheet's formula: calc's names are in lower case, "," separates arguments, and a choice is "condition ? a : b"`
	methodMessage    = `calc has no methods: "$M" is written as a function of the value`
)

// table lists the habits. Where two fit, the earlier is tried first.
var table = [...]habit{
	// Comments and documentation.
	{"W=//|% R", commentMessage + `: "$W" is an operator`, "", lineComment},
	{"START W=--|'|REM|rem R", commentMessage, "", lineComment},
	{"START R", commentMessage + `, and a string ends on its line`, "", docstring},

	// Functions.
	{"START W=def|func|fun|sub|fn|function N ( R )", functionMessage, "", function},
	{"START function|fn M = N ( R )", functionMessage + `, and "return" gives its result`, "", matlabFunction},
	{"START function [ Q ] = N ( R )", functionMessage + `, and "return" gives its result`, "", matlabFunction},
	{"START TYPE N ( R )", functionMessage, "", function},
	{"START R N = function|fn ( Q )", functionMessage, "", namedInline},
	{"START R N = ( Q ) =>|->", inlineMessage, "", namedInline},
	{"START R N = Q =>|->", inlineMessage, "", namedInline},
	{"START R N = lambda Q :", inlineMessage, "", namedInline},
	{"START R N = @ ( Q )", inlineMessage, "", namedInline},
	{"lambda N :", inlineMessage, "$N =>", nil},
	{"@ ( N )", inlineMessage, "$N =>", nil},
	{"VALUE ( N ) ->", inlineMessage, "$N =>", nil},
	{"VALUE function|fn ( N ) { W?=return A V?=; }", inlineMessage, "$N => $A", nil},
	{"N => { return A V?=; }", inlineMessage, "$N => $A", nil},
	{"VALUE N -> A", inlineMessage, "$N => $A", isArgument},
	{"lambda R : A", "a function without a name has one parameter", "", withoutFix("f", `define it first, as in f(a, b) = a + b`)},
	{"( N , R ) => A", "a function without a name has one parameter", "", withoutFix("f", `define it first, as in f(a, b) = a + b`)},

	// Loops and blocks.
	{"START for ( R ; Q ; P )", loopMessage, "", countingLoop},
	{"START for ( N in A : B )", loopMessage, "", header("for $N in $A..$B")},
	{"START X . forEach ( V?=function|fn W?=( N U?=) T?==> R ) END", loopMessage, "", forEach},
	{"START for|foreach ( R N of|in|: A )", loopMessage, "", header("for $N in $A")},
	{"START for N , M in enumerate ( A )", "a loop has one variable", "", enumeration},
	{"START for N , M in zip ( A , B )", "a loop has one variable", "", pairedLoop},
	{"START for N in range ( R )", blockMessage + `, and a range includes both its ends`, "", pythonRange},
	{"START for N =|in A : B : C", loopMessage, "", header("for $N in range($A, $C, $B)")},
	{"START for N =|in A : B", loopMessage, "", matlabLoop},
	{"START for|For|FOR N =|:=|from A ,|to|To|TO B ,|step|Step|STEP|by C", loopMessage, "", header("for $N in range($A, $B, $C)")},
	{"START for|For|FOR N =|:=|from A ,|to|To|TO B", loopMessage, "", header("for $N in $A..$B")},
	{"START for N =|of|: A", loopMessage, "", header("for $N in $A")},
	{"START for N in A", blockMessage, "", block},
	{"START W=if|while A", blockMessage, "", block},
	{"else if A", blockMessage, "", block},
	{"START W=elif|elsif|elseif A", `"$W" is not a keyword: did you mean "else if"?`, "", header("else if $A")},
	{"START else", blockMessage, "", block},
	{"START do {", `calc has no "do": a loop that tests last is "while true" with a "break"`, "", doWhile},
	{"START W=switch|match|try|class|with|except|finally|catch|struct R V=:|{ END", `calc has no "$W"`, "", foreignBlock},

	// Statements.
	{"START W=import|from|using|require|package|include N R END", `calc has no "$W": every built-in is always there`, "", removeLine},
	{"START W=global|nonlocal N R END", `calc has no "$W": a name that a function assigns to is its own`, "", withoutFix("", "return the value, or keep it in a list")},
	{"START W=clear|close|format|hold|clc N END", `calc has no "$W" command`, "", removeLine},
	{"START TYPE R END", `calc has no "$T": a variable is made by assigning to it`, "", declaration},
	{"START N : M R =", "a variable has no declared type", "$N =", nil},
	{"START X , R = Q END", "one statement assigns to one name", "", tupleAssignment},
	{"START [ X , R ] = [ Q ] END", "one statement assigns to one name", "", tupleAssignment},
	{"START X = Y = R END", "one statement assigns to one name", "", chainedAssignment},
	{"return A , R END", "a function returns one value, which may be a list", "return [$A, $R]", nil},
	{"START N = A , R END", "a list needs brackets", "$N = [$A, $R]", isTuple},
	{"VALUE ( A , R )", `a list is written in "[ ]"`, "[$A, $R]", isTuple},
	{"START X ++ END", `calc has no "++": to count up, write "+= 1"`, "$X += 1", nil},
	{"START X -- END", `calc has no "--": to count down, write "-= 1"`, "$X -= 1", nil},
	{"START X **=|^= A END", `there is no assignment operator for a power`, "$X = $X ^ $(A)", nil},
	{"START X W=<<|>>|& = A END", `there is no assignment operator for "$W"`, "$X = $X $W $(A)", nil},
	{"START X | = A END", `there is no assignment operator for "|"`, "$X = $X | $(A)", nil},
	{"W=:=", `calc has no ":=": to assign, write "="`, "=", nil},
	{"START W=print|Print|PRINT|puts|echo|disp|println R END", `"print" is a function, and needs brackets`, "print($R)", hasArguments},
	{"START assert R END", `"assert" is a function, and needs brackets`, "assert($R)", hasArguments},
	{"START W=raise|throw N R END", `calc has no "$W"`, "", withoutFix("x", `stop a program with assert(condition, "why")`)},
	{"START W=in|if|else|for|fn|while|return|break|continue|and|or|not|xor|mod|true|false V==|+=|-=|*=", `"$W" is a keyword, and cannot be used as a name`, "", withoutFix("x $V")},

	// Spreadsheets and money.
	{"START R", spreadsheetRules, "", formula},
	{"W=$|€|£|¥|₹ K", `calc has no currencies, and thousands are grouped with "_"`, "", money},
	{"K W=$|€|£|¥|₹", `calc has no currencies, and thousands are grouped with "_"`, "", money},

	// Lists and ranges.
	{"VALUE [ R ]", `the items of a list are separated by ",", and a matrix is a list of rows`, "", matrix},
	{"VALUE { R }", `a list is written in "[ ]", and "( )" group an expression`, "", braces},
	{"X [ :: -1 ]", `a list is reversed by a function`, "reverse($X)", nil},
	{"X [ R : Q ]", `a slice is written "xs[first..last]", counts from 0 and includes both ends`, "", slice},
	{"X [ A , B ]", "an index is one value: each level of a nested list takes its own brackets", "$X[$A][$B]", isIndexPair},
	{"K : J", `calc has no times of day, and a ratio or a range is written without ":"`, "", clockTime},
	{"A : B : C", `a range with a step is "range(first, last, step)"`, "range($A, $C, $B)", isColonRange},
	{"A : B", `a range is written "first..last"`, "$A..$B", isColonRange},

	// Calls and members.
	{"N ( R )", "", "", keywordArguments},
	{"console.log|console.info|System.out.println|System.out.print|fmt.Println|Console.WriteLine|document.write", `the function that prints is "print"`, "print", nil},
	{"Math|math|np|numpy|cmath|statistics . pow|power ( A , B )", `a power is written with "^"`, "$<$(A)^$(B)$>", nil},
	{"W=Math|math|np|numpy|cmath|statistics|random|Number . M", `calc has no modules: built-ins are used without "$W."`, "", moduleMember},
	{"X . reduce ( ( N , M ) => A W?=, V?=0 )", `calc has no methods: a list is added up by "sum"`, "sum($X)", addsItsParameters},
	{"X . M ( R )", methodMessage, "", method},
	{"X . length|size|Length|Count", `the length of a list or a string is "len"`, "len($X)", nil},
	{"X . M", `calc has no members such as ".$M"`, "", isMember},
	{"VALUE mod ( A , B )", `"mod" is an operator, and stands between its operands`, "$<$(A) mod $(B)$>", nil},
	{"VALUE xor ( A , B )", `"xor" is an operator, and stands between its operands`, "$<$(A) xor $(B)$>", nil},
	{"( int|long ) X", `calc has no casts: "trunc" drops a fraction`, "trunc($X)", nil},
	{"( double|float ) X", `calc has no casts: every division is exact`, "$X", nil},
	{"f S", `calc has no f-strings: join strings with "+" and "str"`, "", interpolation},

	// Operators.
	{"A if B else C", `a choice between values is written "condition ? a : b"`, "", conditional},
	{"VALUE if A then B else C", `a choice between values is written "condition ? a : b"`, "$<$A ? $B : $C$>", nil},
	{"W====", compareMessage + `"=="`, "==", nil},
	{"W=!==|<>|~=|=/=", compareMessage + `"!="`, "!=", nil},
	{"W==<", compareMessage + `"<="`, "<=", nil},
	{"X is not", `calc has no "is": to compare, write "!="`, "$X !=", nil},
	{"X is Y", `calc has no "is": to compare, write "=="`, "$X == $Y", inCondition},
	{"X W?=not in Y", `"in" belongs to loops, and does not test whether a list holds a value`, "", membership},
	{"VALUE ! X", `"!" is the factorial: to negate a condition, write "not"`, "", negation},
	{"= END", `no "=" is needed to get a result: "=" assigns to a name`, "", isCalculation},
	{"=", `"=" assigns, and cannot stand here: to compare, write "=="`, "", equality},
	{"W=.*|./|.^", `calc has no "$W": operators do not spread over lists`, "", withoutFix("*", "use a comprehension, such as [x^2 for x in xs]")},
	{"K ... END", `a recurring decimal is written as a fraction, such as 1/3`, "", recurringDecimal},
	{"X W=++|-- V=)|]|,", `calc has no "$W": an expression changes no variable`, "", withoutFix("$X $V", `count in a statement of its own, with "+= 1" or "-= 1"`)},
	{"... END", `a line is continued by "\", or by ending it with an operator`, `\`, standsApart},
	{"X W=div|plus|minus|times|over Y", `"$W" is a name, and no operator`, "", wordOperator},
	{"X choose Y", `"choose" is a name, and no operator`, "binomial($X, $Y)", nil},
	{"VALUE not A", `"not" binds more loosely than the operator before it`, "(not $A)", isLooseNot},

	// Handwriting and typesetting.
	{"K ° J R", `minutes and seconds of arc are written as fractions of a degree`, "", sexagesimal},
	{"K R", `feet and inches are written "ft" and "in"`, "", feetAndInches},
	{"K N M", `a product is implied only where its factors touch, as in 2x`, "", spacedProduct},
	{"K J / X", `a mixed number is written as a sum`, "", mixedNumber},
	{"K W=½|⅓|⅔|¼|¾|⅛", `a mixed number is written as a sum`, "", mixedNumber},
	{"K R", "", "", groupedDigits},
	{"W=sin|cos|tan|sinh|cosh|tanh ^-1|⁻¹|^(-1)|^{-1} X", `the inverse of "$W" is "a$W"`, "", inverseFunction},
	{"W=sin|cos|tan|sinh|cosh|tanh|ln V=²|³|^2|^3 X", `the power of a call is written after its brackets`, "", raisedFunction},
	{"VALUE | A |", `"|" is the bitwise or: the absolute value is "abs"`, "abs($A)", nil},
	{"X W=x|X Y", `"$W" is a name: to multiply, write "*"`, "$X * $Y", nil},
	{`\frac { A } { B }`, `calc does not read LaTeX`, "$<$(A)/$(B)$>", nil},
	{`\sqrt { A }`, `calc does not read LaTeX`, "sqrt($A)", nil},
	{`\cdot|\times`, `calc does not read LaTeX`, "*", nil},
	{`\ W=pi|sin|cos|tan|ln|exp`, `calc does not read LaTeX`, "$W", nil},
	{"± X", `calc has no "±"`, "", withoutFix("+ $X", "work out each sign on its own, or put both in a list")},
	{"N X", `missing brackets: a function is called as "$N(…)"`, "", bareCall},
}
