// Package repl is calc's interactive prompt.
//
// The loop (repl.go) takes lines from a console, and gives them to the parser (input.go) or to a command (commands.go).
// At a terminal the console is a line editor, which calls complete.go and highlight.go with plain text.
// Anywhere else it reads plain lines, so a session needs no terminal.
package repl

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"slices"
	"time"

	"calc/eval"
	"calc/internal/editor"
	"calc/internal/embedded"
	"calc/internal/files"
	"calc/internal/history"
	"calc/internal/number"
	"calc/internal/report"
	"calc/internal/style"
	"calc/lexer"
	"calc/parser"
)

// Options configures [Run]. In and Out are required.
type Options struct {
	// In supplies the lines. They can be edited if In and Out are a terminal, and TERM is not "dumb".
	// If In is not a terminal, each line is written after its prompt, so that Out reads as a transcript.
	In io.Reader
	// Out receives prompts and results.
	Out io.Writer
	// Err receives errors and warnings. If it is nil, they go to Out.
	Err io.Writer
	// Color turns on colour.
	Color bool
	// Greeting is written first, if In is a terminal.
	Greeting string

	// HistoryFile keeps the entries typed at a terminal from one run to the next, if it is not empty.
	HistoryFile string
	// InitFile is run at the start and after :reset, if it exists. It may hold commands such as ":digits 30", which the options here override.
	InitFile string
	// Script is run after InitFile, if it is not nil.
	Script *lexer.Source

	// Args, Digits, Exact and Strict are as in [eval.Options].
	Args   []string
	Digits int
	Exact  bool
	Strict bool
	// Group is how :group starts.
	Group bool
}

// Run reads and runs statements until the user leaves or the input ends. Mistakes are reported and do not end it.
// The error is that of a failed read or write, or ctx.Err(). A read of In may still be waiting when Run returns.
//
// At a terminal Run handles interrupts, and restores the terminal before it returns or a signal ends the process.
func Run(ctx context.Context, options Options) error {
	s := newSession(ctx, options)
	if err := s.openConsole(); err != nil {
		return err
	}
	defer s.input.console.Close()
	return s.loop()
}

// A session is one run of the prompt.
type session struct {
	options     Options
	ctx         context.Context
	interpreter *eval.Interpreter
	builtins    []eval.Builtin
	input       input
	out         *editor.SharedWriter
	errs        report.Printer
	palette     style.Palette
	progress    editor.Progress
	onScreen    bool // both In and Out are a terminal

	job      *job // nil between computations
	inScript bool // results are printed plainly, and assignments not at all
	quitting bool
}

func newSession(ctx context.Context, options Options) *session {
	if options.Err == nil {
		options.Err = options.Out
	}
	s := &session{options: options, ctx: ctx, builtins: eval.Builtins(), palette: style.Palette(options.Color)}
	s.out = s.progress.Share(options.Out)
	_, errIsTerminal := editor.AsTerminal(options.Err)
	_, outIsTerminal := editor.AsTerminal(options.Out)
	s.errs = report.Printer{Out: s.progress.Share(options.Err), Color: options.Color && errIsTerminal == outIsTerminal}
	var granted fs.FS
	if !s.isEmbedded() {
		granted = files.Real{OnlyOrdinary: true}
	}
	s.interpreter = eval.New(eval.Options{
		Output: s.out, Input: &dataReader{readLine: s.readData}, Args: options.Args, Digits: options.Digits, Exact: options.Exact,
		Strict: options.Strict, Files: granted, Group: options.Group,
		ScreenSize: s.size, OnResult: s.showResult, OnWarning: s.showWarning,
	})
	s.input = input{warn: s.warn, defined: s.defined}
	return s
}

func (s *session) isEmbedded() bool {
	_, is := s.options.In.(embedded.Console)
	return is
}

func (s *session) openConsole() (err error) {
	if console, isEmbedded := s.options.In.(embedded.Console); isEmbedded {
		s.input.console = console
		console.Attach(embedded.Prompt{Options: s.editing(), Interpreter: s.interpreter, AsCode: s.input.asCode})
		return nil
	}
	in, typed := editor.AsTerminal(s.options.In)
	out, shown := editor.AsTerminal(s.options.Out)
	if typed {
		s.input.history = history.File(s.options.HistoryFile)
		if s.options.Greeting != "" && shown {
			fmt.Fprintln(s.out, s.palette.Paint(style.Faint, s.options.Greeting))
		}
	}
	if s.onScreen = typed && shown; s.onScreen {
		s.progress.ShowOn(out, s.palette)
	}
	if s.onScreen && !editor.IsDumb() {
		s.input.console, err = editor.Open(s.ctx, in, out, s.editing())
		return err
	}
	prompts := io.Writer(s.out)
	if _, errShown := editor.AsTerminal(s.options.Err); typed && !shown && errShown {
		prompts = s.errs.Out // calc > results.txt
	}
	s.input.console = editor.OpenPlain(s.ctx, inputName, s.options.In, prompts)
	return nil
}

