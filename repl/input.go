package repl

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"calc/internal/editor"
	"calc/internal/embedded"
	"calc/internal/history"
	"calc/lexer"
	"calc/parser"
)

const (
	inputName       = "input"
	mainPrompt      = embedded.MainPrompt
	dataPrompt      = "read> "
	maxIndentations = 8
)

// input hands the console's lines to the parser, and gathers them into history entries.
type input struct {
	console editor.Console
	history history.File // empty if there is none, or it has failed
	warn    func(string)
	defined func(name string) bool

	unread    []string // the rest of an entry of several lines
	entry     []string // the lines read since the last history entry
	committed bool     // the entry that those belong to is in the history
	lastEntry string
	depth     int // how many brackets are open
}

// errMistake makes the parser report a mistake without waiting for the rest of the statement.
var errMistake = errors.New("the statement has a mistake")

// A commandLine is read in place of a statement. It reaches the loop as the parser's error.
type commandLine struct{ name, argument string }

func (c commandLine) Error() string { return c.name + " is a command" }

// readLine is the parser's source of lines.
func (in *input) readLine(need parser.Need) (string, error) {
	prompt := editor.ContinuationPrompt
	if need == parser.NewStatement {
		in.commit()
		prompt, in.depth = mainPrompt, 0
	}
	if len(in.unread) == 0 {
		if need == parser.Remainder && !in.console.Pending() {
			return "", errMistake
		}
		text, err := in.console.ReadLine(prompt, strings.Repeat(editor.Indentation, min(max(in.depth, 0), maxIndentations)))
		if err != nil {
			return "", err
		}
		in.unread, in.committed = strings.Split(text, "\n"), false
	}
	line := in.unread[0]
	in.unread, in.entry = in.unread[1:], append(in.entry, line)
	in.depth += depthChange(line)

	command, isCommand := in.asCommand(line)
	switch {
	case isCommand && (need == parser.NewStatement || strings.TrimSpace(line) == ":quit"):
		return "", command
	case need == parser.NewStatement:
		return in.asCode(line), nil
	}
	return line, nil
}

// asCode returns what the parser is given for the first line of a statement.
func (in *input) asCode(line string) string {
	if _, isCommand := in.asCommand(line); isCommand {
		return ""
	}
	if in.continuesAnswer(line) {
		return "ans " + strings.TrimSpace(line)
	}
	return line
}

func depthChange(line string) (change int) {
	for _, token := range tokensOf(line) {
		switch token.Kind {
		case lexer.LeftParen, lexer.LeftBracket, lexer.LeftBrace:
			change++
		case lexer.RightParen, lexer.RightBracket, lexer.RightBrace:
			change--
		}
	}
	return change
}

// asCommand recognises ":name argument", and the words that people try when they know no commands.
func (in *input) asCommand(line string) (commandLine, bool) {
	if name, argument, isCommand := splitCommand(line); isCommand {
		return commandLine{name, strings.TrimSpace(argument)}, true
	}
	line = strings.TrimSpace(line)
	for _, word := range []string{"help", "?", "quit", "exit"} {
		rest, found := strings.CutPrefix(line, word)
		if !found || in.defined(word) {
			continue
		}
		argument := strings.Trim(rest, " ()")
		switch asksHelp := word == "help" || word == "?"; {
		case !asksHelp && argument == "":
			return commandLine{":quit", ""}, true
		case asksHelp && (rest == "" || word == "?" || rest[0] == ' ' || rest[0] == '(') && !strings.ContainsAny(argument, " ="):
			return commandLine{":help", argument}, true
		}
	}
	return commandLine{}, false
}

// continuesAnswer reports whether line starts with an operator that cannot start an expression.
func (in *input) continuesAnswer(line string) bool {
	scanner := lexer.NewScanner(lexer.NewSource(inputName, line))
	switch scanner.Next().Kind {
	case lexer.Star, lexer.Slash, lexer.Caret:
		return true
	case lexer.SlashSlash: // unless it is a comment from another language
		next := scanner.Next()
		return next.Kind == lexer.Number || next.Kind == lexer.LeftParen || next.Kind == lexer.Name && in.defined(next.Value)
	}
	return false
}

func (in *input) loadHistory() {
	if in.history == "" {
		return
	}
	entries, err := in.history.Load()
	in.check(err)
	for _, in.lastEntry = range entries {
		in.console.Remember(in.lastEntry)
	}
}

// commit adds the entry to the history. That happens before it runs, so that a kill does not lose it.
func (in *input) commit() {
	var entry string
	if !in.committed { // a paste is one entry of many statements
		entry = strings.Join(slices.Concat(in.entry, in.unread), "\n")
	}
	in.committed = len(in.unread) > 0
	if len(in.unread) == 0 {
		in.entry = nil
	}
	if strings.TrimSpace(entry) == "" || entry == in.lastEntry {
		return
	}
	in.lastEntry = entry
	in.console.Remember(entry)
	if in.history != "" {
		in.check(in.history.Add(entry))
	}
}

func (in *input) check(historyErr error) {
	if historyErr != nil {
		in.warn(fmt.Sprintf("history will not be saved: %v", historyErr))
		in.history = ""
	}
}

// dataReader gives read() the lines typed up to the next Ctrl-D.
type dataReader struct {
	readLine func() (string, error)
	rest     strings.Reader
}

func (r *dataReader) Read(p []byte) (int, error) {
	if r.rest.Len() == 0 {
		line, err := r.readLine()
		if err != nil {
			return 0, err
		}
		r.rest.Reset(line + "\n")
	}
	return r.rest.Read(p)
}
