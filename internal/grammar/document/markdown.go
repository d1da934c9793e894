package document

import (
	"slices"
	"strings"
)

type markdown struct{}

func (markdown) heading(title string) string { return "## " + escapeMarkdown(title) + "\n" }

func (markdown) paragraph(sentences []string) string {
	return joinLines(mapped(sentences, escapeMarkdown))
}

// listing uses a fence that is longer than any within the lines.
func (markdown) listing(lines []string) string {
	body, fence := joinLines(lines), "```"
	for strings.Contains(body, fence) {
		fence += "`"
	}
	return fence + "text\n" + body + fence + "\n"
}

func (markdown) table(rows [][]string) string {
	var lines []string
	for _, row := range rows {
		lines = append(lines, "| "+strings.Join(mapped(row, escapeMarkdown), " | ")+" |")
	}
	return joinLines(slices.Insert(lines, 1, strings.Repeat("| --- ", len(rows[0]))+"|"))
}

func escapeMarkdown(text string) string {
	var safe strings.Builder
	for _, char := range text {
		switch {
		case char == '<':
			safe.WriteString("&lt;")
		case char == '&':
			safe.WriteString("&amp;")
		case strings.ContainsRune("\\`*_[]|~$#", char):
			safe.WriteString(`\` + string(char))
		default:
			safe.WriteRune(char)
		}
	}
	return safe.String()
}
