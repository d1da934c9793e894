package repl

import (
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"calc/internal/files"
	"calc/internal/report"
	"calc/internal/unit"
	"calc/lexer"
)

// complete is given the text before the cursor. It returns the unfinished word there, and the words that start with it.
func complete(before string, names []string) (prefix string, words []string) {
	name, argument, isCommand := splitCommand(before)
	c, _ := findCommand(name)
	switch {
	case strings.TrimSpace(before) == ":" || isCommand && strings.HasSuffix(before, name) && argument == "":
		prefix, words = strings.TrimSpace(before), commandNames()
	case isCommand && c.takes == takesFile:
		prefix, words = fileNames(argument)
	case isCommand && c.takes == takesTopic:
		prefix, words = argument, slices.Concat(names, keywords(), commandNames())
		if argument != "" {
			words = append(words, unit.Spellings()...)
		}
	case isCommand && c.takes == takesUnit:
		prefix, words = argument, unit.Spellings()
	default:
		if prefix = lastWord(before); prefix != "" {
			words = slices.Concat(names, keywords())
		} else {
			prefix, words = unitCompletions(before)
		}
	}
	words = slices.DeleteFunc(words, func(word string) bool {
		return !strings.HasPrefix(word, prefix) || !strings.HasSuffix(before, prefix) || report.Escape(word) != word
	})
	slices.Sort(words)
	return prefix, slices.Compact(words)
}

// lastWord returns the name or keyword that ends text, so not one in a string or a comment.
func lastWord(text string) string {
	tokens := tokensOf(text)
	if len(tokens) == 0 {
		return ""
	}
	last := tokens[len(tokens)-1]
	word := text[last.Start:last.End]
	if int(last.End) < len(text) || last.Kind != lexer.Name && !last.Kind.IsKeyword() && word != "mod" {
		return ""
	}
	return word
}

func keywords() []string {
	words := []string{"mod"}
	for kind := range lexer.Kind(math.MaxUint8) {
		if kind.IsKeyword() {
			words = append(words, kind.String())
		}
	}
	return words
}

// fileNames returns the last part of path, and the names in its folder.
func fileNames(path string) (prefix string, names []string) {
	folder, prefix := filepath.Split(path)
	entries, _ := os.ReadDir(filepath.Clean(files.ExpandHome(folder)))
	for _, entry := range entries {
		name := entry.Name()
		if entry.IsDir() {
			name += "/"
		}
		if prefix != "" || !strings.HasPrefix(name, ".") {
			names = append(names, name)
		}
	}
	return prefix, names
}
