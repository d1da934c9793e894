// Package generate writes a recursive-descent parser in Go for an LL(1) grammar.
package generate

import (
	_ "embed"
	"fmt"
	"strconv"
	"strings"

	"calc/internal/grammar"
	"calc/internal/grammar/notation"
)

// runtime is the part of the program that is the same for every grammar.
//
//go:embed runtime.go.txt
var runtime string

// maxBytes bounds the program, whose sets can grow with the square of the grammar.
const maxBytes = 20 << 20

type generator struct {
	*grammar.Analysis
	names  map[grammar.Symbol]string
	out    strings.Builder
	indent int
	isLL1  bool

	// The sets that the procedures mention by name, in order, and their members.
	setNames []string
	sets     map[string]grammar.Set
}

// Parser returns the source of a program that checks its input against the grammar, which must not be
// left-recursive. In a conflict the alternative written first wins. The remarks go in its opening comment.
// With buildsTree, the program prints the parse tree of an input that it accepts.
func Parser(a *grammar.Analysis, remarks []string, buildsTree bool) (string, error) {
	g := &generator{Analysis: a, isLL1: a.IsLL1(), names: identifiers(a.Grammar), sets: map[string]grammar.Set{}}
	g.header(remarks)
	g.line("\n// buildsTree makes each procedure add a node, with a leaf for each token that it matches.\nconst buildsTree = %t\n", buildsTree)
	g.line("func (p *parser) start(sync set) {\n\tp.parse%s(sync)\n}", g.names[a.Start()])
	for _, head := range a.Nonterminals {
		if a.Helpers[head] == 0 {
			g.procedure(head)
		}
	}
	g.declareSets()
	g.declareTokens()
	if g.out.Len() > maxBytes {
		return "", &grammar.LimitError{Work: "writing the parser", Limit: maxBytes, Unit: "bytes"}
	}
	return g.out.String() + runtime, nil
}

func (g *generator) line(format string, args ...any) {
	if g.out.Len() <= maxBytes {
		g.out.WriteString(strings.Repeat("\t", g.indent) + fmt.Sprintf(format, args...) + "\n")
	}
}

// block writes a line that opens a brace, the body one level deeper, and the closing brace.
func (g *generator) block(opening string, body func()) {
	g.line("%s {", opening)
	g.indented(body)
	g.line("}")
}

func (g *generator) indented(body func()) {
	g.indent++
	body()
	g.indent--
}

func (g *generator) header(remarks []string) {
	g.line("// This recursive-descent parser was written by calc grammar generate, for the grammar\n//")
	for _, line := range notation.Show(g.Grammar) {
		g.line("//\t%s", line)
	}
	g.line("//")
	for _, remark := range remarks {
		g.line("// %s", remark)
	}
	g.line(`//
// It checks its arguments, a file, or standard input, and exits with status 1 if there are mistakes.
// Each rule is one procedure. Its argument, sync, holds the tokens from which its callers can go on.
package main

import (
	"bufio"
	"fmt"
	"io"
	"os"
	"regexp"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)`)
}

// named returns the name of a variable that will hold the set.
func (g *generator) named(name string, set grammar.Set) string {
	if _, known := g.sets[name]; !known {
		g.setNames, g.sets[name] = append(g.setNames, name), set
	}
	return name
}

func (g *generator) first(head grammar.Symbol) string {
	return g.named("first"+g.names[head], g.First[head])
}

func (g *generator) follow(head grammar.Symbol) string {
	return g.named("follow"+g.names[head], g.Follow[head])
}

// kinds returns the constants for the members of a set, with commas between them.
func (g *generator) kinds(set grammar.Set) string {
	var constants []string
	for _, member := range set.Members() {
		constants = append(constants, g.names[member])
	}
	return strings.Join(constants, ", ")
}

func (g *generator) declareSets() {
	g.line("\n// The FIRST and FOLLOW sets. A name with a number belongs to a bracketed part of its rule.")
	g.line("var startTokens = %s", g.first(g.Start()))
	for _, name := range g.setNames {
		g.line("var %s = setOf(%s)", name, g.kinds(g.sets[name]))
	}
}

func (g *generator) declareTokens() {
	g.line("\ntype kind int\n\nconst (\n\tendOfInput kind = iota\n\tunknown")
	for _, terminal := range g.Terminals {
		g.line("\t%s", g.names[terminal])
	}
	g.line("\tnumberOfKinds\n)\n\n// spellings holds the text of each kind, in the order above.")
	g.line("var spellings = [numberOfKinds]string{\n\t%q, %q,", "", "")
	for _, terminal := range g.Terminals {
		g.line("\t%s,", strconv.Quote(terminal.Name))
	}
	g.line("}")
	classes := ""
	for _, terminal := range g.Terminals {
		if pattern := classPattern(terminal.Name); pattern != "" && !g.Quoted[terminal] {
			classes += fmt.Sprintf("\t{%s, regexp.MustCompile(`%s`)},\n", g.names[terminal], pattern)
		}
	}
	if classes != "" {
		classes = "\n" + classes
	}
	g.line("\n// classes holds the terminals that match more than their own names.")
	g.line("var classes = []class{%s}", classes)
}

// classPattern returns what a terminal with a customary name stands for.
func classPattern(name string) string {
	switch strings.ToLower(strings.Trim(name, "<>")) {
	case "id", "ident", "identifier", "name":
		return `^[\pL_][\pL\d_]*`
	case "num", "number":
		return `^\d+(\.\d+)?([eE][-+]?\d+)?`
	case "string", "str":
		return `^"(\\.|[^"\\\n])*"`
	}
	return ""
}
