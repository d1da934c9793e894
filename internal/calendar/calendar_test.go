package calendar

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestTheEndsOfTheCalendar(t *testing.T) {
	first, err := Parse("0001-01-01")
	require.NoError(t, err)
	last, err := first.AddDays(3_652_058)
	require.NoError(t, err)
	assert.Equal(t, "9999-12-31 Friday", last.String()+" "+last.Weekday().String())
	for _, step := range []int64{1, math.MaxInt64, math.MinInt64} {
		_, err = last.AddDays(step)
		assert.ErrorContains(t, err, "out of range")
		_, err = last.AddMonths(step)
		assert.ErrorContains(t, err, "out of range")
	}
}

func TestParseTakesOnlyDaysThatExist(t *testing.T) {
	for text, exists := range map[string]bool{
		"2000-02-29": true, "1900-02-29": false, "2026-13-01": false, "2026-00-10": false, "2026-1-2": false, "01/02/2026": false, "2026-01-02 ": false,
	} {
		_, err := Parse(text)
		assert.Equal(t, exists, err == nil, text)
	}
}
