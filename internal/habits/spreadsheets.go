package habits

import (
	"slices"
	"strings"

	"calc/internal/fault"
	"calc/internal/fix"
	"calc/lexer"
)

// Spreadsheets' functions: those that have another name in calc, and those that are operators.
const (
	renamedFunctions = "AVERAGE=mean|PRODUCT=prod|COUNT=len|INT=floor|COMBIN=binomial|LN=ln|LOG=log10|VAR=variance|LEN=len|PERCENTILE=quantile"
	infixFunctions   = "AND=and|OR=or|MOD=mod|POWER=^|QUOTIENT=//"
)

// translation collects the edits that turn a formula into calc.
type translation struct {
	*match
	changes   []lexer.Edit
	functions int  // how many of a spreadsheet's it has met
	unknown   bool // it has met something that calc lacks
}

// formula translates the expression that holds the fault, if that starts with "=" or calls a spreadsheet's function.
func formula(m *match) bool {
	t, from := &translation{match: m}, m.start
	switch {
	case m.is(from, lexer.Assign) && !m.endsStatement(from+1) && !m.endsStatement(from+2):
		t.replace(lexer.Span{Start: m.token(from).Start, End: m.token(from + 1).Start}, "")
		from++
	case m.is(from, lexer.Name) && isAssignment(m.token(from+1).Kind):
		from += 2
	case m.is(from, lexer.Name) && m.is(from+1, lexer.LeftParen) && m.is(m.skip(from+1), lexer.Assign) && m.found > m.skip(from+1):
		from = m.skip(from+1) + 1
	}
	end := from
	for end >= 0 && !m.endsStatement(end) && !m.is(end, lexer.LeftBrace) {
		end = m.skip(end)
	}
	if end < m.found {
		return false
	}
	m.start, m.end = from, end
	t.expression(run{from, end}, false)
	if len(t.changes) == 0 || t.functions == 0 && !m.is(from-1, lexer.Assign) || t.functions == 0 && !m.startsStatement(from-1) {
		return false
	}
	slices.SortStableFunc(t.changes, func(a, b lexer.Edit) int { return int(a.Start - b.Start) })
	m.Span = lexer.Span{Start: t.changes[0].Start, End: m.token(end - 1).End}
	if t.functions == 0 {
		m.Message = `a formula needs no "=" in front`
	}
	if m.StandIn = []lexer.Edit{fix.Replace(m.Span, "x")}; t.unknown {
		m.StandIn[0].Start = min(m.Start, m.token(from).Start)
		m.Help = []string{"there are no cells: put their values in a list, such as [1, 2, 3]"}
	} else {
		m.offerEdits("write", t.changes...)
	}
	return true
}

func (t *translation) replace(span lexer.Span, text string) {
	if t.source.Slice(span) != text {
		t.changes = append(t.changes, fix.Replace(span, text))
	}
}

func (t *translation) expression(r run, inFunction bool) {
	for i := r.from; i < r.to; i++ {
		switch typed := t.typed(i); {
		case t.is(i+1, lexer.LeftParen) && t.skip(i+1) > 0 && t.call(i, r):
			i = t.skip(i+1) - 1
		case t.literalEnd(i, "<>") > 0:
			t.replace(t.span(run{i, i + 2}), "!=")
			i++
		case typed == "=" && inFunction:
			t.replace(t.token(i).Span, "==")
		case typed == "TRUE" || typed == "FALSE":
			t.replace(t.token(i).Span, strings.ToLower(typed))
		case typed == "&" && (t.is(i-1, lexer.String) || t.is(i+1, lexer.String)):
			t.replace(t.token(i).Span, "+")
		case typed == ":" && t.is(i-1, lexer.Name) && t.touches(i) && t.touches(i+1):
			t.unknown = true
		}
	}
}

