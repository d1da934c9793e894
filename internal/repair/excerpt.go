package repair

// The parser tries an edit on an excerpt: a few lines of the text, as mended so far, behind headers that stand
// for the blocks around them. So the cost of a trial does not depend on the size of the file.

import (
	"math"
	"slices"
	"sort"
	"strings"
	"unicode/utf8"

	"calc/internal/fault"
	"calc/internal/fix"
	"calc/lexer"
)

// edit is an edit of the original text, with the repair that made it.
type edit struct {
	lexer.Edit
	owner *repair
}

// editList is the edits of a reading, the last in the text first. Readings share what they have in common,
// so that ten thousand mistakes do not take ten thousand copies.
type editList struct {
	edit
	earlier *editList
}

// cut returns the edits that start before pos, and the others in order of position.
func (l *editList) cut(pos lexer.Pos) (before *editList, rest []edit) {
	for ; l != nil && l.Start >= pos; l = l.earlier {
		rest = append(rest, l.edit)
	}
	slices.Reverse(rest)
	return l, rest
}

func (l *editList) since(pos lexer.Pos) []edit {
	_, rest := l.cut(pos)
	return rest
}

func (l *editList) followedBy(edits []edit) *editList {
	for _, e := range edits {
		l = &editList{e, l}
	}
	return l
}

// progress orders faults: by position in the original text, and there the scanner's, the grammar's and then any other.
type progress int

const (
	finished progress = math.MaxInt
	// unsure is the reach of a trial that met no fault, but whose statement was still open where it ended.
	unsure = finished - 1
)

// ranks is the number of faults that one token can have.
const ranks = 3

func progressAt(pos lexer.Pos, f fault.Fault) progress {
	switch {
	case f.Kind == fault.Malformed:
		return ranks * progress(pos)
	case f.Ungrammatical():
		return ranks*progress(pos) + 1
	}
	return ranks*progress(pos) + 2
}

type excerpt struct {
	source *lexer.Source
	from   lexer.Pos   // where it starts in the original
	start  lexer.Pos   // where that is in source, after the headers
	edits  []edit      // those that it includes
	placed []lexer.Pos // where the text of each starts in source
	whole  bool        // it runs to the end of the original
}

// excerpt returns the mended text from the start of a statement to the end of the line that holds to.
// The edits are those from that start on.
func (s *search) excerpt(from *line, edits []edit, to lexer.Pos) *excerpt {
	x := &excerpt{from: from.start}
	var text strings.Builder
	from.block.writeHeaders(&text)
	x.start = lexer.Pos(text.Len())
	copied, end := from.start, s.lineEnd(to)
	for _, e := range edits {
		if e.Start >= end && end < s.end() {
			break
		}
		text.WriteString(s.source.Text()[copied:e.Start])
		x.placed = append(x.placed, lexer.Pos(text.Len()))
		text.WriteString(e.Text)
		if copied = e.End; copied >= end {
			end = s.lineEnd(copied)
		}
	}
	text.WriteString(s.source.Text()[copied:end])
	x.source, x.edits, x.whole = lexer.NewSource("", text.String()), edits[:len(x.placed)], end == s.end()
	s.budget -= 60 + text.Len()/16
	return x
}

// lineEnd returns the position after the line break that follows pos.
func (s *search) lineEnd(pos lexer.Pos) lexer.Pos {
	return min(s.source.Line(min(pos, s.end())).End+1, s.end())
}

// excerptOf is excerpt with the edits of a reading.
func (s *search) excerptOf(r *reading, from *line, to lexer.Pos) *excerpt {
	return s.excerpt(from, r.edits.since(from.start), to)
}

// original returns the place in the original text for a place in the excerpt. If that is inside the text of an edit
// it is not exact, and the start of the edit stands for it.
func (x *excerpt) original(pos lexer.Pos) (place lexer.Pos, exact bool) {
	i := sort.Search(len(x.placed), func(i int) bool { return x.placed[i] > pos }) - 1
	if i < 0 {
		return x.from + max(pos-x.start, 0), pos >= x.start
	}
	if beyond := pos - x.placed[i] - lexer.Pos(len(x.edits[i].Text)); beyond >= 0 {
		return x.edits[i].End + beyond, true
	}
	return x.edits[i].Start, pos == x.placed[i]
}

func (x *excerpt) originalSpan(span lexer.Span) (original lexer.Span, exact bool) {
	start, startIsExact := x.original(span.Start)
	end, endIsExact := x.original(span.End)
	return lexer.Span{Start: start, End: max(start, end)}, startIsExact && endIsExact
}

// inserted reports whether the character at pos comes from an edit.
func (x *excerpt) inserted(pos lexer.Pos) bool { return x.writer(pos) != nil }

