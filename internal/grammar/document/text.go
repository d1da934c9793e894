package document

import (
	"slices"
	"strings"

	"calc/internal/report"
)

type text struct{}

const (
	margin = "  " // before each column, and each line of a listing
	// narrowest is the width below which a column is not squeezed.
	narrowest = 12
)

func (text) heading(title string) string { return title + "\n" }

func (text) paragraph(sentences []string) string {
	var lines []string
	for _, sentence := range sentences {
		lines = append(lines, Wrap(sentence, Width)...)
	}
	return joinLines(lines)
}

func (text) listing(lines []string) string {
	return joinLines(mapped(lines, func(line string) string { return margin + line }))
}

// table squeezes the widest columns until the whole fits, and wraps their cells.
func (text) table(rows [][]string) string {
	widths := columnWidths(rows)
	for i := range widths {
		widths[i] = min(widths[i], Width)
	}
	for totalWidth(widths) > Width && slices.Max(widths) > narrowest {
		widths[slices.Index(widths, slices.Max(widths))]--
	}
	var lines []string
	for _, row := range rows {
		cells, height := make([][]string, len(row)), 1
		for i, cell := range row {
			cells[i] = Wrap(cell, widths[i])
			height = max(height, len(cells[i]))
		}
		for level := range height {
			var line strings.Builder
			for i, cell := range cells {
				piece := ""
				if level < len(cell) {
					piece = cell[level]
				}
				line.WriteString(margin + report.Pad(piece, widths[i]))
			}
			lines = append(lines, strings.TrimRight(line.String(), " "))
		}
	}
	return joinLines(lines)
}

// Fits reports whether a table can be shown as text with no cell wrapped.
func Fits(rows [][]string) bool { return totalWidth(columnWidths(rows)) <= Width }

func columnWidths(rows [][]string) []int {
	widths := make([]int, len(rows[0]))
	for _, row := range rows {
		for i, cell := range row {
			widths[i] = max(widths[i], report.Width(cell))
		}
	}
	return widths
}

func totalWidth(widths []int) (total int) {
	for _, width := range widths {
		total += len(margin) + width
	}
	return total
}

// Wrap breaks text at spaces into lines of at most width cells. A longer word stays whole.
func Wrap(text string, width int) []string {
	if len(text) <= width {
		return []string{text}
	}
	var lines []string
	start, end, filled := 0, 0, 0
	for word := range strings.SplitSeq(text, " ") {
		size := report.Width(word)
		if filled > 0 && filled+size > width {
			lines, start, filled = append(lines, text[start:end-1]), end, 0
		}
		end, filled = end+len(word)+1, filled+size+1
	}
	return append(lines, text[start:])
}
