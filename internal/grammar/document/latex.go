package document

import (
	"slices"
	"strings"
)

// latex writes a fragment for \input, which needs no packages.
type latex struct{}

// rowsPerPage is where a long table is cut, since a tabular cannot run over a page.
const rowsPerPage = 40

func (latex) heading(title string) string { return `\subsection*{` + escapeLaTeX(title) + "}\n" }

func (latex) paragraph(sentences []string) string { return joinLines(mapped(sentences, escapeLaTeX)) }

// listing does without verbatim, which a grammar could end by holding the text \end{verbatim}.
func (latex) listing(lines []string) string {
	lines = mapped(lines, func(line string) string { return `\mbox{` + strings.ReplaceAll(escapeLaTeX(line), " ", "~") + "}" })
	return "\\begin{flushleft}\\ttfamily\n" + strings.Join(lines, "\\\\\n") + "\n\\end{flushleft}\n"
}

func (latex) table(rows [][]string) string {
	line := func(row []string) string {
		return strings.Join(mapped(row, func(cell string) string { return `\texttt{` + escapeLaTeX(cell) + "}" }), " & ") + ` \\`
	}
	var tables []string
	for page := range slices.Chunk(rows[1:], rowsPerPage) {
		lines := []string{`\noindent\begin{tabular}{|` + strings.Repeat("l|", len(rows[0])) + "}", `\hline`, line(rows[0]), `\hline`}
		for _, row := range page {
			lines = append(lines, line(row))
		}
		tables = append(tables, joinLines(append(lines, `\hline`, `\end{tabular}`)))
	}
	return strings.Join(tables, "\n")
}

func escapeLaTeX(text string) string {
	var safe strings.Builder
	for i, char := range text {
		switch {
		case strings.HasPrefix(text[i:], "->"):
			safe.WriteString(`$\rightarrow$`)
		case char == '>' && i > 0 && text[i-1] == '-':
		case strings.HasPrefix(text[i:], "--"):
			safe.WriteString("-{}")
		case strings.ContainsRune("#$%&_{}", char):
			safe.WriteString(`\` + string(char))
		default:
			safe.WriteString(latexCharacter(char))
		}
	}
	return safe.String()
}

func latexCharacter(char rune) string {
	for _, known := range [...]struct {
		char    rune
		command string
	}{
		{'\\', `\textbackslash{}`}, {'^', `\textasciicircum{}`}, {'~', `\textasciitilde{}`}, {'`', `\textasciigrave{}`},
		{'<', `\textless{}`}, {'>', `\textgreater{}`}, {'|', `\textbar{}`}, {'"', `\texttt{"}`},
		{'ε', `$\varepsilon$`}, {'λ', `$\lambda$`}, {'α', `$\alpha$`}, {'β', `$\beta$`}, {'γ', `$\gamma$`},
		{'′', `$'$`}, {'″', `$''$`}, {'⟨', `$\langle$`}, {'⟩', `$\rangle$`}, {'→', `$\rightarrow$`}, {'∅', `$\emptyset$`},
		{'•', `$\bullet$`}, {'…', `\ldots{}`}, {'√', `$\surd$`}, {'°', `$^\circ$`}, {'∧', `$\wedge$`}, {'∨', `$\vee$`},
		{'≤', `$\leq$`}, {'≥', `$\geq$`}, {'≠', `$\neq$`},
		{'│', `\textbar{}`}, {'├', "+"}, {'└', "+"}, {'─', "-{}"},
	} {
		if known.char == char {
			return known.command
		}
	}
	return string(char)
}
