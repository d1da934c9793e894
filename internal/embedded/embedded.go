// Package embedded is how the playground takes the place of the prompt's terminal, with nothing added to the public API.
package embedded

import (
	"calc/eval"
	"calc/internal/editor"
	"calc/lexer"
)

// MainPrompt asks for a new statement.
const MainPrompt = ">>> "

// A Console is a repl.Options.In that edits lines itself. It has no files, and cannot be left.
type Console interface {
	editor.Console
	Attach(Prompt)
	Columns() int
}

// A Prompt is what such a console may use while the prompt waits for its next line.
type Prompt struct {
	editor.Options
	Interpreter *eval.Interpreter
	// AsCode returns what the parser is given for the first line of an entry. That is nothing, if it is a command.
	AsCode func(line string) string
}

// A Script, as the error of ReadLine, is run as a file would be.
type Script struct{ Source *lexer.Source }

func (s Script) Error() string { return s.Source.Name + " is a script" }
