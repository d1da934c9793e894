package repair

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"calc/internal/fix"
	"calc/lexer"
)

// The search as a whole is tested through the parser, in that package.

func TestAnExcerptMapsBackToTheOriginal(t *testing.T) {
	s, owner := &search{source: lexer.NewSource("t", "skip\na <> b\nrest\n")}, &repair{}
	from := &line{start: 5, block: &block{keyword: lexer.Token{Kind: lexer.While}}}
	x := s.excerpt(from, []edit{{fix.Replace(lexer.Span{Start: 7, End: 9}, "+ 1 +"), owner}}, 5)
	assert.Equal(t, "while x{\na + 1 + b\n", x.source.Text())
	for pos, want := range map[lexer.Pos]lexer.Pos{9: 5, 11: 7, 16: 9, 17: 10} {
		got, exact := x.original(pos)
		assert.Equal(t, want, got)
		assert.True(t, exact)
	}
	_, exact := x.original(13)
	assert.False(t, exact)
}

func TestARepairReplacesAnotherOnlyAsAWhole(t *testing.T) {
	first := &repair{edits: []lexer.Edit{fix.Insert(2, "("), fix.Insert(6, ")")}}
	earlier := []edit{{first.edits[0], first}, {first.edits[1], first}}
	_, ok := merged(earlier, []lexer.Edit{fix.Delete(lexer.Span{Start: 1, End: 4})}, nil)
	assert.False(t, ok)
	all, ok := merged(earlier, []lexer.Edit{fix.Delete(lexer.Span{Start: 1, End: 7})}, nil)
	assert.True(t, ok)
	assert.Len(t, all, 1)
}
