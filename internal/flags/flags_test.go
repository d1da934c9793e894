package flags_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"calc/internal/flags"
)

var tool = flags.Command{
	Name: "tool", Summary: "a tool", Details: ".dot 'first' \\ ε\n  kept -\n  together\n\nnext",
	Flags: []flags.Flag{
		{Name: "--count", Short: "-c", Value: "N", Numeric: true, Purpose: "how many", Check: func(name, value string) error {
			if value == "0" {
				return errors.New(name + " cannot be 0")
			}
			return nil
		}},
		{Name: "--quiet", Purpose: "say less"},
		{Name: "-e", Value: "TEXT", Program: true, Unlisted: true},
		{Name: "--tint", Choices: []string{"red", "green"}, Everywhere: true, NewGroup: true, Purpose: "the colour"},
	},
	Subcommands: []*flags.Command{
		{Name: "sub", Alias: "under", Summary: "less", Flags: []flags.Flag{{Name: "--count", Value: "N"}}},
	},
	ResemblesFlag: func(arg string) bool { return strings.HasPrefix(arg, "--") },
	EndsFlags:     func(operand string) bool { return operand == "script" },
}

func TestRead(t *testing.T) {
	for args, want := range map[string]string{
		"a -c5 b --quiet":              "a --count:5 b --quiet:",
		"-c 1 -c=2 --count=3":          "--count:1 --count:2 --count:3",
		"-c --quiet":                   "--count:--quiet",
		"-5 -c5x -e5 -e==1 - =":        "-5 -c5x -e5 -e==1 - =",
		"--count==":                    "--count:=",
		"-- --quiet -- sub":            "--quiet -- sub",
		"-- sub":                       "sub",
		"script --quiet --":            "script --quiet --",
		"a script --quiet":             "a script --quiet:",
		"-e 1 sub --quiet":             "-e:1 sub --quiet:",
		"--quiet -c5 under --x":        "sub< --quiet: --count:5 --count 5 --x",
		"sub --tint red a -- --tint b": "sub< --tint:red a -- --tint b",

		"--quite":         "tool has no flag --quite; did you mean --quiet?",
		"--other":         "tool has no flag --other",
		"--quiet=1":       "--quiet takes no value",
		"-c":              "-c needs a value after it: N",
		"-c0":             "-c cannot be 0",
		"sub --tint=blue": `--tint must be one of red, green, not "blue"`,
	} {
		call, err := tool.Read(strings.Fields(args))
		var got []string
		if call.Subcommand != nil {
			got = append(got, call.Subcommand.Name+"<")
		}
		for _, argument := range call.Arguments {
			got = append(got, strings.TrimPrefix(argument.Flag+":"+argument.Value, ":"))
		}
		if err != nil {
			got = []string{fmt.Sprint(err)}
		}
		assert.Equal(t, want, strings.Join(got, " "), args)
	}
}

func TestTheLastValueWins(t *testing.T) {
	call, err := tool.Read([]string{"-c1", "", "-c2"})
	assert.NoError(t, err)
	assert.Equal(t, "2", call.Value("--count", "9"))
	assert.Equal(t, "red", call.Value("--tint", "red"))
	assert.Equal(t, []string{""}, call.Operands())
}

func TestList(t *testing.T) {
	assert.Equal(t, `  -c, --count N  how many
      --quiet    say less

      --tint red|green
                 the colour
`, flags.List(tool.Flags, 15))
}

func TestTextStaysTextInTheManual(t *testing.T) {
	assert.Contains(t, flags.Manual(&tool, "1", "2000-01-01", nil), `
\&.dot \(aqfirst\(aq \e \[u03B5]
.EX
  kept \-
  together
.EE
.PP
next
`)
}
