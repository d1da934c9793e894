package main

import (
	"fmt"
	"path/filepath"
	"slices"
)

const workloadFolder = "testdata/workloads"

// A workload is a script in workloadFolder. Each peer has its version in a folder of its own, or sits it out.
type workload struct {
	name  string
	flags []string
	group string // set by allWorkloads
}

func (w workload) script() string { return filepath.Join(workloadFolder, w.name+".expr") }

// The workloads of a group share a geometric mean. The untuned groups come first: they are the headline,
// since only they say how calc does on a program that nobody has seen.
var groups = []struct {
	name      string
	workloads []workload
}{
	{"untuned-scripts", untunedScripts},
	{"untuned-numbers", untunedNumbers},
	{"tuned-scripts", tunedScripts},
	{"tuned-numbers", tunedNumbers},
	{"science", science},
}

func allWorkloads() (all []workload) {
	for _, group := range groups {
		for _, w := range group.workloads {
			w.group = group.name
			all = append(all, w)
		}
	}
	return all
}

// choose returns the workloads that are named, or whose group is. No names means all.
func choose(names []string) ([]workload, error) {
	all := allWorkloads()
	for _, name := range names {
		if !slices.ContainsFunc(all, func(w workload) bool { return w.name == name || w.group == name }) {
			return nil, fmt.Errorf("there is no workload or group called %q", name)
		}
	}
	return slices.DeleteFunc(all, func(w workload) bool {
		return len(names) > 0 && !slices.Contains(names, w.name) && !slices.Contains(names, w.group)
	}), nil
}
