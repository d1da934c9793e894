package report

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"calc/lexer"
)

const (
	windowSize = 100 // characters shown of a long line
	tabSize    = 4
)

// mark is a span to underline.
type mark struct {
	lexer.Span
	tone style
}

// excerpt returns the source line of the first mark, and under it a line with all the marks and a caption.
func (p Printer) excerpt(source *lexer.Source, marks []mark, caption string) string {
	if source.Text() == "" {
		return ""
	}
	pos := marks[0].Start
	line, shown := source.Line(pos), window(source, pos)
	cutBefore, cutAfter := "", ""
	if shown.Start > line.Start {
		cutBefore = "…"
	}
	if shown.End < line.End {
		cutAfter = "…"
	}
	displayUpTo := func(end lexer.Pos) string {
		return display(cutBefore + source.Slice(lexer.Span{Start: shown.Start, End: min(end, shown.End)}))
	}

	slices.SortFunc(marks, func(a, b mark) int { return cmp.Compare(a.Start, b.Start) })
	underline, filled := "", 0
	for _, mark := range marks {
		from := max(filled, Width(displayUpTo(mark.Start)))
		to := max(from+1, Width(displayUpTo(mark.End)))
		underline += strings.Repeat(" ", from-filled) + p.paint(mark.tone, strings.Repeat("^", to-from))
		filled = to
	}
	if caption != "" {
		underline += " " + p.paint(noteStyle, oneLine(caption))
	}

	number, _ := source.Position(pos)
	gutter := fmt.Sprintf("  %d |", number)
	blankGutter := fmt.Sprintf("%*s", len(gutter), "|")
	return p.paint(faintStyle, gutter) + " " + displayUpTo(shown.End) + cutAfter + "\n" +
		p.paint(faintStyle, blankGutter) + " " + underline + "\n"
}

// window returns the part of pos's line that is shown: all of a short line, or the stretch around pos.
func window(source *lexer.Source, pos lexer.Pos) lexer.Span {
	text, line := source.Text(), source.Line(pos)
	shown := lexer.Span{Start: pos, End: pos}
	for size := 0; size < windowSize && shown != line; {
		if shown.Start > line.Start {
			_, bytes := utf8.DecodeLastRuneInString(text[line.Start:shown.Start])
			shown.Start -= lexer.Pos(bytes)
			size++
		}
		if shown.End < line.End {
			_, bytes := utf8.DecodeRuneInString(text[shown.End:line.End])
			shown.End += lexer.Pos(bytes)
			size++
		}
	}
	return shown
}

// display turns tabs into spaces, so that the marker lines up whatever the terminal's tab stops are.
func display(text string) string {
	shown := ""
	for i, piece := range strings.Split(text, "\t") {
		if i > 0 {
			shown += strings.Repeat(" ", tabSize-Width(shown)%tabSize)
		}
		shown += Escape(piece)
	}
	return shown
}
