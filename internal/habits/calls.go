package habits

// Calls, methods and modules.

import (
	"slices"
	"strings"

	"calc/internal/fix"
	"calc/lexer"
)

// definedParameters returns the parameters of a function that the program defines.
func (s *scene) definedParameters(name string) (names []string, found bool) {
	file := "\n" + s.file
	for _, before := range []string{"fn ", "def ", "function ", "\n"} {
		_, rest, _ := strings.Cut(file, before+name+"(")
		list, after, closed := strings.Cut(rest, ")")
		if !closed || before == "\n" && !strings.HasPrefix(strings.TrimLeft(after, " "), "= ") {
			continue
		}
		for parameter := range strings.SplitSeq(list, ",") {
			parameter, _, _ = strings.Cut(strings.ReplaceAll(parameter, ":", "="), "=")
			names = append(names, strings.TrimSpace(parameter))
		}
		return names, true
	}
	return nil, false
}

// builtinParameters has the names that Python gives to the parameters of calc's functions.
const builtinParameters = "round=number,ndigits|round=x,places|round=x,digits|round=x,decimals|fixed=x,places|log=x,base|sort=xs,key|root=x,n"

// keywordArguments puts arguments in their places, if it is known which those are.
func keywordArguments(m *match) bool {
	arguments := m.split(m.hole('R'), lexer.Comma)
	isNamed := func(r run) bool { return m.is(r.from, lexer.Name) && m.is(r.from+1, lexer.Assign) && r.to > r.from+2 }
	first := slices.IndexFunc(arguments, isNamed)
	if first < 0 || m.found != arguments[first].from+1 && m.found != arguments[first].from || m.is(m.start-1, lexer.Fn) {
		return false
	}
	m.Span = m.span(run{arguments[first].from, arguments[first].from + 2})
	m.Message = `arguments go by position, so "` + m.typed(arguments[first].from) + `" cannot be given by name`
	var lists [][]string
	if defined, found := m.definedParameters(m.text('N')); found {
		lists = append(lists, defined)
	}
	for pair := range strings.SplitSeq(builtinParameters, "|") {
		if names, found := strings.CutPrefix(pair, m.text('N')+"="); found {
			lists = append(lists, strings.Split(names, ","))
		}
	}
	for _, r := range arguments[first:] {
		if !isNamed(r) {
			return false
		}
		m.StandIn = append(m.StandIn, fix.Delete(lexer.Span{Start: m.token(r.from).Start, End: m.token(r.from + 2).Start}))
	}
	for _, names := range lists {
		var edits []lexer.Edit
		for place := first; place < min(len(arguments), len(names)); place++ {
			given := slices.IndexFunc(arguments, func(r run) bool { return isNamed(r) && m.typed(r.from) == names[place] })
			if given == place {
				edits = append(edits, m.StandIn[place-first])
			} else if given >= 0 {
				edits = append(edits, fix.Replace(m.span(arguments[place]), m.slice(run{arguments[given].from + 2, arguments[given].to})))
			}
		}
		if len(edits) == len(arguments)-first {
			m.offerEdits("write", edits...)
			break
		}
	}
	m.Doubtful = len(m.Fixes) == 0
	if len(m.Fixes) == 0 && !m.touches(arguments[first].from+1) && len(arguments) == first+1 && len(lists) == 0 && m.text('N') != "print" {
		return false // with spaces around it, the "=" is more likely a comparison
	}
	return true
}

// sharedNames are the same in calc and in the modules of other languages.
const sharedNames = "pi|tau|e|abs|sign|floor|ceil|trunc|round|gcd|lcm|isqrt|sqrt|cbrt|exp|log2|log10|log1p|expm1|hypot|sin|cos|tan|asin|acos|atan|atan2|" +
	"sinh|cosh|tanh|asinh|acosh|atanh|degrees|radians|min|max|sum|prod|mean|median|stdev|pstdev|variance|pvariance|gamma|erf|erfc|perm|" +
	"random|randint|seed|sort|dot|cross|cumsum"

func moduleMember(m *match) bool {
	name, known := lookUp(m.text('M'), "PI=pi|E=e|log=ln|fabs=abs|comb=binomial|fsum=sum|lgamma=lngamma|arcsin=asin|arccos=acos|arctan=atan|"+
		"arctan2=atan2|average=mean|fmean=mean|std=pstdev|array=list|Sqrt=sqrt|Abs=abs|Max=max|Min=min|Floor=floor|Pi=pi")
	arguments := run{m.end + 1, m.skip(m.end) - 1}
	switch {
	case m.text('M') == "factorial" && m.is(m.end, lexer.LeftParen) && arguments.to > arguments.from:
		m.holes[0], m.end = arguments, arguments.to+1
		m.offer("write", "$(A)!")
	case among(m.text('M'), sharedNames), name == "ln" && m.has(arguments, lexer.Comma):
		m.offer("write", "$M")
	case known:
		m.offer("write", name)
	default:
		m.StandIn = m.edits("$M")
	}
	return true
}

