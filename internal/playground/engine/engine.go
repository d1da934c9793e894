// Package engine answers the playground's requests with the code of the prompt and the subcommands.
// It knows nothing of the browser, so it is tested without one.
package engine

import (
	"context"
	"strings"

	"calc/internal/explain"
	"calc/internal/grammar/command"
	"calc/internal/report"
)

// A Request asks for one of: "enter" a line, "script", "checkpoint", "assist", "explain" or "grammar".
type Request struct {
	Do      string   `json:"do"`
	Text    string   `json:"text"`
	Before  string   `json:"before"`  // for assist: the text before the cursor
	Script  bool     `json:"script"`  // for assist: the text is a script, not an entry at the prompt
	Args    []string `json:"args"`    // for a subcommand, whose standard input is Text
	Columns int      `json:"columns"` // of the output
	Quiet   bool     `json:"quiet"`   // the output has been seen before
}

// A Reply has the fields that its request calls for.
type Reply struct {
	Stdout string `json:"stdout"`
	Stderr string `json:"stderr"`
	Status int    `json:"status"`
	Digits int    `json:"digits"`
	Assistance
}

// An Engine holds one session.
type Engine struct {
	output  output
	session *session // nil until it is needed
}

// New returns an Engine that gives emit the output of its session as that is written, with a terminal's colours.
func New(emit func(string)) *Engine { return &Engine{output: output{emit: emit}} }

// Answer carries out a request.
func (e *Engine) Answer(request Request) Reply {
	var stdout, stderr strings.Builder
	ctx, stdin, errs := context.Background(), strings.NewReader(request.Text), report.Printer{Out: &stderr, Color: true}
	switch request.Do {
	case "explain":
		status := explain.Run(ctx, request.Args, stdin, &stdout, errs)
		return Reply{Stdout: stdout.String(), Stderr: stderr.String(), Status: status}
	case "grammar":
		status := command.Run(ctx, request.Args, stdin, &stdout, errs)
		return Reply{Stdout: stdout.String(), Stderr: stderr.String(), Status: status}
	}
	if e.session == nil {
		e.session = startSession(&e.output)
	}
	s := e.session
	e.output.begin(request.Quiet)
	var reply Reply
	switch s.columns = request.Columns; request.Do {
	case "enter":
		s.enter(request.Text)
	case "script":
		s.runScript("script", request.Text)
	case "checkpoint":
		if script, warnings, err := s.Interpreter.Save(ctx); err == nil && len(warnings) == 0 {
			reply.Stdout = script
		}
	case "assist":
		reply.Assistance = s.assist(request)
	}
	reply.Digits = s.Interpreter.Digits()
	return reply
}

// A page can show only so much of one entry's output before it turns slow.
const (
	maxWrites      = 2000
	maxOutputBytes = 300_000
)

type output struct {
	emit          func(string)
	writes, bytes int
	closed        bool
}

func (o *output) begin(quiet bool) { *o = output{emit: o.emit, closed: quiet} }

func (o *output) Write(text []byte) (int, error) {
	if o.closed {
		return len(text), nil
	}
	shown := text[:min(len(text), maxOutputBytes-o.bytes)]
	o.emit(strings.ToValidUTF8(string(shown), ""))
	o.writes, o.bytes = o.writes+1, o.bytes+len(shown)
	if o.closed = o.writes == maxWrites || o.bytes == maxOutputBytes; o.closed {
		o.emit("\x1b[0;2m… the rest is not shown: the limit in a browser is 2000 lines or 300 kB\x1b[0m\n")
	}
	return len(text), nil
}
