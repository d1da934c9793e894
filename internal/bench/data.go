package main

import (
	"bufio"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"time"
)

// dataName asks for this part of the bench alone.
const dataName = "data"

// A dataset is a file of random numbers, which is made afresh for each run of the bench.
type dataset struct {
	title, header string
	line          func(row, n int) string
	list          string // how calc reads it
	field         string // and how awk does
}

func integerLine(_, n int) string { return strconv.Itoa(n) }
func decimalLine(_, n int) string { return fmt.Sprintf("%d.%02d", n/100, n%100) }
func csvLine(row, n int) string   { return fmt.Sprintf("%d,item%d,%s", row, row%97, decimalLine(row, n)) }

var datasets = []dataset{
	{"integers", "", integerLine, "read()", "$1"},
	{"decimals", "", decimalLine, "read()", "$1"},
	{"integers", "", integerLine, "column(0)", "$1"},
	{"decimals in CSV", "id,item,amount\n", csvLine, `column("amount")`, "$3"},
}

// benchData compares statistics of a long column with mawk's sum of it.
func benchData(scratch, calc string, runs int) error {
	const rows = 2_000_000
	if _, err := exec.LookPath("mawk"); err != nil {
		fmt.Fprintln(os.Stderr, "the data is left out: mawk is not installed")
		return nil
	}
	long, short := filepath.Join(scratch, "long"), filepath.Join(scratch, "short")
	fmt.Print("\n| Data | Read by | mawk's sum (ms) | sum | mean | median | stdev | Growth |\n|---|---|--:|--:|--:|--:|--:|--:|\n")
	for _, d := range datasets {
		if err := errors.Join(d.write(long, rows), d.write(short, rows/10)); err != nil {
			return err
		}
		trials := []trial{{input: long, command: []string{"mawk", "-F,", `{ s += ` + d.field + ` } END { printf "%.2f", s }`}}}
		for _, statistic := range []string{"sum", "mean", "median", "stdev"} {
			trials = append(trials, trial{input: long, command: []string{calc, statistic + "(" + d.list + ")"}})
		}
		trials = append(trials, trial{input: short, command: trials[1].command})
		for range runs {
			for i := range trials {
				if err := trials[i].run(); err != nil {
					return err
				}
			}
		}
		awk, sum, tenth := trials[0], trials[1], trials[len(trials)-1]
		if math.Abs(awk.result-sum.result) > 0.1 { // awk adds floats
			return fmt.Errorf("the sums of the %s differ: calc has %f, and mawk %f", d.title, sum.result, awk.result)
		}
		cells := []string{d.title, "`" + d.list + "`", fmt.Sprint(awk.time.Milliseconds())}
		for _, t := range trials[1 : len(trials)-1] {
			cells = append(cells, formatRatio(t.time.Seconds()/awk.time.Seconds()))
		}
		printRow(os.Stdout, append(cells, fmt.Sprintf("%.1f", sum.time.Seconds()/tenth.time.Seconds())))
	}
	return nil
}

func (d dataset) write(path string, rows int) error {
	file, err := os.Create(path)
	if err != nil {
		return err
	}
	random, out := rand.New(rand.NewPCG(1, 1)), bufio.NewWriter(file)
	out.WriteString(d.header)
	for row := range rows {
		out.WriteString(d.line(row, random.IntN(1_000_000)) + "\n")
	}
	return errors.Join(out.Flush(), file.Close())
}

// A trial is a command that reads a file and prints one number.
type trial struct {
	command []string
	input   string
	time    time.Duration // of the processor, in the fastest run
	result  float64
}

func (t *trial) run() error {
	input, err := os.Open(t.input)
	if err != nil {
		return err
	}
	defer input.Close()
	process := exec.Command(t.command[0], t.command[1:]...)
	process.Stdin = input
	output, err := process.Output()
	if err != nil {
		return fmt.Errorf("%s: %w", strings.Join(t.command, " "), err)
	}
	if used := process.ProcessState.UserTime() + process.ProcessState.SystemTime(); t.time == 0 || used < t.time {
		t.time = used
	}
	t.result, err = strconv.ParseFloat(strings.TrimSpace(string(output)), 64)
	return err
}