func (s *session) editing() editor.Options {
	return editor.Options{Name: inputName, Palette: s.palette, Highlight: s.highlight, Complete: s.complete}
}

func (s *session) loop() error {
	s.input.loadHistory()
	s.supervise(func(ctx context.Context) error { return s.runInitFile(ctx, true) })
	if s.options.Script != nil {
		s.supervise(func(ctx context.Context) error { return s.runScript(ctx, s.options.Script) })
	}
	stream := parser.Stream{Name: inputName, ReadLine: s.input.readLine, Report: s.errs.Print}
	for !s.quitting && s.ctx.Err() == nil && s.out.Err() == nil {
		program, err := stream.Next()
		s.input.commit()
		if line, isCommand := errors.AsType[commandLine](err); isCommand {
			s.supervise(func(ctx context.Context) error { return s.runCommand(ctx, line) })
			continue
		}
		if script, isScript := errors.AsType[embedded.Script](err); isScript {
			s.supervise(func(ctx context.Context) error { return s.runScript(ctx, script.Source) })
			continue
		}
		switch err {
		case nil:
			s.supervise(func(ctx context.Context) error { return s.interpreter.Run(ctx, program) })
		case editor.ErrInterrupted, errMistake:
		case io.EOF:
			s.quitting = true
		default:
			return err
		}
	}
	return errors.Join(s.ctx.Err(), s.out.Err())
}

// A job is a computation that the user can interrupt.
type job struct {
	ctx       context.Context
	interrupt context.CancelFunc
	start     time.Time
	pause     func()
	task      number.Progress
}

// supervise runs work, lets Ctrl-C stop it, and reports how it ended.
func (s *session) supervise(work func(context.Context) error) {
	ctx, interrupt := context.WithCancel(s.ctx)
	defer interrupt()
	s.job = &job{ctx: ctx, interrupt: interrupt}
	s.resumeJob()
	err := work(s.job.task.Watch(ctx))
	s.job.pause()
	elapsed := time.Since(s.job.start)
	s.job = nil

	slow := elapsed >= editor.Patience && s.onScreen
	if ctx.Err() != nil {
		s.input.unread, s.input.entry = nil, nil
	}
	switch {
	case s.out.Err() != nil:
	case err != nil && ctx.Err() != nil && slow:
		fmt.Fprintln(s.errs.Out, "interrupted after", editor.ClockTime(elapsed))
	case err != nil && ctx.Err() != nil:
		fmt.Fprintln(s.errs.Out, "interrupted")
	case err != nil:
		s.showError(err)
	case slow:
		fmt.Fprintln(s.out, s.palette.Paint(style.Faint, "took "+editor.ClockTime(elapsed)))
	}
}

func (s *session) resumeJob() {
	s.job.start = time.Now()
	stopWatching, stopTracking := s.input.console.Watch(s.job.interrupt), s.progress.Track(s.job.start, &s.job.task)
	s.job.pause = func() {
		stopWatching()
		stopTracking()
	}
}

// readData gives the keyboard to read() for one line.
func (s *session) readData() (string, error) {
	if err := s.job.ctx.Err(); err != nil {
		return "", err
	}
	s.job.pause()
	defer s.resumeJob()
	line, err := s.input.console.ReadLine(dataPrompt, "")
	if err == editor.ErrInterrupted {
		s.job.interrupt()
	}
	return line, err
}

func (s *session) size() (columns, rows int) {
	columns, rows = editor.Size(s.options.Out)
	if console, isEmbedded := s.input.console.(embedded.Console); isEmbedded && console.Columns() > 0 {
		columns = console.Columns()
	}
	return columns, rows
}

func (s *session) defined(name string) bool {
	_, defined := s.interpreter.Lookup(name)
	return defined
}

func (s *session) builtin(name string) (eval.Builtin, bool) {
	i := slices.IndexFunc(s.builtins, func(b eval.Builtin) bool { return b.Name == name })
	if i < 0 {
		return eval.Builtin{}, false
	}
	return s.builtins[i], true
}

// names returns the user's names and the built-in ones.
func (s *session) names() []string {
	names := s.interpreter.Names()
	for _, b := range s.builtins {
		names = append(names, b.Name)
	}
	return names
}

func (s *session) highlight(text []rune, cursor int) []style.Style {
	return highlight(text, cursor, func(name string) bool {
		_, isBuiltin := s.builtin(name)
		return isBuiltin && !s.defined(name)
	})
}

func (s *session) complete(before string) (prefix string, words []string) {
	return complete(before, s.names())
}
