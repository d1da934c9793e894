package lexer_test

import (
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"calc/lexer"
)

func readLines(t *testing.T, r io.Reader) string {
	t.Helper()
	text, lines := "", lexer.NewLineReader("t", r)
	for {
		line, err := lines.ReadLine()
		if err == io.EOF {
			return text
		}
		require.NoError(t, err)
		text += line + "\n"
	}
}

func TestEveryWayOfSavingReadsAlike(t *testing.T) {
	encodings := map[string]encoding.Encoding{
		"UTF-8": unicode.UTF8, "UTF-8 with mark": unicode.UTF8BOM, "Windows-1252": charmap.Windows1252,
		"UTF-16LE":           unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
		"UTF-16BE":           unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		"UTF-16LE with mark": unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
		"UTF-16BE with mark": unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
	}
	for _, clean := range []string{"7\n", "größe = 3 × 4² – 1\n\nprint(“€”, 30°)\n", "é = 1\n"} {
		for name, encoding := range encodings {
			for _, lineBreak := range []string{"\n", "\r\n", "\r"} {
				whole := strings.ReplaceAll(clean, "\n", lineBreak)
				for _, text := range []string{whole, strings.TrimSuffix(whole, lineBreak)} {
					saved, err := encoding.NewEncoder().String(text)
					require.NoError(t, err)
					source, err := lexer.ReadSource("t", strings.NewReader(saved))
					require.NoError(t, err)
					assert.Equal(t, clean, source.Text(), "%s: %q", name, saved)
					assert.Equal(t, clean, readLines(t, iotest.OneByteReader(strings.NewReader(saved))), "%s by bytes: %q", name, saved)
				}
			}
		}
	}
}

func TestALineIsReturnedWithoutWaitingForTheNext(t *testing.T) {
	for _, arrived := range []string{"1\n", "1\r", "1\x00\n\x00"} {
		line, err := lexer.NewLineReader("t", io.MultiReader(strings.NewReader(arrived), readerThatFails{t})).ReadLine()
		require.NoError(t, err)
		assert.Equal(t, "1", line)
	}
}

type readerThatFails struct{ t *testing.T }

func (r readerThatFails) Read([]byte) (int, error) {
	r.t.Error("read further than needed")
	return 0, io.EOF
}

func TestBinaryDataIsOneMessage(t *testing.T) {
	for _, data := range []string{"\x7fELF\x02\x01\x01" + strings.Repeat("\x00", 9), "\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR"} {
		_, err := lexer.ReadSource("t", strings.NewReader(data))
		assert.EqualError(t, err, "t:1:1: error: this is binary data, not text")
	}
}

type endless string

func (e endless) Read(buffer []byte) (int, error) {
	return copy(buffer, strings.Repeat(string(e), len(buffer)/len(e)+1)), nil
}

func TestEndlessInputMeetsTheLimit(t *testing.T) {
	_, err := lexer.ReadSource("t", endless("1\n"))
	assert.ErrorContains(t, err, "limit of 25000000 bytes")
	_, err = lexer.NewLineReader("t", endless("\x00")).ReadLine()
	assert.ErrorContains(t, err, "limit of 25000000 bytes")
}

func TestReadErrorsArePassedOn(t *testing.T) {
	_, err := lexer.ReadSource("t", iotest.ErrReader(io.ErrClosedPipe))
	assert.ErrorIs(t, err, io.ErrClosedPipe)
}
