package plot

import (
	"fmt"
	"iter"
	"math"
	"strconv"
	"strings"
)

// A spacing is the distance between the marks of an axis: digit × 10^exponent.
// Marks are counted in whole spacings from zero, so that their labels are exact.
type spacing struct{ digit, exponent int }

// spacings yields the round distances that are not less than least, in rising order and without end.
func spacings(least float64) iter.Seq[spacing] {
	return func(yield func(spacing) bool) {
		for exponent := int(math.Floor(math.Log10(least))); ; exponent++ {
			for _, digit := range []int{1, 2, 5} {
				if s := (spacing{digit, exponent}); s.value(1) >= least*(1-slack) && !yield(s) {
					return
				}
			}
		}
	}
}

// slack forgives the rounding of a float64 that is meant to be on a mark.
const slack = 1e-4

func (s spacing) value(mark int64) float64 {
	value, _ := strconv.ParseFloat(fmt.Sprint(mark*int64(s.digit), "e", s.exponent), 64)
	return value
}

func (s spacing) markBelow(x float64) int64 { return int64(math.Floor(x/s.value(1) + slack)) }
func (s spacing) markAbove(x float64) int64 { return int64(math.Ceil(x/s.value(1) - slack)) }

func (s spacing) label(mark int64) string {
	value := s.value(mark)
	plain := strconv.FormatFloat(value, 'f', -1, 64)
	digits, power, _ := strings.Cut(strconv.FormatFloat(value, 'e', -1, 64), "e")
	exponent, _ := strconv.Atoi(power)
	if short := fmt.Sprint(digits, "e", exponent); value != 0 && (s.exponent > 5 || s.exponent < -5) && len(short) < len(plain) {
		return short
	}
	return plain
}

// verticalAxis widens view to round ends, and returns a label, or "", for each row from the top. Every mark
// falls exactly on a row, so there may be fewer rows than maxRows.
func verticalAxis(view interval, maxRows int) (shown interval, labels []string) {
	var best struct {
		spacing
		bottom, top int64
		rowsEach    int
		scale       float64 // rows for each unit of height
	}
	for s := range spacings(view.length() / float64(maxRows/2)) {
		if s.value(1) > view.length() && best.scale > 0 {
			break
		}
		bottom, top := s.markBelow(view.low), s.markAbove(view.high)
		rowsEach := (maxRows - 1) / int(max(top-bottom, 1))
		// Fewer marks are worth having only if they make the graph clearly larger.
		if scale := float64(rowsEach) / s.value(1); rowsEach >= 2 && scale > 1.25*best.scale {
			best.spacing, best.bottom, best.top, best.rowsEach, best.scale = s, bottom, max(top, bottom+1), rowsEach, scale
		}
	}
	labels = make([]string, int(best.top-best.bottom)*best.rowsEach+1)
	for mark := best.bottom; mark <= best.top; mark++ {
		labels[int(best.top-mark)*best.rowsEach] = best.label(mark)
	}
	return interval{best.value(best.bottom), best.value(best.top)}, labels
}

// horizontalAxis returns the rule below c and the line of labels below that, which starts margin cells to the left of c.
func horizontalAxis(c *canvas, margin int) (rule, labels string) {
	const closest = 6 // cells between marks
	for s := range spacings(c.across.length() * min(closest/float64(len(c.cells[0])), 0.25)) {
		sparseRule, sparseLabels, fits := markEvery(s, c, margin)
		if sparseLabels != "" {
			rule, labels = sparseRule, sparseLabels
		}
		if fits {
			break
		}
	}
	return rule, labels
}

// markEvery leaves out the marks whose labels would touch, and reports whether all of them fit.
func markEvery(s spacing, c *canvas, margin int) (rule, labels string, fits bool) {
	marks, fits := []rune(strings.Repeat("─", len(c.cells[0]))), true
	for mark := s.markAbove(c.across.low); mark <= s.markBelow(c.across.high); mark++ {
		column, label := max(0, min(c.column(s.value(mark)), len(marks)-1)), s.label(mark)
		start := max(0, min(margin+column-len(label)/2, margin+len(marks)-len(label)))
		if labels != "" && start < len(labels)+2 {
			fits = false
			continue
		}
		marks[column] = '┬'
		labels += strings.Repeat(" ", start-len(labels)) + label
	}
	return string(marks), labels, fits
}