func (x *excerpt) writer(pos lexer.Pos) *repair {
	i := sort.Search(len(x.placed), func(i int) bool { return x.placed[i] > pos }) - 1
	if i < 0 || pos >= x.placed[i]+lexer.Pos(len(x.edits[i].Text)) {
		return nil
	}
	return x.edits[i].owner
}

func (x *excerpt) progress(f fault.Fault) progress {
	pos, _ := x.original(f.Found.Start)
	return progressAt(pos, f)
}

// originalEdits turns edits of the excerpt into edits of the original, if they leave earlier edits whole.
func (s *search) originalEdits(x *excerpt, edits []lexer.Edit) (moved []lexer.Edit, ok bool) {
	for _, e := range edits {
		span, exact := x.originalSpan(e.Span)
		if !exact {
			return nil, false
		}
		// Of two edits that start at one place, the earlier message's comes first. So this one starts sooner.
		if e.Start == e.End && x.inserted(e.Start) && !isClosingLine(e.Text) {
			if e.Start == x.start || x.inserted(e.Start-1) {
				return nil, false
			}
			_, size := utf8.DecodeLastRuneInString(s.source.Text()[:span.Start])
			span.Start -= lexer.Pos(size)
			e.Text = s.source.Slice(span) + e.Text
		}
		if count := len(moved); count > 0 && moved[count-1].End > span.Start {
			return nil, false
		}
		moved = append(moved, fix.Replace(span, strings.Clone(e.Text))) // a slice would keep the excerpt in memory
	}
	return moved, true
}

func isClosingLine(text string) bool {
	return strings.HasPrefix(text, "\n") && strings.TrimSpace(text) == "}"
}

// relocate returns a copy of a message about the excerpt that is about the original. Its fixes are left as they are.
func (x *excerpt) relocate(d *lexer.Diagnostic, original *lexer.Source) *lexer.Diagnostic {
	moved := *d
	moved.Source, moved.Notes = original, nil
	moved.Span, _ = x.originalSpan(d.Span)
	for _, note := range d.Notes {
		if span, exact := x.originalSpan(note.Span); exact {
			moved.Notes = append(moved.Notes, lexer.Note{Source: original, Span: span, Message: note.Message})
		}
	}
	moved.Help = slices.DeleteFunc(slices.Clone(d.Help), func(help string) bool { // those are made again from the fixes that pass
		return slices.ContainsFunc(d.Fixes, func(f lexer.Fix) bool { return strings.HasPrefix(help, f.Label+": ") })
	})
	return &moved
}

// merged adds the edits of a repair to earlier ones. It may replace earlier repairs, but only as a whole.
func merged(earlier []edit, added []lexer.Edit, owner *repair) (all []edit, ok bool) {
	covers := func(old lexer.Edit) bool {
		return slices.ContainsFunc(added, func(e lexer.Edit) bool {
			return e.Start <= old.Start && old.End <= e.End && e.Start < old.End && old.Start < e.End
		})
	}
	all = make([]edit, 0, len(earlier)+len(added))
	for _, e := range added {
		for ; len(earlier) > 0 && (earlier[0].Start < e.End || earlier[0].End <= e.Start); earlier = earlier[1:] {
			if old := earlier[0]; old.End <= e.Start {
				all = append(all, old)
			} else if slices.ContainsFunc(old.owner.edits, func(part lexer.Edit) bool { return !covers(part) }) {
				return nil, false
			}
		}
		all = append(all, edit{e, owner})
	}
	return append(all, earlier...), true
}

// excuse is a list of the refusals that have been reported and left in the text, the last first.
type excuse struct {
	at      progress
	earlier *excuse
}

func (e *excuse) covers(at progress) bool {
	for e != nil && e.at > at {
		e = e.earlier
	}
	return e != nil && e.at == at
}

// firstFault parses an excerpt, passing over the refusals that a reading has excused.
// A fault that is due only to the end of the excerpt is returned, but does not count as found.
func (s *search) firstFault(x *excerpt, excused *excuse) (first fault.Fault, found bool) {
	read := len(x.source.Text())
	s.parse(x.source, func(f fault.Fault) bool {
		if !f.Ungrammatical() && (f.Found.Start < x.start || excused.covers(x.progress(f))) {
			return true
		}
		first, found, read = f, x.whole || !atEnd(x.source, f.Found), int(f.Found.End)
		return false
	})
	s.budget -= read
	return first, found
}

func atEnd(source *lexer.Source, token lexer.Token) bool {
	scanner := lexer.NewScanner(source)
	for scanner.Seek(token.End); token.Kind == lexer.Newline; {
		token = scanner.Next()
	}
	return token.Kind == lexer.EOF
}
