package repair

// Where a faulty statement ends, when the text arrives line by line. The parser finds the end of what has braces.
// A body without them must not be taken for statements of their own, and run.

import (
	"slices"
	"strings"

	"calc/internal/habits"
	"calc/lexer"
)

// Remainder returns the lines that belong to a faulty text, and the first that does not, if it had to be read.
// It calls readLine only if the text ends in a long comment, or has a header with no block.
func Remainder(text string, readLine func() (string, bool)) (rest string, beyond []string) {
	var lines strings.Builder
	closer, lacksBlock := habits.Unfinished(text)
	margin := marginOf(text)
	for (closer != "" || lacksBlock) && lines.Len() < lexer.MaxSourceBytes {
		line, ok := readLine()
		if !ok {
			break
		}
		inside, isLast := strings.TrimSpace(line) == "" || marginOf(line) > margin+1, false
		if closer != "" {
			inside, isLast = true, strings.Contains(line, closer)
		} else if !inside {
			inside, isLast = habits.ContinuesBlock(line)
		}
		if !inside {
			return lines.String(), []string{line}
		}
		if lines.WriteString(line + "\n"); isLast {
			break
		}
	}
	return lines.String(), nil
}

func marginOf(line string) int {
	margin := line[:len(line)-len(strings.TrimLeft(line, " \t"))]
	return len(margin) + 3*strings.Count(margin, "\t")
}

// Completed returns a text that was cut off with an ending, so that it is not blamed for what was still to come.
func Completed(text string) string {
	var closers []string
	var last lexer.Kind
	scanner := lexer.NewScanner(lexer.NewSource("", text))
	for token := scanner.Next(); token.Kind != lexer.EOF; token = scanner.Next() {
		switch token.Kind {
		case lexer.Newline:
			continue
		case lexer.LeftBrace:
			closers = append(closers, "}\n")
		case lexer.RightBrace:
			closers = closers[:max(len(closers)-1, 0)]
		}
		last = token.Kind
	}
	if _, lacksBlock := habits.Unfinished(text); last == lexer.Colon && lacksBlock {
		closers = append(closers, strings.Repeat(" ", marginOf(text[strings.LastIndex(strings.TrimSpace(text), "\n")+1:])+2)+"x\n")
	}
	slices.Reverse(closers)
	return text + strings.Join(closers, "")
}
