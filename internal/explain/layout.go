package explain

import (
	"fmt"
	"strings"

	"calc/internal/report"
)

// sideBySide sets columns of lines next to each other.
func sideBySide(columns ...[]string) []string {
	const gutter = 3
	var lines []string
	start := 0
	for _, column := range columns {
		widest := 0
		for i, cell := range column {
			if i == len(lines) {
				lines = append(lines, "")
			}
			if cell != "" {
				lines[i] = report.Pad(lines[i], start) + cell
			}
			widest = max(widest, report.Width(cell))
		}
		start += widest + gutter
	}
	return lines
}

// deepestIndent is how many levels of indentation are drawn. A count stands for the rest.
const deepestIndent = 48

// margin joins the pieces that indent a line, one for each level.
func margin(levels []string) string {
	if hidden := len(levels) - deepestIndent; hidden > 0 {
		return fmt.Sprintf("(%d more) %s", hidden, strings.Join(levels[hidden:], ""))
	}
	return strings.Join(levels, "")
}

// excerpt keeps at most size lines, from the given one on, and says how to see the rest.
func excerpt(lines []string, from, size int, flag string) []string {
	if len(lines) <= size+2 {
		return lines
	}
	from = max(0, min(from, len(lines)-size))
	kept := append([]string(nil), lines[from:from+size]...)
	if from > 0 {
		kept = append([]string{"…"}, kept...)
	}
	return append(kept, fmt.Sprintf("… %s shows all %d lines", flag, len(lines)))
}
