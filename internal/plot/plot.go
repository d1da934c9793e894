package plot

import (
	"fmt"
	"math"
	"strings"
)

// Size is the room for a plot, in character cells. A zero field takes that of an 80 by 24 terminal.
type Size struct{ Columns, Rows int }

const (
	minColumns, maxColumns = 12, 160
	minRows, maxRows       = 5, 21
	// samples is even and highly divisible, so that round values of x are among those tried.
	samples = 360
)

// Draw returns the graph of f between from and to, as lines of text.
func Draw(f Func, from, to float64, size Size) (string, error) {
	domain := interval{from, to}
	if !(-largest <= from && from <= to && to <= largest) {
		return "", ErrInterval
	}
	if domain.tooNarrow() {
		return "", ErrNarrow
	}
	s := &sampler{f: f}
	points := s.sample(domain, samples)
	view, found := s.view(points)
	if s.err != nil {
		return "", s.err
	}
	if !found {
		return "", ErrNoPoints
	}

	columns, rows := size.room()
	view, labels := verticalAxis(view, rows)
	margin := 0
	for _, label := range labels {
		margin = max(margin, len(label))
	}
	c := newCanvas(max(columns-margin-len(" |"), minColumns), len(labels), domain, view)
	c.draw(s.trace(points, view, view.length()/float64(len(labels)*dotsDown)))
	if s.err != nil {
		return "", s.err
	}
	return frame(c, labels, margin), nil
}

// room leaves the last column free, and enough rows for the axis and the prompts around the plot.
func (s Size) room() (columns, rows int) {
	if s.Columns <= 0 {
		s.Columns = 80
	}
	if s.Rows <= 0 {
		s.Rows = 24
	}
	columns = min(s.Columns-1, maxColumns)
	return columns, max(minRows, min(s.Rows-5, int(math.Round(float64(columns)/4.5)), maxRows))
}

func frame(c *canvas, labels []string, margin int) string {
	var text strings.Builder
	for row, label := range labels {
		edge, background := "┤", ' '
		switch label {
		case "":
			edge = "│"
		case "0":
			edge, background = "┼", '┈'
		}
		fmt.Fprintf(&text, "%*s %s%s\n", margin, label, edge, strings.TrimRight(c.text(row, background), " "))
	}
	rule, below := horizontalAxis(c, margin+len(" |"))
	fmt.Fprintf(&text, "%*s └%s\n%s\n", margin, "", rule, below)
	return text.String()
}
