package notation

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"

	"calc/lexer"
)

// disguise is what becomes of a part of the notation on its way from somewhere else.
type disguise struct{ text, meant, origin string }

// disguises lists them, each before any that it begins with.
func disguises() []disguise {
	var all []disguise
	add := func(origin, meant, texts string) {
		for text := range strings.FieldsSeq(texts) {
			all = append(all, disguise{text, meant, origin})
		}
	}
	add("LaTeX", "->", `\to \rightarrow \longrightarrow \Rightarrow \Coloneqq \mapsto`)
	add("LaTeX", "|", `\mid \vert \textbar \alt \|`)
	add("LaTeX", "ε", `\varepsilon \lambda \Lambda \eps \emptyset \varnothing`)
	add("LaTeX", "", `\\ \, \; \quad \qquad \text \texttt \textbf \textit \mathit \mathrm \mathbf \mathtt \langle \rangle \begin \end`)
	add("HTML", "->", "&rarr; -&gt; &#8594;")
	add("HTML", "|", "&#124; &vert;")
	add("HTML", "ε", "&epsilon; &epsi; &lambda; &#949;")
	add("HTML", "<", "&lt;")
	add("HTML", ">", "&gt;")
	add("HTML", "", "&nbsp; <br> <br/> <sub> </sub>")
	for _, meant := range []string{"→", "ε", "λ", "ϵ", "′", "’", "∣"} {
		for _, page := range []encoding.Encoding{charmap.Windows1252, charmap.Windows1251, charmap.CodePage437, charmap.CodePage850, charmap.Macintosh} {
			garbled, _ := page.NewDecoder().String(meant)
			all = append(all, disguise{garbled, meant, "UTF-8 taken for another code page"})
		}
	}
	add("another code page", "ε", "¦Å ƒÃ ¥å £` å î")
	add("another code page", "->", "¡ú ¡æ ¡÷")
	add("a symbol font", "->", "® à è")
	add("a symbol font", "ε", "Î \uf06c \uf0ce")
	add("a symbol font", "|", "½ ï \uf0bd \uf0ef")
	return all
}

// disguiseAt returns the disguise with which text begins, if it is not just the start of a word.
func (r *reader) disguiseAt(text string) (disguise, bool) {
	if text == "" || text[0] < utf8.RuneSelf && !strings.Contains(`\&-<`, text[:1]) {
		return disguise{}, false
	}
	if r.disguises == nil {
		r.disguises = disguises()
	}
	for _, d := range r.disguises {
		last, _ := utf8.DecodeLastRuneInString(d.text)
		if after, found := strings.CutPrefix(text, d.text); found && !(unicode.IsLetter(last) && startsWithWordChar(after)) {
			return d, true
		}
	}
	return disguise{}, false
}

func (d disguise) help() string {
	if d.meant == "" {
		return fmt.Sprintf("if %s comes from %s, take it out", d.text, d.origin)
	}
	return fmt.Sprintf("if %s comes from %s, write %s", d.text, d.origin, d.meant)
}

// checkPaste looks for what LaTeX, HTML, a PDF or another code page has left in an alternative.
func (d *doubter) checkPaste(a alternative) {
	for i, t := range a.tokens {
		if t.kind == quoted || t.kind == errorMark || d.isHead(t.text) || isEmptyWord(t.text) {
			continue
		}
		first, _ := utf8.DecodeRuneInString(t.text)
		found, isDisguise := d.disguiseAt(d.Source.Text()[t.Start:])
		switch plain := plainPunctuation(plainLetters(t.text)); {
		case isDisguise && (utf8.RuneCountInString(found.text) > 1 || len(a.tokens) == 1 || found.meant == "|" || unicode.Is(unicode.Co, first)):
			span := lexer.Span{Start: t.Start, End: t.Start + lexer.Pos(len(found.text))}
			d.warn(span, found.text+" is read as a terminal, or as several", found.help(), "if it is a terminal, put it in quotes")
		case first == utf8.RuneError || unicode.Is(unicode.Co, first):
			d.doubt(t.Span, fmt.Sprintf("%U, which is what is left of a lost character, is read as a terminal", first), "type the character again; the empty string is ε or eps")
		case d.Source.AssumedEncoding != "" && first > unicode.MaxASCII:
			d.doubt(t.Span, fmt.Sprintf("the file is not Unicode, so this is read as the terminal %s of %s", t.text, d.Source.AssumedEncoding),
				"save the file as UTF-8; in ASCII, the empty string is eps and the arrow is ->")
		case plain != t.text && d.terminals[plain] && d.terminals[t.text]:
			d.doubt(t.Span, fmt.Sprintf("%s (%+q) and %s look alike, but are read as two terminals", t.text, t.text, plain), "if they are one, write "+plain+" for both")
		case t.isMark("`") && at(a.tokens, i-1).isName() && !t.spaced:
			d.doubt(t.Span, "this ` is read as a terminal", "a prime is written ', and quotes are \" or '")
		case t.isMark("...", "…", "⋯") && len(a.tokens) > 1:
			d.doubt(t.Span, t.text+" is read as a terminal, not as what is left out", "write a repetition as a recursive rule, or as { x } with --ebnf", d.keep(t.text))
		}
	}
}

func plainPunctuation(text string) string {
	if i := slices.Index([]string{"−", "–", "—", "‐", "∗", "⁄", "∕"}, text); i >= 0 {
		return "----*//"[i : i+1]
	}
	return text
}

// arrowHelp explains a line that is no rule because its arrow is in disguise.
func (r *reader) arrowHelp(line []token) (help []string) {
	for _, t := range line {
		if found, is := r.disguiseAt(r.Source.Text()[t.Start:]); is && !slices.Contains(help, found.help()) && len(help) < 4 {
			help = append(help, found.help())
		}
	}
	if len(help) == 0 && line[0].isName() && at(line, 1).isMark("!") {
		return []string{`if this comes from a PDF, write -> for !, and perhaps | for j and ε for "`}
	}
	return help
}

// quoteHelp explains a stray quote that is a piece of a garbled character, or what a PDF made of ε.
func (s *scanner) quoteHelp(quote int) []string {
	for start := max(0, quote-6); start < quote; start++ {
		if found, is := s.disguiseAt(s.text[start:]); is && start+len(found.text) > quote {
			return []string{found.help()}
		}
	}
	if at(s.tokens, 1).isMark("!") {
		return s.arrowHelp(s.tokens[:2])
	}
	return nil
}
