package repl

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"

	"calc/ast"
	"calc/internal/files"
	"calc/internal/report"
	"calc/internal/safefile"
	"calc/lexer"
	"calc/parser"
)

// pathOf reads the argument of a command as a file name, which may be in quotes or start with "~/".
func pathOf(argument string) string {
	if last := len(argument) - 1; last > 0 && argument[0] == argument[last] && (argument[0] == '"' || argument[0] == '\'') {
		argument = argument[1:last]
	}
	return files.ExpandHome(argument)
}

// fileError leaves out the name of the system call.
func fileError(verb, path string, err error) error {
	if cause := errors.Unwrap(err); cause != nil {
		err = cause
	}
	return fmt.Errorf("cannot %s %s: %w", verb, path, err)
}

// readScript refuses pipes and devices, since Ctrl-C could not stop a wait for them.
func readScript(path string) (*lexer.Source, error) {
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() {
		return nil, fileError("read", path, safefile.ErrNotAFile)
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, fileError("read", path, err)
	}
	defer file.Close()
	return lexer.ReadSource(path, file)
}

// runScript runs nothing if source has a syntax error.
func (s *session) runScript(ctx context.Context, source *lexer.Source) error {
	var program *ast.Program
	var mistakes []*lexer.Diagnostic
	parsed := make(chan struct{})
	go func() { // the parser cannot be stopped, and a large script takes it a second or two
		program, mistakes = parser.Parse(source)
		close(parsed)
	}()
	select {
	case <-parsed:
	case <-ctx.Done():
		return ctx.Err()
	}
	if len(mistakes) == 0 {
		mistakes = s.interpreter.Check(program)
	}
	if len(mistakes) > 0 {
		s.errs.Print(mistakes...)
		return errReported
	}
	s.inScript = true
	defer func() { s.inScript = false }()
	return s.interpreter.Run(ctx, program)
}

func (s *session) runFile(ctx context.Context, path string) error {
	source, err := readScript(path)
	if err != nil {
		return err
	}
	return s.runScript(ctx, source)
}

func (s *session) load(ctx context.Context, argument string) error {
	err := s.runFile(ctx, pathOf(argument))
	if err == nil {
		s.confirm("loaded " + report.Escape(argument))
	}
	return err
}

func (s *session) saveNew(ctx context.Context, argument string) error {
	err := s.save(ctx, argument, safefile.Create)
	if errors.Is(err, fs.ErrExist) {
		return fmt.Errorf("%s already exists; to replace it, write :save! %[1]s", argument)
	}
	return err
}

func (s *session) saveOver(ctx context.Context, argument string) error {
	return s.save(ctx, argument, safefile.Replace)
}

func (s *session) save(ctx context.Context, argument string, write func(path string, data []byte) error) error {
	definitions := len(s.ownNames())
	if definitions == 0 {
		return errors.New("nothing is defined yet, so there is nothing to save")
	}
	script, warnings, err := s.interpreter.Save(ctx)
	if err != nil {
		return err
	}
	if err := write(pathOf(argument), []byte(script)); err != nil {
		return fileError("write", argument, err)
	}
	for _, warning := range warnings {
		s.warn(warning)
	}
	s.confirm(fmt.Sprintf("saved %s to %s", count(definitions, "definition"), report.Escape(argument)))
	return nil
}
