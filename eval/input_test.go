package eval_test

import (
	"errors"
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"calc/eval"
)

func readFrom(t *testing.T, input io.Reader) string {
	first, _, _ := strings.Cut(transcribe(t, "read()", eval.Options{Input: input}), "\n")
	return strings.TrimPrefix(first, "t:1:1: error: ")
}

func TestRead(t *testing.T) {
	for input, want := range map[string]string{
		"":                                "[]",
		" \n\n":                           "[]",
		"1 -2.5\t+3e2\n\n.5 0xFF":         "[1, -2.5, 300, 0.5, 255]",
		"−1 １２ 1_000 007":                 "[-1, 12, 1000, 7]",
		"1\u00a02 \u00a0300\u3000 4":      "[1, 2, 300, 4]",
		"1\n\n2 x 3":                      `line 3 of the input: "x" is not a number`,
		"1,5":                             `line 1 of the input: "1,5" is not a number`,
		"1, 5":                            `line 1 of the input: "1," is not a number`,
		"1\u202f000":                      "line 1 of the input: \"1\u202f000\" is not a number",
		"1/2":                             `line 1 of the input: "1/2" is not a number`,
		"NaN":                             `line 1 of the input: "NaN" is not a number`,
		"\x1b[31m":                        `line 1 of the input: "\x1b[31m" is not a number`,
		strings.Repeat("z", 1000):         `line 1 of the input: "` + strings.Repeat("z", 40) + `…" is not a number`,
		"1\n1e999999999999":               "line 2 of the input: the number is too large: the limit is 33554432 bits (about 10 million digits)",
		"\x7fELF\x02\x01\x01\x00\x00\x00": "line 1 of the input: this is binary data, not text",
	} {
		assert.Equal(t, want, readFrom(t, strings.NewReader(input)), "%.40q", input)
	}
	failing := io.MultiReader(strings.NewReader("1\n2\n"), iotest.ErrReader(errors.New("cable cut")))
	assert.Equal(t, "line 3 of the input: cable cut", readFrom(t, failing))
	assert.Contains(t, readFrom(t, nil), "read() has no input here")
}

func TestReadInEveryEncoding(t *testing.T) {
	encodings := []encoding.Encoding{unicode.UTF8, unicode.UTF8BOM, charmap.Windows1252}
	for _, order := range []unicode.Endianness{unicode.LittleEndian, unicode.BigEndian} {
		encodings = append(encodings, unicode.UTF16(order, unicode.UseBOM), unicode.UTF16(order, unicode.IgnoreBOM))
	}
	for _, chosen := range encodings {
		for _, lineBreak := range []string{"\n", "\r\n", "\r"} {
			for _, end := range []string{"", lineBreak} {
				data, err := chosen.NewEncoder().String("1.5 2" + lineBreak + "–3\u00a04" + end)
				require.NoError(t, err)
				assert.Equal(t, "[1.5, 2, -3, 4]", readFrom(t, strings.NewReader(data)), "%q", data)
			}
		}
	}
}

func TestArgs(t *testing.T) {
	args := []string{"12", "-0.5", "1e3", "−2", "1,5", "pi", "", "1+1"}
	assert.Equal(t, `[12, -0.5, 1000, -2, "1,5", "pi", "", "1+1"]`+"\n", transcribe(t, "args", eval.Options{Args: args}))
	assert.Contains(t, transcribe(t, "args", eval.Options{Args: []string{"1e999999999999"}}), "args[0]: the number is too large")
}
