package main

import (
	"fmt"
	"io"
	"math"
	"slices"
	"strings"
)

const absent = "–"

func printTables(out io.Writer, rows []row, peers []peer) {
	heading := []string{"Workload", "calc"}
	for _, p := range peers {
		heading = append(heading, p.title)
	}
	fmt.Fprint(out, "Time in ms (peak memory in MB). The ratio is calc's time over the fastest peer's.\n\n")
	heading = append(heading, "Ratio")
	printRow(out, heading)
	fmt.Fprintln(out, "|---|"+strings.Repeat("--:|", len(heading)-1))
	for _, r := range rows {
		cells := []string{r.name, cell(r.calc)}
		for _, p := range peers {
			cells = append(cells, cell(r.peers[p.folder]))
		}
		printRow(out, append(cells, formatRatio(r.ratio())))
	}
	fmt.Fprint(out, "\n| Group | Workloads | Geometric mean of the ratios | Worst |\n|---|---|--:|--:|\n")
	for len(rows) > 0 {
		size := slices.IndexFunc(rows, func(r row) bool { return r.group != rows[0].group })
		if size < 0 {
			size = len(rows)
		}
		printMean(out, rows[:size])
		rows = rows[size:]
	}
}

func printMean(out io.Writer, group []row) {
	var names []string
	var logs, worst float64
	for _, r := range group {
		names = append(names, r.name)
		logs += math.Log(r.ratio())
		worst = max(worst, r.ratio())
	}
	printRow(out, []string{group[0].group, strings.Join(names, ", "), formatRatio(math.Exp(logs / float64(len(group)))), formatRatio(worst)})
}

// ratio is NaN if no peer ran.
func (r row) ratio() float64 {
	ratio := math.NaN()
	for _, theirs := range r.peers {
		if against := milliseconds(r.calc) / milliseconds(theirs); math.IsNaN(ratio) || against > ratio {
			ratio = against
		}
	}
	return ratio
}

func printRow(out io.Writer, cells []string) {
	fmt.Fprintf(out, "| %s |\n", strings.Join(cells, " | "))
}

func cell(m measurement) string {
	if m.elapsed == 0 {
		return absent
	}
	return fmt.Sprintf("%.0f (%s)", milliseconds(m), megabytes(m))
}

func formatRatio(ratio float64) string {
	if math.IsNaN(ratio) {
		return absent
	}
	return fmt.Sprintf("%.2f", ratio)
}

func milliseconds(m measurement) float64 { return m.elapsed.Seconds() * 1000 }

func megabytes(m measurement) string {
	if m.peakBytes == 0 {
		return "?"
	}
	return fmt.Sprintf("%.0f", float64(m.peakBytes)/1e6)
}
