package flags

import (
	"fmt"
	"slices"
	"strings"
)

// List lays out flags for --help, with width columns for their names. A longer name gets a line to itself.
func List(rows []Flag, width int) string {
	hasShort := slices.ContainsFunc(rows, func(f Flag) bool { return f.Short != "" && !f.Unlisted })
	var text strings.Builder
	for _, flag := range rows {
		if flag.Unlisted {
			continue
		}
		if flag.NewGroup {
			text.WriteString("\n")
		}
		label := strings.TrimSpace(strings.Join(flag.names(), ", ") + " " + flag.placeholder())
		if hasShort && strings.HasPrefix(label, "--") {
			label = "    " + label
		}
		if len(label) >= width {
			fmt.Fprintf(&text, "  %s\n", label)
			label = ""
		}
		fmt.Fprintf(&text, "  %-*s%s\n", width, label, flag.Purpose)
	}
	return text.String()
}

// Sentence returns the summary with a capital and a full stop.
func (c *Command) Sentence() string { return strings.ToUpper(c.Summary[:1]) + c.Summary[1:] + "." }
