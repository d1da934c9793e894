// Package include finds, reads and keeps track of the scripts that a program includes.
package include

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"calc/ast"
	"calc/internal/files"
	"calc/internal/machine"
	"calc/lexer"
	"calc/parser"
)

const maxDepth = 200

// Scripts are those of one session.
type Scripts struct {
	M *machine.Machine
	// Run runs a program at top level, with either walker.
	Run func(*ast.Program) error

	done    []script
	waiting []script // each is in the middle of an include, the outermost first
}

type script struct {
	name string
	info fs.FileInfo // nil if it is no file
}

func (s script) is(other script) bool {
	return s.name == other.name || s.info != nil && other.info != nil && os.SameFile(s.info, other.info)
}

// Include runs the script that is named at a place in the running program, unless it has run to its end before.
func (s *Scripts) Include(name string, at lexer.Span) {
	m := s.M
	if m.CurrentRoutine() != nil {
		m.Fail(at, "a script cannot be included inside a function", "move this to the top of the script")
	}
	from := m.CurrentSource()
	name = files.Beside(from.Name, name)
	refuse := func(reason error) { m.Fail(at, fmt.Sprintf("cannot include %s: %v", name, reason)) }
	file, info, err := files.Open(m.Files, name)
	if err != nil {
		refuse(err)
	}
	defer file.Close()
	wanted := script{name, info}
	if slices.ContainsFunc(s.done, wanted.is) {
		return
	}
	outer := s.waiting
	defer func() { s.waiting = outer }()
	s.waiting = append(s.waiting, s.identify(from))
	if err := s.checkNesting(wanted); err != nil {
		refuse(err)
	}
	source, err := lexer.ReadSource(name, file)
	if refusal, ok := errors.AsType[*lexer.Diagnostic](err); ok {
		err = errors.New(refusal.Message)
	}
	if err != nil {
		refuse(files.Reason(err))
	}
	if err = s.parseAndRun(source); err != nil {
		const mostNotes = 8
		if mistake, ok := errors.AsType[*lexer.Diagnostic](err); ok && len(mistake.Notes) < mostNotes {
			mistake.Notes = append(mistake.Notes, lexer.Note{Source: from, Span: at, Message: "in " + name + ", included from here"})
		}
		machine.Stop(err)
	}
	s.done = append(s.done, wanted)
}

func (s *Scripts) identify(source *lexer.Source) script {
	found := script{name: path.Clean(filepath.ToSlash(source.Name))}
	if real, isReal := s.M.Files.(files.Real); isReal {
		found.info, _ = real.Stat(source.Name)
	}
	return found
}

func (s *Scripts) checkNesting(wanted script) error {
	if start := slices.IndexFunc(s.waiting, wanted.is); start >= 0 {
		var names []string
		for _, link := range s.waiting[start:] {
			names = append(names, link.name)
		}
		return fmt.Errorf("that would be a cycle, since %s includes %s", names[0], strings.Join(append(names[1:], wanted.name), ", which includes "))
	}
	if len(s.waiting) > maxDepth {
		return fmt.Errorf("the scripts are nested too deep: the limit is %d", maxDepth)
	}
	return nil
}

func (s *Scripts) parseAndRun(source *lexer.Source) error {
	program, mistakes := parser.Parse(source)
	if len(mistakes) == 0 {
		return s.Run(program)
	}
	if len(mistakes) > 1 {
		mistakes[0].Help = append(mistakes[0].Help, fmt.Sprintf("this is the first of %d mistakes, which calc check %s lists", len(mistakes), source.Name))
	}
	return mistakes[0]
}
