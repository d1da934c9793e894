package eval_test

import (
	"io/fs"
	"strings"
	"testing"
	"testing/fstest"
	"testing/iotest"

	"github.com/stretchr/testify/assert"

	"calc/ast"
	"calc/eval"
	"calc/internal/machine"
	"calc/lexer"
)

func granted(texts map[string]string) fstest.MapFS {
	files := fstest.MapFS{}
	for name, text := range texts {
		files[name] = &fstest.MapFile{Data: []byte(text)}
	}
	return files
}

func TestIncludeInBothWalkers(t *testing.T) {
	files := granted(map[string]string{
		"lib/tax.expr":   `include("rates.expr"); gross(x) = x * (1 + rate); print("loaded")`,
		"lib/rates.expr": "rate = 0.2; log(x) = ln(x)",
		"a.expr":         `include("lib/b.expr")`,
		"lib/b.expr":     `include("../a.expr")`,
		"typo.expr":      "print(1)\nx = (1 +\ny = ]",
		"fails.expr":     "half(x) = x/0\nhalf(1)",
		"huge.expr":      strings.Repeat(" ", lexer.MaxSourceBytes+1),
		"binary.expr":    "\x00\x01\x02\x00\x00",
	})
	for program, want := range map[string][]string{
		`include("lib/tax.expr"); include("./lib/tax.expr"); gross(10); log(1)`: {"loaded\n12\n0\n"},
		`for i in 1..2 { include("lib/rates.expr"); print(i + rate) }`:          {"1.2\n2.2\n"},

		`include("a.expr")`:                 {"lib/b.expr:1:1: error: cannot include a.expr: that would be a cycle, since a.expr includes lib/b.expr, which includes a.expr"},
		`include("none.expr")`:              {"t:1:1: error: cannot include none.expr: there is no such file"},
		`include("lib")`:                    {"cannot include lib: it is a directory"},
		`include("../a.expr")`:              {"it is outside the files that may be read here"},
		`include("huge.expr")`:              {"cannot include huge.expr: the input is longer than the limit"},
		`include("binary.expr")`:            {"cannot include binary.expr: this is binary data"},
		`include("typo.expr")`:              {"typo.expr:", "in typo.expr, included from here"},
		`include("fails.expr")`:             {"fails.expr:1:12: error: division by zero", "in half, called from here", "included from here"},
		`fn f() { include("a.expr") }; f()`: {"cannot be included inside a function"},
	} {
		for _, onStep := range []func(ast.Expr, string){nil, func(ast.Expr, string) {}} {
			got := transcribe(t, program, eval.Options{Files: files, OnStep: onStep})
			for _, part := range want {
				assert.Contains(t, got, part, program)
			}
			assert.Equal(t, strings.HasSuffix(want[0], "\n"), got == want[0], got)
		}
	}
}

func TestNoFileMayBeReadByDefault(t *testing.T) {
	for _, program := range []string{`include("eval.go")`, `column(0, "eval.go")`, `rows("eval.go")`} {
		assert.Contains(t, transcribe(t, program, eval.Options{}), "eval.go: no files may be read here")
	}
}

// vastFS has files that claim to be larger than any table may be.
type (
	vastFS   struct{ fstest.MapFS }
	vastFile struct{ fs.File }
	vastInfo struct{ fs.FileInfo }
)

func (v vastFS) Open(name string) (fs.File, error) {
	file, err := v.MapFS.Open(name)
	return vastFile{file}, err
}

func (v vastFile) Stat() (fs.FileInfo, error) {
	info, err := v.File.Stat()
	return vastInfo{info}, err
}

func (vastInfo) Size() int64 { return machine.MaxTableBytes + 1 }

func TestTablesInFiles(t *testing.T) {
	files := granted(map[string]string{"d/t.csv": "k;v\na;1,234\n", "book.xlsx": "PK\x03\x04", "odd.csv": "v\n\x1b[31m\n"})
	for program, want := range map[string]string{
		`column("v", "d/t.csv")`:          `help: with a decimal comma: column("v", "d/t.csv", ",")`,
		`column("v", "d/t.csv", ",")`:     "[1.234]",
		`rows("./d/t.csv", ".")`:          `[["k", "v"], ["a", 1234]]`,
		`column(0, "d")`:                  "cannot read d: it is a directory",
		`column(0, "none")`:               "cannot read none: there is no such file",
		`column(0, "book.xlsx")`:          "save it as CSV",
		`column(0, "odd.csv")`:            `line 2 of odd.csv: "\x1b[31m" is not a number`,
		`column(0, "d/t.csv", "decimal")`: `the decimal mark must be "." or ","`,
	} {
		assert.Contains(t, transcribe(t, program, eval.Options{Files: files}), want, program)
	}
	assert.Contains(t, transcribe(t, `rows("odd.csv")`, eval.Options{Files: vastFS{files}}), "longer than the limit of 250000000 bytes")
}

func TestTheInputIsSharedByTablesButNotByRead(t *testing.T) {
	for program, want := range map[string]string{
		"column(0); column(1); rows()": "[1, 3]\n[2, 4]\n[[1, 2], [3, 4]]\n",
		"read(); read()":               "warning: the input is used up",
		"rows(); read()":               "warning: the input is used up",
		"read(); column(0)":            "error: the input is used up",
	} {
		assert.Contains(t, transcribe(t, program, eval.Options{Input: iotest.OneByteReader(strings.NewReader("1 2\r\n3 4"))}), want, program)
	}
}

func TestReadCountsLinesThroughLongInput(t *testing.T) {
	long := strings.Repeat("1.25\r\n", 30_000) + strings.Repeat("2 ", 40_000) + "\n"
	assert.Equal(t, "117500\n", transcribe(t, "sum(read())", eval.Options{Input: strings.NewReader(long)}))
	assert.Equal(t, `line 30002 of the input: "é" is not a number`, readFrom(t, strings.NewReader(long+"\xe9")))
}

func TestGroupChangesOnlyWhatIsPrinted(t *testing.T) {
	assert.Equal(t, "[2026, -12_345.678901, 0]\n1_267_650_600_228_229_401_496_703_205_376\n123456 123456 123456\n",
		transcribe(t, `[2026, -12345.678901, 0]; 2^100; n = 123456; print(str(n), format("{}", n), join([n]))`, eval.Options{Group: true}))
}
