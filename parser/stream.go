package parser

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"calc/ast"
	"calc/internal/fault"
	"calc/internal/repair"
	"calc/lexer"
)

// Need says why a [Stream] asks for a line.
type Need uint8

// The reasons to ask for a line.
const (
	NewStatement Need = iota // nothing is unfinished
	Continuation             // the statement so far is correct, but unfinished
	Remainder                // the statement has a mistake, and its other lines are wanted only to be passed over
)

// Stream parses input as it arrives, from a pipe or a prompt. It asks for a line only when it cannot go on without one.
type Stream struct {
	// Name is what messages call the input.
	Name string
	// ReadLine returns the next line, without its line break, or io.EOF. Any other error abandons the
	// unfinished statement: a prompt returns one when asked for a Remainder, so as not to keep its user waiting.
	ReadLine func(Need) (string, error)
	// Report receives the mistakes, in order.
	Report func(mistakes ...*lexer.Diagnostic)

	linesDone int
	faulty    int      // how many of its statements have had mistakes
	unused    []string // lines that were read to see where a statement ended, and lay after it
	ended     bool
	lastIf    ifState
}

// ifState says what a line that starts with "else" would belong to.
type ifState uint8

const (
	noIf ifState = iota
	openIf
	brokenIf
)

// Next returns the statements of the next line, with any lines that continue it. Lines with mistakes are reported
// and passed over. The error is io.EOF at the end, an error from ReadLine, or a [*lexer.Diagnostic] when a
// statement passes a limit and its end cannot be found. Next may be called again after an error.
func (s *Stream) Next() (*ast.Program, error) {
	for {
		program, err := s.parseLine()
		if err != nil || program != nil && len(program.Statements) > 0 {
			return program, err
		}
	}
}

func (s *Stream) takeLine(need Need) (string, error) {
	if len(s.unused) > 0 {
		line := s.unused[0]
		s.unused = s.unused[1:]
		return line, nil
	}
	if s.ended {
		return "", io.EOF
	}
	line, err := s.ReadLine(need)
	s.ended = err == io.EOF
	return line, err
}

// piece is the parse of one line of a stream, with the lines that continue it.
type piece struct {
	*parser
	stream *Stream
	faults []fault.Fault
	err    error // why reading was abandoned
}

// parseLine returns a nil program if the line has mistakes.
func (s *Stream) parseLine() (*ast.Program, error) {
	line, err := s.takeLine(NewStatement)
	if err != nil {
		return nil, err
	}
	source := lexer.NewSource(s.Name, line+"\n")
	source.LinesBefore = s.linesDone
	p := &piece{parser: newParser(source), stream: s}
	p.collect(&p.faults)
	p.readLine = p.readMore
	program, startsWithElse := p.parse()
	used := p.returnUnusedLines()

	if len(p.faults) > 0 || p.err != nil || startsWithElse && s.lastIf == brokenIf {
		isEcho := s.lastIf == brokenIf && strings.TrimSpace(line) == "{" // the block of a header that has been reported
		if s.lastIf = brokenIf; isEcho {
			return nil, p.err
		}
		return nil, p.reportRest(used+p.passOverBody(used), startsWithElse)
	}
	if count := len(program.Statements); count > 0 {
		s.lastIf = ifStateAfter(program.Statements[count-1])
	}
	return program, nil
}

func (p *piece) parse() (program *ast.Program, startsWithElse bool) {
	p.advance()
	if !p.at(elseKeyword) || p.stream.lastIf == noIf {
		return p.program(endOfFile), false
	}
	p.next()
	body := p.afterElse(endOfFile.with(separators).with(leftBrace))
	late := &ast.LateElse{Span: p.since(0), Body: body}
	if !p.at(statementEnds) {
		p.recoverStatement(endOfFile.with(separators))
	}
	program = p.program(endOfFile)
	program.Statements = slices.Insert(program.Statements, 0, ast.Stmt(late))
	return program, true
}

func (p *piece) readMore() bool {
	if p.stopped {
		return false
	}
	need := Continuation
	if len(p.faults) > 0 {
		need = Remainder
	}
	line, err := p.stream.takeLine(need)
	if err == nil && len(p.source.Text())+len(line) > lexer.MaxSourceBytes {
		err = p.diagnostic(lexer.Span{}, fmt.Sprintf("this statement is longer than the limit of %d bytes", lexer.MaxSourceBytes))
	}
	if err == nil {
		p.source.Append(line + "\n")
	} else if err != io.EOF {
		p.err, p.stopped = err, true
	}
	return err == nil
}

// returnUnusedLines gives back to the stream the lines after the statement, and returns the text before them.
func (p *piece) returnUnusedLines() (used string) {
	used = p.source.Text()
	if !p.stopped && int(p.token.End) < len(used) {
		rest := strings.TrimSuffix(used[p.token.End:], "\n")
		p.stream.unused = append(strings.Split(rest, "\n"), p.stream.unused...)
		used = used[:p.token.End]
	}
	p.stream.linesDone += strings.Count(used, "\n")
	return used
}

// passOverBody reads the lines that belong to a faulty statement although no brace says so.
func (p *piece) passOverBody(text string) string {
	if p.stopped {
		return ""
	}
	rest, beyond := repair.Remainder(text, func() (string, bool) {
		line, err := p.stream.takeLine(Remainder)
		if err != io.EOF {
			p.err = err
		}
		return line, err == nil
	})
	p.stream.unused = append(beyond, p.stream.unused...)
	p.stream.linesDone += strings.Count(rest, "\n")
	return rest
}

// A stream's mistakes are repaired until there are this many, and then one for every so many lines.
const repairsAtFirst, linesForARepair = 500, 50

// reportRest reports the mistakes. Their text is read again as a file would be, for the sake of the repairs.
func (p *piece) reportRest(text string, startsWithElse bool) error {
	if p.stopped && p.err == nil && strings.Count(text, "\n") > 1 {
		last := len(p.faults) - 1
		p.faults, p.err = p.faults[:last], p.faults[last].Plain(p.source)
	}
	var mistakes []*lexer.Diagnostic
	p.stream.faulty++
	if len(p.faults) > 0 && !startsWithElse && p.stream.faulty < repairsAtFirst+p.stream.linesDone/linesForARepair && !isLimit(p.err) {
		if p.err != nil {
			text = repair.Completed(text)
		}
		source := lexer.NewSource(p.source.Name, text)
		source.LinesBefore = p.source.LinesBefore
		_, mistakes = Parse(source)
	}
	if len(mistakes) == 0 {
		for _, mistake := range p.faults {
			mistakes = append(mistakes, mistake.Plain(p.source))
		}
	}
	if len(mistakes) > 0 {
		p.stream.Report(mistakes...)
	}
	return p.err
}

func isLimit(err error) bool {
	_, is := err.(*lexer.Diagnostic)
	return is
}

// ifStateAfter tells whether stmt is an "if" that could still take an "else".
func ifStateAfter(stmt ast.Stmt) ifState {
	if late, ok := stmt.(*ast.LateElse); ok {
		stmt = late.Body
	}
	for {
		choice, ok := stmt.(*ast.If)
		if !ok {
			return noIf
		}
		if stmt = choice.Else; stmt == nil {
			return openIf
		}
	}
}
