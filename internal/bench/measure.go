package main

import (
	"crypto/sha256"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"
)

// A measurement is the fastest run of a program.
type measurement struct {
	elapsed   time.Duration
	peakBytes int64
	answer    answer
	err       error
}

// An answer stands for a program's output, which may be huge.
type answer struct {
	start string
	hash  [sha256.Size]byte
}

func answerOf(output []byte) answer {
	text := strings.TrimSpace(string(output))
	return answer{fmt.Sprintf("%.40s", text), sha256.Sum256([]byte(text))}
}

// A row holds one workload's measurements. Peers are keyed by their folder.
type row struct {
	workload
	calc  measurement
	peers map[string]measurement
}

// race measures calc and each peer that has a version of w, and checks that their answers agree.
func race(w workload, calc string, peers []peer, runs int) (row, error) {
	commands := [][]string{slices.Concat([]string{calc}, w.flags, []string{w.script()})}
	var entered []peer
	for _, p := range peers {
		script := filepath.Join(workloadFolder, p.folder, w.name+p.extension)
		if _, err := os.Stat(script); err == nil {
			commands = append(commands, append(slices.Clone(p.command), script))
			entered = append(entered, p)
		}
	}
	return judge(w, entered, measureInTurn(runs, commands...))
}

// judge takes the measurement of calc, followed by those of the peers.
func judge(w workload, peers []peer, results []measurement) (row, error) {
	r := row{w, results[0], map[string]measurement{}}
	if r.calc.err != nil {
		return r, r.calc.err
	}
	for i, p := range peers {
		switch theirs := results[i+1]; {
		case theirs.err != nil: // Python without mpmath, for instance
			fmt.Fprintf(os.Stderr, "%s is left out: %v\n", p.title, theirs.err)
		case theirs.answer != r.calc.answer:
			return r, fmt.Errorf("the answers differ: calc's starts %q, and %s's %q", r.calc.answer.start, p.title, theirs.answer.start)
		default:
			r.peers[p.folder] = theirs
		}
	}
	return r, nil
}

// measureInTurn alternates between the commands, so that a busy moment harms them all alike.
func measureInTurn(runs int, commands ...[]string) []measurement {
	best := make([]measurement, len(commands))
	for run := range runs {
		for i, command := range commands {
			if best[i].err != nil {
				continue
			}
			if m := measure(command); run == 0 || m.err != nil || m.elapsed < best[i].elapsed {
				best[i] = m
			}
		}
	}
	return best
}

func measure(command []string) measurement {
	process := exec.Command(command[0], command[1:]...)
	start := time.Now()
	output, err := process.Output()
	elapsed := time.Since(start)
	if err != nil {
		return measurement{err: fmt.Errorf("%s: %w", strings.Join(command, " "), err)}
	}
	return measurement{elapsed, peakBytes(process.ProcessState), answerOf(output), nil}
}
