package playground

import (
	"bytes"
	"compress/gzip"
	"strings"
)

// pack makes text of the module, for engine.js to undo. It uses gzip because every browser has that, and seven bits to a
// character because base64 would take the page past 5 MB. The few values that HTML or a mailer would change are moved up by 256.
func pack(module []byte) string {
	var packed bytes.Buffer
	compressor, _ := gzip.NewWriterLevel(&packed, gzip.BestCompression) // the level is valid, and a buffer cannot fail
	compressor.Write(module)
	compressor.Close()

	var text strings.Builder
	write := func(char rune) {
		if char &= 0x7f; strings.ContainsRune("\x00\n\r<", char) {
			char += 0x100
		}
		text.WriteRune(char)
	}
	var bits rune
	held := 0
	for _, b := range packed.Bytes() {
		for bits, held = bits<<8|rune(b), held+8; held >= 7; held -= 7 {
			write(bits >> (held - 7))
		}
	}
	write(bits << (7 - held))
	return text.String()
}