func method(m *match) bool {
	name, count := m.text('M'), len(m.split(m.hole('R'), lexer.Comma))
	if meant, known := lookUp(name, "append=push|add=push|push_back=push|size=len|length=len|toFixed=fixed|toString=str|sorted=sort|std=pstdev"); known {
		name = meant
	}
	m.Span = m.span(run{m.hole('X').to, m.hole('M').to})
	isStatement := m.startsStatement(m.start) && m.endsStatement(m.end)
	switch {
	case count == 1 && among(name, "push|fixed|round|dot"):
		m.offer("write", name+"($X, $R)")
	case count == 1 && among(name, "map|filter"):
		m.offer("write", name+"($R, $X)")
	case count == 1 && name == "extend" && isStatement:
		m.offer("write", "$X += $R")
	case count == 1 && name == "concat":
		m.offer("write", "$<$X + $R$>")
	case count == 0 && among(name, "sort|reverse") && isStatement:
		m.offer("write", "$X = "+name+"($X)")
	case count == 0 && among(name, "pop|len|str|sort|reverse|sum|mean|min|max|prod|abs|sqrt|round|floor|ceil|pstdev"):
		m.offer("write", name+"($X)")
	case count == 0 && name == "copy":
		m.offer("write", "list($X)")
	case count == 1 && among(name, "includes|contains"):
		item := m.unusedName("item")
		m.offer("write", "any(["+item+" == $(R) for "+item+" in $X])")
	default:
		m.Message = m.expand(`calc has no methods such as ".$M"`)
	}
	if m.StandIn = m.edits("f($X, $R)"); len(m.Fixes) > 0 && name != m.text('M') {
		m.Message = m.expand(`calc has no methods: ".$M" is the function "` + name + `"`)
	}
	return m.found == m.hole('X').to
}

func isMember(m *match) bool {
	m.StandIn = m.edits("$X")
	return m.found == m.hole('X').to && !m.is(m.end, lexer.LeftParen)
}

func isArgument(m *match) bool {
	return m.is(m.start-1, lexer.LeftParen, lexer.Comma) && m.mentions(m.hole('A'), m.text('N'))
}

// bareCall is sqrt 2, or sin 30°.
func bareCall(m *match) bool {
	name := m.text('N')
	if m.found != m.start+1 {
		return false
	}
	if _, isDefined := m.definedParameters(name); !isDefined && (among(name, "pi|tau|e") || !among(name, sharedNames+"|ln|log|len|str|isprime|factor")) {
		return false
	}
	if m.is(m.end-1, lexer.Number) && m.is(m.end, lexer.Name) && m.touches(m.end) { // sin 2x
		m.end++
		m.holes['X'-'A'].to++
	}
	m.Span, m.Doubtful = m.token(m.found).Span, true
	m.offer("to call a function", "$N($X)")
	if ends := m.expressionEnds(m.found); m.is(m.end, lexer.Star, lexer.Slash, lexer.Caret, lexer.Plus, lexer.Minus) && len(ends) > 1 {
		m.end, m.holes['X'-'A'].to = ends[1], ends[1]
		m.offer("to take in more", "$N($X)")
	} else if m.is(m.start-1, lexer.LeftParen, lexer.Comma) && m.is(m.end, lexer.Comma) {
		m.offer("for two items", "$N, $X")
	} else if among(name, "min|max|sum|prod|mean|len|factor|sign") {
		m.offer("to multiply", "$N * $X")
	}
	return true
}

// interpolation joins the pieces of Python's f"x is {x}".
func interpolation(m *match) bool {
	text := m.text('S')
	if !m.touches(m.start+1) || len(text) < 2 {
		return false
	}
	m.StandIn = m.edits("$S")
	var pieces []string
	for rest := text[1 : len(text)-1]; rest != ""; {
		literal, after, opens := strings.Cut(rest, "{")
		if literal != "" {
			pieces = append(pieces, `"`+literal+`"`)
		}
		var field string
		if field, rest, _ = strings.Cut(after, "}"); !opens {
			break
		}
		value, format, _ := strings.Cut(field, ":")
		if places := strings.Trim(format, ".f"); format == "" {
			pieces = append(pieces, "str("+value+")")
		} else if format == "."+places+"f" {
			pieces = append(pieces, "fixed("+value+", "+places+")")
		} else {
			return true
		}
	}
	m.offer("write", "$<"+verbatim(strings.Join(pieces, " + "))+"$>")
	return true
}

func addsItsParameters(m *match) bool {
	return strings.ReplaceAll(m.text('A'), " ", "") == m.expand("$N+$M")
}
