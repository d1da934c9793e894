package cli

import (
	"bufio"
	"context"
	"errors"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const actAsCalc = "CALC_TEST_ACT_AS_CALC"

// TestMain lets the tests run calc as a real process: this one again.
func TestMain(m *testing.M) {
	if os.Getenv(actAsCalc) != "" {
		PrepareProcess()
		os.Exit(Main(os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
	}
	os.Exit(m.Run())
}

// calcCommand prepares a run of calc that is killed if it hangs.
func calcCommand(t *testing.T, args ...string) *exec.Cmd {
	self, err := os.Executable()
	require.NoError(t, err)
	ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
	t.Cleanup(cancel)
	process := exec.CommandContext(ctx, self, args...)
	process.Env = append(os.Environ(), actAsCalc+"=1")
	return process
}

type result struct {
	stdout, stderr string
	status         int
}

func statusOf(t *testing.T, err error) int {
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		return exit.ExitCode()
	}
	require.NoError(t, err)
	return statusOK
}

func finish(t *testing.T, process *exec.Cmd, stdin string) result {
	var stdout, stderr strings.Builder
	process.Stdin, process.Stderr = strings.NewReader(stdin), &stderr
	if process.Stdout == nil {
		process.Stdout = &stdout
	}
	status := statusOf(t, process.Run())
	return result{stdout.String(), stderr.String(), status}
}

// headlines drops the indented lines that follow each message.
func headlines(messages string) (kept string) {
	for line := range strings.Lines(messages) {
		if !strings.HasPrefix(strings.TrimPrefix(line, "\x1b[2m"), " ") {
			kept += line
		}
	}
	return kept
}

func TestCalls(t *testing.T) {
	folder := t.TempDir()
	for name, text := range map[string]string{
		"args.expr": "args", "plain": "6 * 7", "broken.expr": "print(1)\nlog(2)\n1 +* 2\nlog(3 4)",
		"fails.expr": "1\n1/0\n2", "binary.expr": "\x7fELF\x02\x01\x01\x00\x00\x00",
	} {
		require.NoError(t, os.WriteFile(filepath.Join(folder, name), []byte(text), 0o600))
	}
	const usageHint = "\nRun calc --help for the usage.\n"
	for _, test := range []struct {
		args, stdin string // the arguments are separated by "|"
		want        result // of stderr, only the start of each headline
	}{
		{"1+2", "", result{stdout: "3\n"}},
		{"-5|+|3", "", result{stdout: "-2\n"}},
		{"--3", "", result{stdout: "3\n"}},
		{"-pi|-d|3", "", result{stdout: "-3.14\n"}},
		{"-d3|-sqrt(2)", "", result{stdout: "-1.41\n"}},
		{"--digits=3|--|-e", "", result{stdout: "-2.72\n"}},
		{"--exact|denominator(1.001^5000) > 0", "", result{stdout: "true\n"}},
		{"-e|x = 2|-e|args + [x]|-1|a", "", result{stdout: "[-1, \"a\", 2]\n"}},
		{"sum(read())", "1 2\n3", result{stdout: "6\n"}},
		{"args.expr|1.5|-d|x", "", result{stdout: "[1.5, \"-d\", \"x\"]\n"}},
		{"plain", "", result{stdout: "42\n"}},
		{"-|7", "args", result{stdout: "[7]\n"}},
		{"--version", "", result{stdout: "calc " + version + "\n"}},
		{"-h", "", result{stdout: usage()}},
		{"help", "", result{stdout: usage()}},

		{"fails.expr", "", result{"1\n", "fails.expr:2:2: error: division by zero", statusFailed}},
		{"broken.expr", "", result{"", "broken.expr:2:1: error: log\nbroken.expr:3:4: error\nbroken.expr:4:", statusFailed}},
		{"binary.expr", "", result{"", "binary.expr:1:1: error: this is binary", statusFailed}},
		{"--color|always|1/0", "", result{"", "<arg>:1:2: \x1b[1;31merror:", statusFailed}},

		{"check|args.expr|fails.expr", "", result{}},
		{"check|--color=never|-", "log(2)", result{"", "<stdin>:1:1: error: log", statusFailed}},
		{"check|missing.expr|-", "(", result{"", "calc: cannot read missing.expr\n<stdin>:1:2: error", statusWrongCall}},
		{"check", "", result{"", "calc: check needs", statusWrongCall}},
		{"-d|3|explain|--steps|pi", "", result{stdout: "pi\n→ ≈3.14\n"}},

		{"explain|--steps|-d3|pi", "", result{stdout: "pi\n→ ≈3.14\n"}},
		{"-d9|explain|--color|never|--steps|--digits=3|pi", "", result{stdout: "pi\n→ ≈3.14\n"}},
		{"check|--|plain", "", result{}},
		{"check|plain|-h", "", result{stdout: checkUsage()}},
		{"-e==-e", "", result{stdout: "true\n"}},
		{"-e|args|check|plain", "", result{stdout: "[\"check\", \"plain\"]\n"}},
		{"--completion|csh", "", result{"", "calc: --completion must be bash, zsh or fish" + usageHint, statusWrongCall}},

		{"missing.expr", "", result{"", "calc: cannot read missing.expr", statusWrongCall}},
		{"--digit|3|1", "", result{"", "calc: unknown flag --digit; did you mean --digits?" + usageHint, statusWrongCall}},
		{"-z", "", result{"", "calc: unknown flag -z" + usageHint, statusWrongCall}},
		{"-d", "", result{"", "calc: -d needs a value" + usageHint, statusWrongCall}},
		{"-d|x|1", "", result{"", "calc: -d needs a whole number" + usageHint, statusWrongCall}},
		{"-d|0|1", "", result{"", "calc: -d 0: the number of digits must be at least 1" + usageHint, statusWrongCall}},
		{"--digits|1000000000|1", "", result{"", "calc: --digits 1000000000: too many digits: the limit is" + usageHint, statusWrongCall}},
		{"--color|red", "", result{"", "calc: --color must be" + usageHint, statusWrongCall}},
		{"--exact=no", "", result{"", "calc: --exact takes no value" + usageHint, statusWrongCall}},
		{"-i|1+1", "", result{"", "calc: -i takes a script" + usageHint, statusWrongCall}},
		{"2|args.expr|plain|3", "", result{"", "calc: the shell\nPut the expression in quotes: calc '2 * 3'", statusWrongCall}},

		{"", "x = (1 +\n2)\nx\n1/0; x\n1 +* 2\nx + 1", result{"3\n3\n4\n", "<stdin>:4:2: error\n<stdin>:5:4: error", statusFailed}},
		{"", "if false { 1 }\nelse if false { 2 }\nelse { 3 }\nif true { 4 }\nelse { 5 }", result{stdout: "3\n4\n"}},
		{"", "if false { 1 }\nif 1/0 > 1 { 2 }\nelse { 3 }", result{"", "<stdin>:2:5: error", statusFailed}},
		{"", "if false { 1 }\nif log(2) > 1 { 2 }\nelse { 3 }", result{"", "<stdin>:2:4: error", statusFailed}},
		{"", "read()\n1", result{"1\n", "<stdin>:1:1: error: read() has no input", statusFailed}},
		{"", "", result{}},
	} {
		t.Run(test.args, func(t *testing.T) {
			process := calcCommand(t, strings.FieldsFunc(test.args, func(char rune) bool { return char == '|' })...)
			process.Dir = folder
			got := finish(t, process, test.stdin)
			assert.Equal(t, test.want.stdout, got.stdout)
			assert.Equal(t, test.want.status, got.status)
			wantLines := strings.Split(strings.TrimSpace(test.want.stderr), "\n")
			gotLines := strings.Split(strings.TrimSpace(headlines(got.stderr)), "\n")
			require.Len(t, gotLines, len(wantLines), got.stderr)
			for i, start := range wantLines {
				assert.True(t, strings.HasPrefix(gotLines[i], start) && (start == "") == (gotLines[i] == ""), "want %q in\n%s", start, got.stderr)
			}
		})
	}
}

func TestMessagesKeepTheirPlaceInTheOutput(t *testing.T) {
	process := calcCommand(t)
	process.Stdin = strings.NewReader("1\nx\n2\n")
	both, err := process.CombinedOutput()
	assert.Equal(t, statusFailed, statusOf(t, err))
	assert.Equal(t, "1\n<stdin>:2:1: error: unknown name \"x\"\n2\n", headlines(string(both)))
}

// A conversation is a running calc whose pipes stay open.
type conversation struct {
	t       *testing.T
	process *exec.Cmd
	stdin   io.WriteCloser
	stdout  io.ReadCloser
	answers *bufio.Reader
	stderr  strings.Builder
}

func converse(t *testing.T, args ...string) *conversation {
	c := &conversation{t: t, process: calcCommand(t, args...)}
	var err error
	c.stdin, err = c.process.StdinPipe()
	require.NoError(t, err)
	c.stdout, err = c.process.StdoutPipe()
	require.NoError(t, err)
	c.answers, c.process.Stderr = bufio.NewReader(c.stdout), &c.stderr
	require.NoError(t, c.process.Start())
	return c
}

func (c *conversation) ask(question, want string) {
	_, err := io.WriteString(c.stdin, question)
	require.NoError(c.t, err)
	answer, err := c.answers.ReadString('\n')
	require.NoError(c.t, err)
	assert.Equal(c.t, want+"\n", answer)
}

func (c *conversation) expectQuietEnd(status int) {
	assert.Equal(c.t, status, statusOf(c.t, c.process.Wait()))
	assert.Empty(c.t, c.stderr.String())
}

func TestCoprocess(t *testing.T) {
	c := converse(t)
	c.ask("1\n", "1")
	c.ask("fn f(x) {\n  return 2x\n}\nf(21)\n", "42")
	c.ask("if ans > 0 { \"at once\" }\n", "at once")
	require.NoError(t, c.stdin.Close())
	c.expectQuietEnd(statusOK)
}

func TestAClosedPipeEndsCalcQuietly(t *testing.T) {
	c := converse(t, "while true { print(7) }")
	c.ask("", "7")
	require.NoError(t, c.stdout.Close())
	c.expectQuietEnd(statusOK)
}

func TestExamples(t *testing.T) {
	const folder = "../../testdata/examples"
	scripts, err := filepath.Glob(filepath.Join(folder, "*.expr"))
	require.NoError(t, err)
	require.NotEmpty(t, scripts)
	for _, script := range scripts {
		t.Run(filepath.Base(script), func(t *testing.T) {
			want, err := os.ReadFile(strings.TrimSuffix(script, ".expr") + ".out")
			require.NoError(t, err)
			input, err := os.ReadFile(strings.TrimSuffix(script, ".expr") + ".csv")
			if err != nil {
				input = []byte("2 4 4 4\n5 5 7 9.5\n")
			}
			got := finish(t, calcCommand(t, script), string(input))
			assert.Equal(t, result{stdout: strings.ReplaceAll(string(want), "\r\n", "\n")}, got)
		})
	}
	for call, want := range map[string]string{
		"loan.expr 1200 0 1":       "Monthly payment: 100.00\n",
		"primes.expr 100000":       "9592 primes up to 100000\nThe widest gap is from 31397 to 31469\n",
		"solve.expr 3":             "x = 2.095\n",
		"fractions.expr 0.75":      "3/4 is exact\n",
		"distance.expr 0 0 0 -180": "20015.1 km",
	} {
		words := strings.Fields(call)
		words[0] = filepath.Join(folder, words[0])
		got := finish(t, calcCommand(t, words...), "")
		assert.Contains(t, got.stdout, want, got.stderr)
	}
}

func TestWorkloads(t *testing.T) {
	for name, want := range map[string]string{
		"fib": "2178309", "loop": "998763", "sieve": "216816", "mandelbrot": "61840", "collatz": "77031", "queens": "724",
		"money": "5241405864.01725", "harmonic": "707991037", "roots": "-63.501340902828024471",
	} {
		got := finish(t, calcCommand(t, "--exact", "../../testdata/workloads/"+name+".expr"), "")
		assert.Equal(t, result{stdout: want + "\n"}, got, name)
	}
}
