package document_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"calc/internal/grammar/document"
	"calc/internal/report"
)

func sample(format, text string) string {
	doc := document.New(document.FormatNamed(format))
	doc.Heading(text)
	doc.Listing(text)
	doc.Table([][]string{{"x", ""}, {text, "ε"}})
	return doc.String()
}

func TestTextIsAlignedAndSafe(t *testing.T) {
	assert.Equal(t, "式\\x1b\n  式\\x1b\n\n  x\n  式\\x1b  ε\n", sample("text", "式\x1b"))
}

func TestMarkdownStaysText(t *testing.T) {
	const escaped = "&lt;b>\\|\\*\\`\\`\\`\\[a\\](b)&amp;\\$"
	assert.Equal(t, "## "+escaped+"\n\n````text\n<b>|*```[a](b)&$\n````\n\n| x |  |\n| --- | --- |\n| "+escaped+" | ε |\n",
		sample("markdown", "<b>|*```[a](b)&$"))
}

func TestLaTeXStaysText(t *testing.T) {
	const escaped = `\textbackslash{}end\{x\}\&\%\$\#\_\textasciicircum{}\textasciitilde{}$\rightarrow$`
	output := sample("latex", `\end{x}&%$#_^~->`)
	assert.Equal(t, 3, strings.Count(output, escaped), output)
	assert.Contains(t, output, `\texttt{`+escaped+`} & \texttt{$\varepsilon$} \\`)
}

func TestWideCellsWrapAndLoseNothing(t *testing.T) {
	doc := document.New(document.FormatNamed("text"))
	doc.Table([][]string{{"name", strings.Repeat("one ", 100), strings.Repeat("二 ", 200)}})
	for line := range strings.Lines(doc.String()) {
		assert.LessOrEqual(t, report.Width(line), document.Width)
	}
	assert.Equal(t, 100, strings.Count(doc.String(), "one"))
	assert.Equal(t, 200, strings.Count(doc.String(), "二"))
}
