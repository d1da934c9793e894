package generate_test

import (
	"bytes"
	"fmt"
	"go/format"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"calc/internal/grammar"
	"calc/internal/grammar/generate"
	"calc/internal/grammar/grammartest"
)

func generated(t *testing.T, text string) string {
	program, err := generate.Parser(grammar.Analyze(grammartest.Read(t, text)), []string{"A remark."}, false)
	require.NoError(t, err)
	formatted, err := format.Source([]byte(program))
	require.NoError(t, err, program)
	require.Equal(t, string(formatted), program)
	return program
}

// compile builds a module of the given files, and returns the path of the program.
func compile(t *testing.T, files map[string]string) string {
	dir := t.TempDir()
	files["go.mod"] = "module generated\n\ngo 1.21\n"
	for name, text := range files {
		require.NoError(t, os.MkdirAll(filepath.Dir(filepath.Join(dir, name)), 0o700))
		require.NoError(t, os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600))
	}
	build := exec.CommandContext(t.Context(), "go", "build", "-o", "parser.exe", ".")
	build.Dir = dir
	output, err := build.CombinedOutput()
	require.NoError(t, err, string(output))
	return filepath.Join(dir, "parser.exe")
}

// checkParser compiles the parser for a grammar, and compares all that it prints for each input.
func checkParser(t *testing.T, text string, outputs map[string]string) {
	program := compile(t, map[string]string{"main.go": generated(t, text)})
	for input, want := range outputs {
		run := exec.CommandContext(t.Context(), program)
		run.Stdin = strings.NewReader(input)
		output, err := run.CombinedOutput()
		assert.Equal(t, want+"\n", string(output), "%.80s", input)
		assert.Equal(t, want == "accepted", err == nil)
	}
}

func example(t *testing.T, name string) string {
	text, err := os.ReadFile("../../../testdata/grammars/" + name + ".grammar")
	require.NoError(t, err)
	return string(text)
}

func TestJSON(t *testing.T) {
	checkParser(t, example(t, "json"), map[string]string{
		`{"a": [1, -2.5e3, true], "b\"": {}, "c": null}`: "accepted",
		`{ STRING : [ NUMBER , NUMBER ] }`:               "accepted",
		"{\"a\" 1,\n \"b\": [1 2, 3]}": `1:6: error: expected ":", but found "1"` + "\n" +
			`2:10: error: expected ",", but found "2"`,
		`[[1`:                        `1:4: error: expected "," or "]", but found the end of the input`,
		strings.Repeat("[", 100_000): "1:50001: error: this is nested deeper than the limit of 100000 levels",
	})
}

func TestPL0(t *testing.T) {
	const program = `const limit = 10;
var n, total;
procedure add;
  total := total + n * (n - 1);
begin
  n := 0;
  while n <= limit do
    begin if odd n then call add; n := n + 1 end;
  ! total
end.`
	checkParser(t, example(t, "pl0"), map[string]string{
		program: "accepted",
		strings.NewReplacer("var n,", "var n", "odd n then", "odd n").Replace(program): `2:7: error: expected ",", but found "total"` + "\n" +
			`8:20: error: expected ".", ";", "end", "then", "+", "-", "*" or "/", but found "call"`,
	})
}

func TestAnyNamesCompile(t *testing.T) {
	checkParser(t, `
		func = type Type <type> E' EPrime start set 1 _ 式 "%d" { "*/" | '"' | "\\" | "`+"`"+`" }+ [ aB a-b AB ] .
		type = "+" | Plus | plus | "en" .  Type = "→" | "😀" .  <type> = "$" | "%!s" !error "100%s\\" .
		E' = .  EPrime = .  start = .  set = . 1 = . _ = . 式 = [ "²" ] .`,
		map[string]string{
			"plus 😀 $ ² %d */ \" \\ ` aB a-b AB": "accepted",
			"+ → %!s %d */":                      `1:5: error: 100%s\`,
		})
}

func TestTheDanglingElseGoesToTheNearestIf(t *testing.T) {
	checkParser(t, "S -> i S [ e S ] | a { [ b ] } ';'", map[string]string{"i i a b b ; e a ; e a ;": "accepted"})
}

// Each parser becomes a package of one program, which is much quicker to build than a program for each.
func TestRandomParsersAcceptExactlyTheirLanguages(t *testing.T) {
	random, inputs := rand.New(rand.NewPCG(7, 6)), grammartest.Inputs(4, "a", "b", "c")
	texts := []string{`S = { "a" [ "b" ] } "c"+ .`, `S = ( "a" | "b" "a" )+ "c" | .`, `S = "a" { "b" [ "a" ] } "c" .`, `S = [ "a" | "b" ] ( "c" S | ) .`}
	for len(texts) < 12 {
		text := grammartest.Random(random)
		if g := grammartest.Read(t, text); grammar.Analyze(g).IsLL1() && len(grammartest.Sentences(g, 4)) > 3 {
			texts = append(texts, text)
		}
	}
	files, imports, calls := map[string]string{}, "", ""
	var want bytes.Buffer
	for i, text := range texts {
		files[fmt.Sprintf("p%d/p.go", i)] = strings.Replace(generated(t, text), "package main", "package p", 1) + "var Parse = parse\n"
		imports += fmt.Sprintf("import p%d \"generated/p%d\"\n", i, i)
		calls += fmt.Sprintf("for _, input := range inputs { if _, mistakes := p%d.Parse(input); mistakes == nil { println(%d, input) } }\n", i, i)
		sentences := grammartest.Sentences(grammartest.Read(t, text), 4)
		for _, input := range inputs {
			if slices.Contains(sentences, input) {
				fmt.Fprintln(&want, i, input)
			}
		}
	}
	files["main.go"] = fmt.Sprintf("package main\n%svar inputs = %#v\nfunc main() {\n%s}\n", imports, inputs, calls)
	output, err := exec.CommandContext(t.Context(), compile(t, files)).CombinedOutput()
	require.NoError(t, err)
	assert.Equal(t, want.String(), string(output), texts)
}

func TestALoopPutsItsRoundsUnderOneNode(t *testing.T) {
	source, err := generate.Parser(grammar.Analyze(grammartest.Read(t, `E = T { "-" T } . T = [ num ] .`)), nil, true)
	require.NoError(t, err)
	output, err := exec.CommandContext(t.Context(), compile(t, map[string]string{"main.go": source}), "7 - 2 -").CombinedOutput()
	require.NoError(t, err)
	assert.Equal(t, "E\n├─ T\n│  └─ 7\n├─ -\n├─ T\n│  └─ 2\n├─ -\n└─ T\n   └─ ε\naccepted\n", string(output))
}
