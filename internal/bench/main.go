// Bench times calc against the other calculators and interpreters that are installed, and prints
// Markdown tables. Run it from the root of the repository:
//
//	go run ./internal/bench [-runs N] [-peers lua,gp] [workload… | group… | data]
package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
)

type peer struct {
	folder, title, extension string
	command                  []string // the script's path follows
}

var knownPeers = []peer{
	{"lua", "Lua", ".lua", []string{"lua5.4"}},
	{"gp", "PARI/GP", ".gp", []string{"gp", "-q", "-f", "-s", "128M"}},
	{"python", "Python", ".py", []string{"python3"}},
	{"awk", "mawk", ".awk", []string{"mawk", "-f"}},
	{"calc", "Debian's calc", ".cal", []string{"/usr/bin/calc", "-q", "-d", "-p", "-f"}}, // PATH may lead to our own
	{"bc", "bc", ".bc", []string{"bc", "-q"}},
}

func main() {
	runs := flag.Int("runs", 5, "how often to run each program; the fastest run counts")
	only := flag.String("peers", "", "the peers to run, as in lua,gp (default: all that are installed)")
	flag.Parse()
	if err := bench(max(*runs, 1), installedPeers(*only), flag.Args()); err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func installedPeers(only string) []peer {
	return slices.DeleteFunc(slices.Clone(knownPeers), func(p peer) bool {
		_, err := exec.LookPath(p.command[0])
		return err != nil || only != "" && !slices.Contains(strings.Split(only, ","), p.folder)
	})
}

func bench(runs int, peers []peer, names []string) error {
	if _, err := os.Stat(workloadFolder); err != nil {
		return errors.New("run this from the root of the repository")
	}
	onlyData := slices.Equal(names, []string{dataName})
	chosen, err := choose(names)
	if err != nil && !onlyData {
		return err
	}
	scratch, err := os.MkdirTemp("", "calc-bench")
	if err != nil {
		return err
	}
	defer os.RemoveAll(scratch)
	calc, err := build(scratch, "./cmd/calc")
	if err != nil {
		return err
	}
	if onlyData {
		return benchData(scratch, calc, runs)
	}
	var rows []row
	for _, w := range chosen {
		fmt.Fprintln(os.Stderr, "running", w.name)
		r, err := race(w, calc, peers, runs)
		if err != nil {
			return fmt.Errorf("%s: %w", w.name, err)
		}
		rows = append(rows, r)
	}
	printTables(os.Stdout, rows, peers)
	if len(names) > 0 {
		return nil
	}
	return errors.Join(benchFixedCosts(scratch, calc, runs), benchData(scratch, calc, runs))
}

func build(folder, mainPackage string) (program string, err error) {
	program = filepath.Join(folder, filepath.Base(mainPackage))
	if runtime.GOOS == "windows" {
		program += ".exe"
	}
	compile := exec.Command("go", "build", "-o", program, mainPackage)
	compile.Env = append(os.Environ(), "CGO_ENABLED=0") // as the README installs it
	if output, err := compile.CombinedOutput(); err != nil {
		return "", fmt.Errorf("building %s: %w\n%s", mainPackage, err, output)
	}
	return program, nil
}

// benchFixedCosts times starting up, and checking a large script.
func benchFixedCosts(scratch, calc string, runs int) error {
	const startsPerRun = 100
	empty, err := build(scratch, "./internal/bench/empty")
	if err != nil {
		return err
	}
	script := filepath.Join(scratch, "large.expr")
	if err := writeLargeScript(script); err != nil {
		return err
	}
	starts := measureInTurn(runs*startsPerRun, []string{calc, "1+1"}, []string{empty})
	check := measureInTurn(runs, []string{calc, "check", script})[0]
	if err := errors.Join(starts[0].err, starts[1].err, check.err); err != nil {
		return err
	}
	fmt.Printf("\n`calc 1+1` takes %.2f ms, and an empty Go program %.2f ms.\n", milliseconds(starts[0]), milliseconds(starts[1]))
	fmt.Printf("`calc check` on a 10 MB script takes %.0f ms and %s MB.\n", milliseconds(check), megabytes(check))
	return nil
}

// writeLargeScript repeats the workloads until they fill ten megabytes.
func writeLargeScript(path string) error {
	const size = 10_000_000
	var all []byte
	for _, w := range allWorkloads() {
		text, err := os.ReadFile(w.script())
		if err != nil {
			return err
		}
		all = append(all, text...)
	}
	return os.WriteFile(path, slices.Repeat(all, size/len(all)+1), 0o600)
}
