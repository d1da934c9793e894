package repl

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"calc/internal/explain"
	"calc/internal/spelling"
	"calc/internal/style"
)

// A command is a line that starts with a colon.
type command struct {
	name    string
	usage   string // of its argument, in brackets if it is optional
	takes   argumentKind
	summary string
	run     func(s *session, ctx context.Context, argument string) error
}

// An argumentKind decides how an argument is coloured and completed.
type argumentKind int

const (
	takesOther argumentKind = iota
	takesTopic
	takesFile
	takesCode
	takesUnit
)

func commands() []command {
	return []command{
		{":help", "[NAME]", takesTopic, "explain a name, or show this page", (*session).help},
		{":vars", "", takesOther, "list your variables and functions", (*session).listVariables},
		{":units", "[WORD]", takesUnit, "list the units, or search them", (*session).listUnits},
		{":digits", "[N]", takesOther, "show N significant digits, also of earlier results", (*session).setDigits},
		{":group", "[on|off]", takesOther, "show long numbers as 16_777_216, or stop doing so", (*session).setGroup},
		{":explain", "TEXT", takesCode, "watch the parser at work on TEXT", (*session).explain},
		{":load", "FILE", takesFile, "run a script", (*session).load},
		{":save", "FILE", takesFile, "write your definitions to a new script", (*session).saveNew},
		{":save!", "FILE", takesFile, "save, even over an existing file", (*session).saveOver},
		{":reset", "", takesOther, "forget your definitions", (*session).reset},
		{":quit", "", takesOther, "leave", (*session).quit},
	}
}

func (c command) synopsis() string { return strings.TrimSpace(c.name + " " + c.usage) }

func commandNames() (names []string) {
	for _, c := range commands() {
		names = append(names, c.name)
	}
	return names
}

// findCommand accepts any start of a name that no other command shares, such as :q.
func findCommand(name string) (command, bool) {
	matches := slices.DeleteFunc(commands(), func(c command) bool {
		return c.name != name && (!strings.HasPrefix(c.name, name) || strings.HasSuffix(c.name, "!"))
	})
	if len(matches) != 1 {
		return command{}, false
	}
	return matches[0], true
}

// splitCommand takes apart a line whose first character, other than a blank, is a colon.
func splitCommand(line string) (name, argument string, isCommand bool) {
	name = strings.TrimLeftFunc(line, unicode.IsSpace)
	if !strings.HasPrefix(name, ":") {
		return "", "", false
	}
	if end := strings.IndexFunc(name, unicode.IsSpace); end >= 0 {
		name, argument = name[:end], strings.TrimLeftFunc(name[end:], unicode.IsSpace)
	}
	return name, argument, true
}

func (s *session) runCommand(ctx context.Context, line commandLine) error {
	c, known := findCommand(line.name)
	switch {
	case !known:
		return unknown("unknown command", line.name, commandNames(), ":help lists them")
	case s.isEmbedded() && (c.takes == takesFile || c.name == ":quit"):
		return fmt.Errorf("%s works only in a terminal; the link to this page keeps your session", c.name)
	case c.usage == "" && line.argument != "":
		return fmt.Errorf("%s takes nothing after it", c.name)
	case c.usage != "" && c.usage[0] != '[' && line.argument == "":
		return fmt.Errorf("%s needs more: write %s", c.name, c.synopsis())
	}
	return c.run(s, ctx, line.argument)
}

func unknown(complaint, word string, known []string, advice string) error {
	if nearest, found := spelling.Nearest(word, known); found {
		advice = fmt.Sprintf("did you mean %q?", nearest)
	}
	return fmt.Errorf("%s %q; %s", complaint, word, advice)
}

// confirm says what a command has done.
func (s *session) confirm(message string) {
	if !s.inScript {
		fmt.Fprintln(s.out, s.palette.Paint(style.Faint, message))
	}
}

func (s *session) ownNames() []string {
	return slices.DeleteFunc(s.interpreter.Names(), func(name string) bool { return name == "ans" })
}

func (s *session) listVariables(ctx context.Context, _ string) error {
	names := s.ownNames()
	if len(names) == 0 {
		s.confirm("nothing is defined yet")
	}
	for _, name := range names {
		text := s.definition(ctx, name)
		if err := ctx.Err(); err != nil {
			return err
		}
		if first, _, more := strings.Cut(text, "\n"); more && strings.HasSuffix(first, "{") {
			text = first + " … }"
		}
		fmt.Fprintln(s.out, text)
	}
	return nil
}

// definition shows the value of one of the user's names, or the source of a function.
func (s *session) definition(ctx context.Context, name string) string {
	value, _ := s.interpreter.Lookup(name)
	described := s.describeStored(ctx, value)
	if strings.HasPrefix(described.Text, "<function "+name+"(") && described.Definition != "" {
		return s.code(described.Definition)
	}
	if strings.HasSuffix(described.Text, " => …>") { // an inline function that is too long to be named by its text
		return s.code(name + " = " + described.Definition)
	}
	return s.result(name, described)
}

func (s *session) setDigits(_ context.Context, argument string) error {
	if argument != "" {
		digits, err := strconv.Atoi(strings.ReplaceAll(argument, "_", ""))
		if errors.Is(err, strconv.ErrSyntax) {
			return fmt.Errorf(":digits needs a whole number, not %q", argument)
		}
		if err := s.interpreter.SetDigits(digits); err != nil {
			return err
		}
	}
	s.confirm("showing " + count(s.interpreter.Digits(), "significant digit"))
	return nil
}

func (s *session) setGroup(_ context.Context, argument string) error {
	if argument != "" && argument != "on" && argument != "off" {
		return fmt.Errorf(":group takes on or off, not %q", argument)
	}
	s.interpreter.SetGroup(argument == "on" || argument == "" && !s.interpreter.Group())
	if s.interpreter.Group() {
		s.confirm("showing long numbers as 16_777_216")
	} else {
		s.confirm("showing long numbers as 16777216")
	}
	return nil
}

func count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprint(n, " ", noun)
}

func (s *session) explain(ctx context.Context, argument string) error {
	var views []string
	for {
		word, rest, _ := strings.Cut(argument, " ")
		if !slices.Contains([]string{"--tokens", "--trace", "--derivation", "--tree", "--steps", "--full"}, word) {
			break
		}
		views, argument = append(views, word), strings.TrimSpace(rest)
	}
	if argument == "" {
		return errors.New(":explain needs some text after its views, as in :explain --tree 1 + 2*3")
	}
	if s.options.Strict {
		views = append(views, "--strict")
	}
	if explain.RunBeside(ctx, s.interpreter, append(views, "-e", argument), strings.NewReader(""), s.out, s.errs) != 0 {
		return errReported
	}
	return nil
}

func (s *session) reset(ctx context.Context, _ string) error {
	s.confirm("forgot " + count(len(s.ownNames()), "definition"))
	s.interpreter.Reset()
	return s.runInitFile(ctx, false)
}

func (s *session) quit(context.Context, string) error {
	s.quitting = true
	return nil
}
