package eval

import (
	"context"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func plotted(t *testing.T, text string) (string, error) {
	var output strings.Builder
	err := runInSession(t, New(Options{Output: &output, ScreenSize: func() (int, int) { return 30, 10 }}), text)
	return output.String(), err
}

func TestPlotLeavesGaps(t *testing.T) {
	picture, err := plotted(t, "f(x) = sqrt(x^2 - 1); plot(f, -2, 2)")
	require.NoError(t, err)
	assert.Equal(t, `
2 ┤
  │⠙⠢⣄                    ⣠⠔⠋
1 ┤  ⠈⠓⢄                ⡠⠚⠁
  │     ⠳⡄            ⢠⠞
0 ┼┈┈┈┈┈┈⠹┈┈┈┈┈┈┈┈┈┈┈┈⠏┈┈┈┈┈┈
  └┬─────┬──────┬─────┬─────┬
  -2    -1      0     1     2
`, "\n"+picture)
}

func TestPlotShowsNoRoundingNoise(t *testing.T) {
	cancelling, err := plotted(t, "f(x) = (1e30 + x) - 1e30; plot(f, 0, 1)")
	require.NoError(t, err)
	straight, _ := plotted(t, "plot(abs, 0, 1)")
	assert.Equal(t, straight, cancelling)
}

func TestPlotErrors(t *testing.T) {
	for text, want := range map[string]string{
		"plot(1, 0, 1)":                          "needs a function",
		"plot(sin, 1, 1)":                        "1 is not less than 1",
		"plot(sin, 0, 1e999)":                    "limit of ±1e300",
		"plot(sin, 1e30, 1e30 + 1)":              "too close together",
		"plot(hypot, 0, 1)":                      "takes 2 arguments",
		"plot(str, 0, 1)":                        "str returned a string",
		"f(x) = ln(x); plot(f, -2, -1)":          "test:1:8: error: ",
		"f(x) = x < 0 ? 1/0 : y; plot(f, -1, 1)": `unknown name "y"`,
		"f(x) = x < 1 ? x : f(x); plot(f, 0, 2)": "too deep",
		"f(x) = 1e999; plot(f, 0, 1)":            "no value within the limit",
	} {
		picture, err := plotted(t, text)
		assert.ErrorContains(t, err, want, text)
		assert.Empty(t, picture)
	}
}

// cancelOnWrite cancels a program when it first prints.
type cancelOnWrite context.CancelFunc

func (cancel cancelOnWrite) Write(text []byte) (int, error) {
	cancel()
	return len(text), nil
}

func TestPlotCanBeInterrupted(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	in := New(Options{Output: cancelOnWrite(cancel)})
	err := in.Run(ctx, sessionProgram(t, "fn f(x) { print(x); return 1/0 }; plot(f, 0, 1)"))
	assert.ErrorIs(t, err, context.Canceled)
}
