package flags

import (
	"fmt"
	"strings"
)

// A Section is a part of the manual page that the table does not give. Its text is like [Command.Details].
type Section struct{ Title, Text string }

// Manual returns the page for root in section 1 of man. The sections follow the commands.
func Manual(root *Command, version, date string, sections []Section) string {
	var page strings.Builder
	page.WriteString(`.\" Made from the table of flags by: go test ./internal/cli -run Manual -update` + "\n")
	fmt.Fprintf(&page, ".TH %s 1 %s \"%s %s\" \"User Commands\"\n", strings.ToUpper(root.Name), date, root.Name, version)
	page.WriteString(".nr HY 0\n.nh\n.ds AD l\n.ad l\n") // a flag that is broken across lines cannot be searched for
	fmt.Fprintf(&page, ".SH NAME\n%s \\- %s\n.SH SYNOPSIS\n", root.Name, roff(root.Summary))
	all := places(root)
	for _, p := range all {
		if p.takesFiles() {
			fmt.Fprintf(&page, "\\fB%s\\fR [FLAGS] %s\n.br\n", p.path, roff(p.Operands))
		}
	}
	page.WriteString(".SH DESCRIPTION\n" + roffParagraphs(root.Details))
	page.WriteString(".SH OPTIONS\n" + roffFlags(root.Rows()) + ".SH COMMANDS\n")
	for _, p := range all[1:] {
		fmt.Fprintf(&page, ".SS %s %s\n%s\n", p.path, roff(p.Operands), roff(p.Sentence()))
		page.WriteString(roffFlags(p.Rows()) + ".PP\n" + roffParagraphs(p.Details))
	}
	for _, section := range sections {
		page.WriteString(".SH " + section.Title + "\n" + roffParagraphs(section.Text))
	}
	return strings.ReplaceAll(page.String(), ".br\n.SH", ".SH")
}

func roffFlags(rows []Flag) (text string) {
	for _, flag := range rows {
		text += ".TP\n\\fB" + strings.ReplaceAll(roff(strings.Join(flag.names(), ", ")), ", ", `\fR, \fB`) + `\fR`
		if flag.Choices != nil {
			text += " " + roff(strings.Join(flag.Choices, "|"))
		} else if flag.Value != "" {
			text += ` \fI` + roff(flag.Value) + `\fR`
		}
		text += "\n" + roff(flag.Purpose) + "\n"
	}
	return text
}

// roffParagraphs fills the text, but for its indented lines.
func roffParagraphs(text string) string {
	var paragraphs []string
	for paragraph := range strings.SplitSeq(strings.Trim(text, "\n"), "\n\n") {
		lines := ""
		for line := range strings.SplitSeq(paragraph, "\n") {
			if strings.HasPrefix(line, " ") {
				lines += ".EX\n" + roff(line) + "\n.EE\n"
			} else {
				lines += roff(line) + "\n"
			}
		}
		paragraphs = append(paragraphs, strings.ReplaceAll(lines, ".EE\n.EX\n", ""))
	}
	return strings.Join(paragraphs, ".PP\n")
}

// roff escapes one line, so that what is copied from the page is what a shell expects.
func roff(line string) string {
	var text strings.Builder
	if strings.HasPrefix(line, ".") {
		text.WriteString(`\&`)
	}
	for _, char := range line {
		if i := strings.IndexRune("\\-'\"`^~", char); i >= 0 {
			text.WriteString([]string{`\e`, `\-`, `\(aq`, `\(dq`, `\(ga`, `\(ha`, `\(ti`}[i])
		} else if char > '~' {
			fmt.Fprintf(&text, `\[u%04X]`, char)
		} else {
			text.WriteRune(char)
		}
	}
	return text.String()
}