// call translates the call at tokens[name], and reports whether it is a spreadsheet's.
func (t *translation) call(name int, within run) bool {
	typed, end := t.typed(name), t.skip(name+1)
	inside, separator := run{name + 2, end - 1}, lexer.Comma
	if t.has(inside, lexer.Semicolon) {
		separator = lexer.Semicolon
	}
	arguments := t.split(inside, separator)
	open, between, shut := strings.ToLower(typed)+"(", []string{", "}, ")"
	infix, isInfix := lookUp(typed, infixFunctions)
	renamed, isRenamed := lookUp(typed, renamedFunctions)
	isChoice := strings.EqualFold(typed, "if") && len(arguments) == 3
	switch {
	case isChoice:
		open, between = "(", []string{" ? ", " : "}
	case typed != strings.ToUpper(typed) || !t.is(name, lexer.Name):
		return false
	case isInfix && len(arguments) > 1:
		open, between = "(", []string{" " + infix + " "}
	case typed == "NOT":
		open = "(not "
	case typed == "PI" && len(arguments) == 0:
		open, shut = "pi", ""
	case typed == "FACT":
		open, shut = "(", ")!"
	case isRenamed && (typed != "LOG" || len(arguments) == 1):
		open = renamed + "("
	case !isRenamed && !among(strings.ToLower(typed), sharedNames):
		return false
	}
	if isWhole := name == within.from && end == within.to; isWhole && open[0] == '(' && shut == ")" && (within.from == t.start || isChoice && t.endsChoice(within)) {
		open, shut = open[1:], ""
	}
	t.functions++
	from := t.token(name).Start
	for i, argument := range arguments {
		text := open
		if i > 0 {
			text = between[min(i, len(between))-1]
		}
		needsBrackets := isInfix && !among(typed, "AND|OR") && !t.isOperand(argument)
		if needsBrackets {
			text += "("
		}
		t.replace(lexer.Span{Start: from, End: t.token(argument.from).Start}, text)
		t.decimalCommas(argument, separator)
		t.expression(argument, true)
		if from = t.span(argument).End; needsBrackets {
			t.changes = append(t.changes, fix.Insert(from, ")"))
		}
	}
	if len(arguments) == 0 {
		shut = open + shut
	}
	t.replace(lexer.Span{Start: from, End: t.token(end - 1).End}, shut)
	return true
}

// endsChoice reports whether a run is the last argument of a call, where a nested choice needs no brackets.
func (t *translation) endsChoice(r run) bool {
	return t.is(r.to, lexer.RightParen) && !t.is(r.from-1, lexer.LeftParen)
}

// decimalCommas mends 0,5 in a formula whose arguments are separated by ";".
func (t *translation) decimalCommas(argument run, separator lexer.Kind) {
	for i := argument.from; separator == lexer.Semicolon && 0 <= i && i < argument.to; i = t.skip(i) {
		if t.is(i, lexer.Comma) && t.is(i-1, lexer.Number) && t.touches(i+1) {
			t.replace(t.token(i).Span, ".")
		}
	}
}

// money is $20,000 or 1.250,50 €. The sign shows that the commas belong to the number.
func money(m *match) bool {
	sign, number := m.span(m.hole('W')), m.digitRun(m.hole('K').from)
	m.Span = lexer.Span{Start: min(sign.Start, number.Start), End: max(sign.End, number.End)}
	text := m.source.Slice(number)
	last := strings.LastIndexAny(text, ".,")
	isDecimalComma := last >= 0 && text[last] == ',' && len(text)-last != 4
	if isDecimalComma {
		text = strings.NewReplacer(".", "_", ",", ".").Replace(text)
	}
	if !strings.ContainsAny(m.source.Slice(number), ", ") {
		m.Message = `calc has no currencies: write the amount without "` + m.text('W') + `"`
	}
	m.offerEdits("write", fix.Replace(m.Span, strings.NewReplacer(",", "_", " ", "_").Replace(text)))
	return m.fault.Kind == fault.Malformed || sign.Start > number.Start
}
