// Package spelling finds the word that a mistyped one was meant to be.
package spelling

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/agnivade/levenshtein"
)

// longestWord keeps the quadratic comparison cheap.
const longestWord = 100

// Nearest returns the known word closest to word, if one is close enough to have been meant:
// about one slip for every three letters, whatever their case. The earliest wins a tie.
func Nearest(word string, known []string) (nearest string, found bool) {
	length := utf8.RuneCountInString(word)
	if length > longestWord {
		return "", false
	}
	fewest := min((length+1)/3, 3) + 1
	for _, candidate := range known {
		if candidate == word || utf8.RuneCountInString(candidate) > longestWord {
			continue
		}
		if count := slips(strings.ToLower(word), strings.ToLower(candidate)); count < fewest {
			nearest, found, fewest = candidate, true, count
		}
	}
	return nearest, found
}

// slips is the edit distance, except that two swapped letters count once.
func slips(a, b string) int {
	distance := levenshtein.ComputeDistance(a, b)
	if distance == 2 && slices.Equal(slices.Sorted(slices.Values([]rune(a))), slices.Sorted(slices.Values([]rune(b)))) {
		return 1
	}
	return distance
}
