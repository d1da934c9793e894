package engine

import (
	"context"
	"errors"
	"io"
	"strings"

	"calc/internal/editor"
	"calc/internal/embedded"
	"calc/lexer"
	"calc/parser"
	"calc/repl"
)

// A session is the console of a real prompt, which runs in a goroutine of its own. Only one of the two is ever awake.
type session struct {
	embedded.Prompt
	io.Reader // never read: package repl finds that its input is a console
	columns   int
	entries   chan entry
	waiting   chan struct{}
}

type entry struct {
	text   string
	script error // an embedded.Script, in place of the text
}

func startSession(out io.Writer) *session {
	s := &session{entries: make(chan entry), waiting: make(chan struct{})}
	go repl.Run(context.Background(), repl.Options{In: s, Out: out, Color: true})
	<-s.waiting
	return s
}

func (s *session) enter(text string) {
	if s.isUnfinished(text) {
		s.runScript("input", text) // only to say what is missing
		return
	}
	s.entries <- entry{text: text}
	<-s.waiting
}

func (s *session) runScript(name, text string) {
	s.entries <- entry{script: embedded.Script{Source: lexer.NewSource(name, text)}}
	<-s.waiting
}

// isUnfinished reports whether the prompt would ask for another line.
func (s *session) isUnfinished(text string) (unfinished bool) {
	lines := lexer.NewLineReader("input", strings.NewReader(text))
	stream := parser.Stream{
		Report: func(...*lexer.Diagnostic) {},
		ReadLine: func(need parser.Need) (string, error) {
			line, err := lines.ReadLine()
			if unfinished = unfinished || err == io.EOF && need == parser.Continuation; err == nil && need == parser.NewStatement {
				line = s.AsCode(line)
			}
			return line, err
		},
	}
	for {
		if _, err := stream.Next(); err != nil {
			return unfinished
		}
	}
}

// The methods of a console.

func (s *session) Attach(prompt embedded.Prompt) { s.Prompt = prompt }
func (s *session) Columns() int                  { return s.columns }
func (s *session) Pending() bool                 { return false }
func (s *session) Remember(string)               {}
func (s *session) Watch(func()) (stop func())    { return func() {} }
func (s *session) Close()                        {}

func (s *session) ReadLine(prompt, _ string) (string, error) {
	if prompt == editor.ContinuationPrompt {
		return "", editor.ErrInterrupted // an entry arrives whole
	}
	if prompt != embedded.MainPrompt {
		return "", errors.New("there is no standard input in a browser")
	}
	s.waiting <- struct{}{}
	next := <-s.entries
	return next.text, next.script
}
