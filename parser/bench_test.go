package parser_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"calc/lexer"
	"calc/parser"
)

func benchmarkParse(b *testing.B, text string) {
	source := lexer.NewSource("t", text)
	b.SetBytes(int64(len(text)))
	b.ReportAllocs()
	for b.Loop() {
		parser.Parse(source)
	}
}

func BenchmarkParse(b *testing.B) {
	for _, megabytes := range []int{1, 10} {
		random := rand.New(rand.NewPCG(8, 0))
		var text strings.Builder
		for text.Len() < megabytes*1e6 {
			text.WriteString(randomProgram(random))
		}
		b.Run(fmt.Sprint(megabytes, "MB"), func(b *testing.B) { benchmarkParse(b, text.String()) })
	}
}

// BenchmarkNonsense shows that recovery takes linear time: the speed must not fall as the size grows.
func BenchmarkNonsense(b *testing.B) {
	for _, piece := range []string{"{a ", "}", "1 ", "(1 2) ", ")", "@ ", "x = (\n", "if a { ;", "else ", "1,", "/* ", "' ", "x //y z "} {
		for _, size := range []int{1e5, 1e6} {
			b.Run(fmt.Sprintf("%q/%d", piece, size), func(b *testing.B) { benchmarkParse(b, strings.Repeat(piece, size/len(piece))) })
		}
	}
}
