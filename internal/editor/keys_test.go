package editor

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
)

// decodeAll spells the keys of some reads, each a pause after the last. A key that is not text is "‹›".
func decodeAll(pause time.Duration, reads ...string) (spelled string) {
	var d keyDecoder
	for i, read := range reads {
		for _, k := range d.decode([]byte(read), time.Time{}.Add(time.Duration(i)*pause)) {
			if spelled += k.text; k.text == "" && k.code != keyCancel {
				spelled += "‹›"
			}
		}
	}
	return spelled
}

func TestAPauseEndsAnUnfinishedKey(t *testing.T) {
	const soon, later, muchLater = time.Millisecond, 2 * escapeGap, 2 * sequenceGap
	assert.Equal(t, "‹›(77)", decodeAll(soon, "\x1b", "f(77)"))
	assert.Equal(t, "f(77)", decodeAll(later, "\x1b", "f(77)"))
	assert.Equal(t, "[1]", decodeAll(later, "\x1b", "[1]"))
	assert.Equal(t, "12‹›π", decodeAll(later, "12\x1b[", "D\xcf", "\x80"))
	assert.Equal(t, "2 + x", decodeAll(muchLater, "\x1b[", "2 + x"))
}

func TestAPasteMayBeSplitAnywhere(t *testing.T) {
	const sent = "\x1b[200~π\r\n\r\n\t2\r\n\x1b[201~\r"
	for cut := len("\x1b["); cut < len(sent); cut++ {
		assert.Equal(t, "π\n\n\t2‹›", decodeAll(2*escapeGap, sent[:cut], sent[cut:]), cut)
	}
	assert.Equal(t, "1\n2", decodeAll(2*sequenceGap, "\x1b[200~1\r", "2\r\x1b[201~"))
	assert.Equal(t, "1‹›", decodeAll(2*sequenceGap, "\x1b[200~1", "\x03"), "Ctrl-C ends a paste that has lost its bracket")
}
