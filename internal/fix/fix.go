// Package fix makes and applies the edits that mend a text.
package fix

import (
	"strings"

	"calc/lexer"
)

// Replace, Insert and Delete make edits.
func Replace(span lexer.Span, text string) lexer.Edit { return lexer.Edit{Span: span, Text: text} }
func Insert(at lexer.Pos, text string) lexer.Edit {
	return Replace(lexer.Span{Start: at, End: at}, text)
}
func Delete(span lexer.Span) lexer.Edit { return Replace(span, "") }

// Offer adds a fix to a message, and a line of help that shows its result after the label.
func Offer(d *lexer.Diagnostic, label string, edits ...lexer.Edit) {
	d.Fixes = append(d.Fixes, lexer.Fix{Label: label, Edits: edits})
	d.Help = append(d.Help, strings.TrimSuffix(label+": "+Preview(d.Source, edits), ": "))
}

// Preview returns the line around some edits, with those made. Of several lines it shows the first and the last.
func Preview(source *lexer.Source, edits []lexer.Edit) string {
	all := lexer.Span{Start: edits[0].Start, End: edits[len(edits)-1].End}
	mended := apply(source.Text()[:all.End], all.Start, edits)
	if first, rest, several := strings.Cut(mended, "\n"); several {
		lastBreak, joint := strings.LastIndex(rest, "\n"), " ⏎ "
		if lastBreak >= 0 {
			joint = " … "
		}
		mended = first + joint + strings.TrimLeft(rest[lastBreak+1:], " \t")
	}
	return source.Rewrite(all, mended)
}

// Apply returns text with edits made, which must be in order and must not overlap.
func Apply(text string, edits []lexer.Edit) string { return apply(text, 0, edits) }

func apply(text string, from lexer.Pos, edits []lexer.Edit) string {
	var mended strings.Builder
	for _, edit := range edits {
		mended.WriteString(text[from:edit.Start])
		mended.WriteString(edit.Text)
		from = edit.End
	}
	mended.WriteString(text[from:])
	return mended.String()
}
