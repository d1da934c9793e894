// Package document lays out headings, sentences, listings and tables as text, Markdown or LaTeX.
// All content is plain text: each format escapes whatever it would otherwise interpret.
package document

import (
	"strings"

	"calc/internal/report"
)

// Width is the number of columns that text output keeps within, where it can.
const Width = 100

// Format renders each kind of block.
type Format interface {
	heading(title string) string
	paragraph(sentences []string) string
	listing(lines []string) string
	table(rows [][]string) string
}

// FormatNamed returns the format called "text", "markdown" or "latex", or nil.
func FormatNamed(name string) Format {
	switch name {
	case "text":
		return text{}
	case "markdown":
		return markdown{}
	case "latex":
		return latex{}
	}
	return nil
}

// Document is a series of blocks.
type Document struct {
	format       Format
	out          strings.Builder
	afterHeading bool
}

// New returns an empty document.
func New(format Format) *Document { return &Document{format: format} }

// IsText reports whether the document is meant for a terminal.
func (d *Document) IsText() bool { return d.format == text{} }

func (d *Document) add(block string) {
	if d.out.Len() > 0 && !(d.afterHeading && d.IsText()) {
		d.out.WriteString("\n")
	}
	d.out.WriteString(block)
	d.afterHeading = false
}

// Heading starts a section.
func (d *Document) Heading(title string) {
	d.add(d.format.heading(report.Escape(title)))
	d.afterHeading = true
}

// Paragraph adds sentences, each on a line of its own.
func (d *Document) Paragraph(sentences ...string) {
	if len(sentences) > 0 {
		d.add(d.format.paragraph(mapped(sentences, report.Escape)))
	}
}

// Listing adds lines whose layout is kept.
func (d *Document) Listing(lines ...string) {
	if len(lines) > 0 {
		d.add(d.format.listing(mapped(lines, report.Escape)))
	}
}

// Table adds rows of equal length. The first holds the titles of the columns.
func (d *Document) Table(rows [][]string) {
	safe := make([][]string, len(rows))
	for i, row := range rows {
		safe[i] = mapped(row, report.Escape)
	}
	d.add(d.format.table(safe))
}

func (d *Document) String() string { return d.out.String() }

func mapped(texts []string, change func(string) string) []string {
	changed := make([]string, len(texts))
	for i, text := range texts {
		changed[i] = change(text)
	}
	return changed
}

func joinLines(lines []string) string { return strings.Join(lines, "\n") + "\n" }
