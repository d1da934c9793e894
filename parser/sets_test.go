package parser

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"calc/lexer"
)

func TestEveryKindHasItsOwnBit(t *testing.T) {
	for kind := range lexer.Kind(setSize) {
		assert.Equal(t, []lexer.Kind{kind}, setOf(kind).kinds())
	}
}

func TestSetOperationsCoverBothWords(t *testing.T) {
	a, b := setOf(0, 63, 64, 100), setOf(1, 63, 100, 127)
	assert.Equal(t, []lexer.Kind{0, 1, 63, 64, 100, 127}, a.with(b).kinds())
	assert.Equal(t, []lexer.Kind{0, 64}, a.without(b).kinds())
	assert.Equal(t, []lexer.Kind{63, 100}, a.within(b).kinds())
}
