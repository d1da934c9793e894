package plot

import "math"

// A Braille character is a cell of two by four dots.
const (
	dotsAcross = 2
	dotsDown   = 4
	noDots     = '\u2800'
)

// canvas is a grid of cells that shows a rectangle of the plane. The rectangle's
// top and bottom are in the middle of a row, where the marks of an axis are.
type canvas struct {
	cells  [][]uint8
	across interval
	up     interval
}

func newCanvas(columns, rows int, across, up interval) *canvas {
	c := &canvas{make([][]uint8, rows), across, up}
	for row := range c.cells {
		c.cells[row] = make([]uint8, columns)
	}
	return c
}

// dotColumn and dotRow count dots from the top left corner, with fractions.
func (c *canvas) dotColumn(x float64) float64 {
	return (x - c.across.low) / c.across.length() * float64(len(c.cells[0])*dotsAcross-1)
}

func (c *canvas) dotRow(y float64) float64 {
	return 1.5 + (c.up.high-y)/c.up.length()*float64((len(c.cells)-1)*dotsDown)
}

func (c *canvas) column(x float64) int { return int(math.Round(c.dotColumn(x))) / dotsAcross }

// draw joins each defined point of path to the one before it.
func (c *canvas) draw(path []point) {
	for i, p := range path {
		if !p.defined() {
			continue
		}
		c.line(p, p)
		if i > 0 && path[i-1].defined() {
			c.line(path[i-1], p)
		}
	}
}

func (c *canvas) line(a, b point) {
	clip := func(y float64) float64 { return max(-1, min(c.dotRow(y), float64(len(c.cells)*dotsDown))) }
	left, top := c.dotColumn(a.x), clip(a.y)
	width, height := c.dotColumn(b.x)-left, clip(b.y)-top
	steps := max(1, math.Ceil(math.Abs(height)))
	for step := 0.0; step <= steps; step++ {
		c.set(int(math.Round(left+width*step/steps)), int(math.Round(top+height*step/steps)))
	}
}

func (c *canvas) set(column, row int) {
	if row < 0 || row >= len(c.cells)*dotsDown {
		return
	}
	// Unicode numbers the dots as six-dot Braille does, with the fourth row added last.
	bits := [dotsDown][dotsAcross]uint8{{0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}}
	c.cells[row/dotsDown][column/dotsAcross] |= bits[row%dotsDown][column%dotsAcross]
}

// text returns a row, with background in its empty cells.
func (c *canvas) text(row int, background rune) string {
	chars := make([]rune, len(c.cells[row]))
	for column, dots := range c.cells[row] {
		if chars[column] = noDots + rune(dots); dots == 0 {
			chars[column] = background
		}
	}
	return string(chars)
}
