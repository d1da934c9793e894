// Package published reads grammars as their authors publish them: for a parser generator, or in a standard.
//
// Each notation has one file, a recursive-descent parser over the tools of cursor.go. It yields the rules of
// syntax.go, which terminals.go, start.go and build.go turn into the grammar that every command works on.
package published

import (
	"path"
	"slices"
	"strings"

	"calc/internal/grammar/notation"
	"calc/lexer"
)

// format is a notation that has a reader.
type format struct {
	name, title string
	extensions  string // those that prove it
	read        func(*reader)
}

// formats lists the strictest first, since the first that reads a text is believed.
func formats() []format {
	return []format{
		{"antlr", "ANTLR 4", ".g4", readANTLR},
		{"parol", "parol", ".par", readParol},
		{"yacc", "Yacc or Bison", ".y .yy .ypp .yxx .y++ .yacc .bison", readYacc},
		{"lark", "Lark", ".lark", readLark},
		{"w3c", "W3C EBNF", ".w3c .w3cebnf", readW3C},
		{"go", "Go's EBNF", ".html .htm", readGo},
		{"abnf", "ABNF", ".abnf", readABNF},
		{"iso", "ISO EBNF", ".isoebnf .iso-ebnf", readISO},
		{"algol", "the Algol report's BNF", "", readAlgol},
	}
}

// Options overrides what would be taken from the text. Each may be left out.
type Options struct {
	Notation string
	Dialect  notation.Dialect // of Algol's BNF, or else of the textbook notation, which it implies
	Start    string
}

// Read reads a grammar in any notation, or returns what is wrong with it.
//
// The textbook notation accepts nearly anything, so another comes before it only on evidence: the file's
// extension, or a construct that no textbook writes. Without that, the others get what the textbook refuses.
func Read(source *lexer.Source, options Options) (*notation.Reading, []*lexer.Diagnostic) {
	textbook := func() (*notation.Reading, []*lexer.Diagnostic) {
		return notation.ReadFrom(source, options.Dialect, options.Start)
	}
	if options.Notation == notation.Textbook || options.Notation == "" && options.Dialect != notation.Detect || len(source.Text()) > notation.MaxBytes {
		return textbook()
	}
	if options.Notation == "bison" {
		options.Notation = "yacc"
	}
	var attempts []*reader
	for _, f := range formats() {
		switch {
		case f.name == options.Notation:
			return attempt(source, f, options.Dialect).build(options.Start, "as asked")
		case options.Notation == "":
			attempts = append(attempts, attempt(source, f, options.Dialect))
		}
	}
	extension := strings.ToLower(path.Ext(source.Name))
	named := find(attempts, func(r *reader) bool { return slices.Contains(strings.Fields(r.extensions), extension) })
	if named != nil && named.err == nil {
		return named.build(options.Start, "going by the file's extension")
	}
	const byContent = "going by its content"
	if r := find(attempts, func(r *reader) bool { return r.err == nil && r.distinctive }); r != nil && named == nil {
		return r.build(options.Start, byContent)
	}
	reading, mistakes := notation.Read(source, notation.Detect)
	if reading != nil {
		if options.Start != "" {
			reading, mistakes = textbook()
		}
		if reading != nil && named != nil {
			reading.Warnings = slices.Insert(reading.Warnings, 0, named.asWarning())
		}
		return reading, mistakes
	}
	if r := find(attempts, func(r *reader) bool { return r.err == nil && (r.distinctive || named == nil && !r.doubtful) }); r != nil {
		return r.build(options.Start, byContent)
	}
	if named == nil {
		named = likeliest(attempts, mistakes[0].Start)
	}
	if named == nil {
		return nil, mistakes
	}
	return named.build(options.Start, "")
}

func find(attempts []*reader, test func(*reader) bool) *reader {
	if i := slices.IndexFunc(attempts, test); i >= 0 {
		return attempts[i]
	}
	return nil
}

// likeliest returns the failed attempt that met a construct of its own and got furthest, if that is past the given place.
func likeliest(attempts []*reader, past lexer.Pos) (best *reader) {
	for _, r := range attempts {
		if r.distinctive && r.reached > int(past) {
			best, past = r, lexer.Pos(r.reached)
		}
	}
	return best
}

func attempt(source *lexer.Source, f format, dialect notation.Dialect) *reader {
	r := &reader{format: f, dialect: dialect, source: source, text: source.Text(), aliases: map[string]string{}}
	if f.read(r); len(r.rules) == 0 {
		r.failAt(0, "there is no rule here")
	}
	return r
}

// asWarning tells that a file could not be read in the notation that its extension names.
func (r *reader) asWarning() *lexer.Diagnostic {
	return &lexer.Diagnostic{
		Source: r.source, Span: r.err.Span, Warning: true,
		Message: "this is read in the textbook notation, since it is not " + r.title + ": " + r.err.Message,
		Help:    []string{"if that is meant, use --notation " + notation.Textbook},
	}
}
