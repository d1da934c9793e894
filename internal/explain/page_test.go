package explain_test

import (
	"context"
	"flag"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"calc/internal/browsertest"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

var screenshots = flag.String("screenshots", "", "save screenshots of the page in this folder")

// browser is a tab of headless Chromium.
type browser struct {
	*testing.T
	ctx context.Context
}

// open shows the page for some text in a new tab. The test fails if anything is written to the tab's console.
func open(ctx context.Context, t *testing.T, args ...string) browser {
	page, _, _ := run(append([]string{"--html"}, args...)...)
	file := filepath.Join(t.TempDir(), "page.html")
	require.NoError(t, os.WriteFile(file, []byte(page), 0o600))
	ctx, cancel := chromedp.NewContext(ctx)
	b, console := browser{t, ctx}, chromedp.Console(ctx)
	t.Cleanup(func() {
		defer cancel()
		b.value(`console.log("the end")`)
		for message, err := range console {
			require.NoError(t, err)
			assert.Equal(t, "the end", message.Text)
			break
		}
	})
	b.do(chromedp.EmulateViewport(1280, 720), chromedp.Navigate("file://"+filepath.ToSlash(file)))
	return b
}

func (b browser) do(actions ...chromedp.Action[chromedp.Void]) {
	b.Helper()
	require.NoError(b, chromedp.Do(b.ctx, actions...))
}

func (b browser) value(script string) string {
	b.Helper()
	value, err := chromedp.Run(b.ctx, chromedp.Evaluate[string]("String("+script+")"))
	require.NoError(b, err)
	return value
}

// texts returns the text of each visible element that the selector finds.
func (b browser) texts(selector string) string {
	return b.value(`[...document.querySelectorAll("` + selector + `")].filter(e => e.getClientRects().length).map(e => e.textContent).join("|")`)
}

func (b browser) click(id string) { b.do(chromedp.Click(chromedp.ID(id))) }

func (b browser) press(key string, times int) { b.do(chromedp.KeyEvent(strings.Repeat(key, times))) }

func (b browser) screenshot(name string) {
	if *screenshots != "" {
		picture, err := chromedp.Run(b.ctx, chromedp.FullScreenshot(100))
		require.NoError(b, err)
		require.NoError(b, os.WriteFile(filepath.Join(*screenshots, name+".png"), picture, 0o644))
	}
}

func TestPage(t *testing.T) {
	ctx := browsertest.Start(t)

	t.Run("steps by buttons, keys and slider", func(t *testing.T) {
		b := open(ctx, t, "1 + 2 * 3")
		assert.Equal(t, "enter program … sum", b.texts("#narration"))
		assert.Equal(t, "program|sum", b.texts("#tree text"))
		b.click("forward")
		b.press(kb.ArrowRight, 3)
		assert.Equal(t, `match "+"`, b.texts("#narration"))
		assert.Equal(t, `"+"`, b.texts("#rule .reached"))
		assert.Equal(t, "+", b.texts("#input .matching"))
		assert.Equal(t, "program|sum|primary|1|+", b.texts("#tree text"))
		b.press(kb.ArrowLeft, 1)
		assert.Equal(t, "+", b.texts("#input .lookahead"))
		assert.Equal(t, "primary|term … postfix|sum|program … shift", b.texts("#stack li"))
		b.click("slider")
		assert.Equal(t, "8 / 15", b.texts("#counter"))
		b.press(kb.End, 1)
		b.screenshot("end")
		b.click("syntax-tree")
		assert.Equal(t, "+|1|*|2|3", b.texts("#tree text"))
		b.click("first")
		assert.Empty(t, b.texts("#tree text"))
		b.click("full")
		b.press(kb.Home, 1)
		assert.Equal(t, "enter program", b.texts("#narration"))
	})

	t.Run("shows recovery", func(t *testing.T) {
		b := open(ctx, t, "y = 2 * (x + ] 1")
		b.click("mistake")
		assert.Contains(t, b.texts("#narration"), "expected a value")
		b.press(kb.ArrowRight, 3)
		assert.Equal(t, "]", b.texts("#input .skipped"))
		assert.Equal(t, "NUMBER", b.texts("#stack .found"))
		assert.Contains(t, b.texts("#stack li"), "|primary)|")
		b.screenshot("recovery")
		assert.Empty(t, b.texts("#input .inserted"))
		b.click("last")
		assert.Equal(t, ")", b.texts("#input .inserted"))
	})

	t.Run("keeps text as text", func(t *testing.T) {
		const text = `"</script><img src=x onerror=alert(1)>" + "<!--" # /*data*/ &lt;`
		b := open(ctx, t, text)
		b.press(kb.End, 1)
		assert.Equal(t, text, b.texts("#input"))
		assert.Contains(t, b.texts("#tree text"), "</script><img")
		assert.Equal(t, "0", b.value("document.images.length"))
	})

	t.Run("fits a narrow dark screen", func(t *testing.T) {
		b := open(ctx, t, "fn f(x) {\n  if x > 0 {\n    return 2x\n  return max(x, 1)\n}")
		background := "getComputedStyle(document.body).backgroundColor"
		light := b.value(background)
		b.do(chromedp.EmulateViewport(360, 740))
		_, err := chromedp.Call(b.ctx, emulation.SetEmulatedMedia,
			emulation.SetEmulatedMediaParams{Features: []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: "dark"}}})
		require.NoError(t, err)
		b.do(chromedp.Reload())
		b.press("m", 1)
		b.press(kb.ArrowRight, 1)
		assert.NotEqual(t, light, b.value(background))
		assert.Equal(t, "true", b.value("document.documentElement.scrollWidth <= innerWidth"))
		b.screenshot("narrow")
	})

	t.Run("takes every step of odd input", func(t *testing.T) {
		for _, text := range []string{"", "@ 1", "} else { // it's 1,000", "f(a, b,) = [\n\"open", strings.Repeat("(", 30)} {
			b := open(ctx, t, "--full", "-e", text)
			b.value("shown.forEach((_, i) => goTo(i))")
			assert.Equal(t, "leave program", b.texts("#narration"))
		}
	})
}
