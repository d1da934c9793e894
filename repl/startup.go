package repl

// The start-up file is a script that may also hold the commands that set things.

import (
	"context"
	"fmt"
	"maps"
	"os"
	"slices"
	"strings"

	"calc/lexer"
)

// settings names those commands, and says of each whether an option has settled the matter already.
func (s *session) settings() map[string]bool {
	return map[string]bool{
		":digits": s.options.Digits != 0,
		":group":  s.options.Group,
	}
}

// runInitFile applies the settings, if asked to, and then runs the rest. A bad setting does not hold up the others.
func (s *session) runInitFile(ctx context.Context, withSettings bool) error {
	if _, err := os.Lstat(s.options.InitFile); err != nil {
		return nil // most people have none
	}
	source, err := readScript(s.options.InitFile)
	if err != nil {
		return err
	}
	text := []byte(source.Text())
	for _, at := range commandSpans(source) {
		if withSettings {
			if err := s.applySetting(ctx, source.Slice(at)); err != nil {
				s.errs.Print(&lexer.Diagnostic{Source: source, Span: at, Message: err.Error()})
			}
		}
		copy(text[at.Start:], strings.Repeat(" ", int(at.End-at.Start)))
	}
	script := lexer.NewSource(source.Name, string(text))
	script.AssumedEncoding = source.AssumedEncoding
	return s.runScript(ctx, script)
}

func (s *session) applySetting(ctx context.Context, line string) error {
	name, argument, _ := splitCommand(line)
	c, known := findCommand(name)
	settled, isSetting := s.settings()[c.name]
	switch {
	case known && !isSetting:
		return fmt.Errorf("%s cannot be used in the start-up file, which takes only %s", c.name, strings.Join(slices.Sorted(maps.Keys(s.settings())), ", "))
	case settled:
		return nil
	}
	s.inScript = true
	defer func() { s.inScript = false }()
	return s.runCommand(ctx, commandLine{name, argument})
}

// commandSpans finds the lines that start with a colon outside any bracket, where no script can have one. It leaves out comments.
func commandSpans(source *lexer.Source) (spans []lexer.Span) {
	scanner, depth := lexer.NewScanner(source), 0
	previous, inCommand := lexer.Newline, false
	for token := scanner.Next(); token.Kind != lexer.EOF; previous, token = token.Kind, scanner.Next() {
		switch {
		case token.Kind == lexer.Newline:
			inCommand = false
		case inCommand:
			spans[len(spans)-1].End = token.End
		case token.Kind == lexer.Colon && previous == lexer.Newline && depth <= 0:
			spans, inCommand = append(spans, token.Span), true
		default:
			depth += depthChange(source.Slice(token.Span))
		}
	}
	return spans
}
