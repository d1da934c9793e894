package spelling_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"calc/internal/spelling"
)

func TestNearest(t *testing.T) {
	known := []string{"while", "for", "sqrt", "e", "total", "totals"}
	for word, want := range map[string]string{
		"whlie": "while", "fro": "for", "SQRT": "sqrt", "sqr": "sqrt", "totl": "total", "E": "e",
		"x": "", "banana": "", "for": "",
	} {
		nearest, found := spelling.Nearest(word, known)
		assert.Equal(t, want, nearest, word)
		assert.Equal(t, want != "", found, word)
	}
}
