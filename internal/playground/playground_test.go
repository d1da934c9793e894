package playground

import (
	"context"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"calc/internal/browsertest"
)

var built = flag.String("page", "", "test this page, in place of building one")

// A tab shows the page. Its test fails if anything is written to its console, or requested from outside the page.
type tab struct {
	*testing.T
	ctx context.Context
}

func openTab(ctx context.Context, t *testing.T, address string) tab {
	ctx, cancel := chromedp.NewContext(ctx)
	require.NoError(t, chromedp.Do(ctx))
	b, console, requests := tab{t, ctx}, chromedp.Console(ctx), chromedp.Events(ctx, network.RequestWillBeSent)
	t.Cleanup(func() {
		defer cancel()
		b.value(`console.log("the end")`)
		for message, err := range console {
			require.NoError(t, err)
			assert.Equal(t, "the end", message.Text)
			break
		}
		page, _, _ := strings.Cut(address, "#")
		const last = "data:text/plain,the-end"
		b.do(chromedp.Navigate(last))
		for sent, err := range requests {
			require.NoError(t, err)
			if url := sent.Request.URL; url == last {
				break
			} else if url != page {
				assert.Regexp(t, `^(blob|data|about):`, url)
			}
		}
	})
	b.do(chromedp.EmulateViewport(1280, 760), chromedp.Navigate(address))
	return b
}

func (b tab) do(actions ...chromedp.Action[chromedp.Void]) {
	b.Helper()
	require.NoError(b, chromedp.Do(b.ctx, actions...))
}

func (b tab) value(script string) string {
	b.Helper()
	value, err := chromedp.Run(b.ctx, chromedp.Evaluate[string]("String("+script+")"))
	require.NoError(b, err)
	return value
}

// await waits until a script's value holds want. The limit matters only when a test fails.
func (b tab) await(script, want string) tab {
	b.Helper()
	for limit := time.Now().Add(time.Minute); !strings.Contains(b.value(script), want); time.Sleep(20 * time.Millisecond) {
		if time.Now().After(limit) {
			require.Contains(b, b.value(script), want, script)
		}
	}
	return b
}

func visible(selector string) string {
	return fmt.Sprintf(`[...document.querySelectorAll(%q)].filter(e => e.getClientRects().length)`, selector)
}

// see waits for a text among the visible elements that a selector finds, which are joined by "|".
func (b tab) see(selector, want string) tab {
	b.Helper()
	return b.await(visible(selector)+`.map(e => e instanceof HTMLTextAreaElement ? e.value : e.textContent).join("|")`, want)
}

func (b tab) click(selector, text string) tab {
	b.Helper()
	b.see(selector, text).value(visible(selector) + fmt.Sprintf(`.find(e => e.textContent.includes(%q)).click()`, text))
	return b
}

func (b tab) press(keys string) tab {
	// A real keyboard types nothing when the page has taken the key, but chromedp would.
	b.do(chromedp.KeyEvent(keys, func(event *input.DispatchKeyEventParams) {
		if event.Text == kb.Enter {
			event.Text, event.UnmodifiedText = "", ""
		}
	}))
	return b
}

func (b tab) fill(id, text string) tab {
	b.value(fmt.Sprintf(`replaceText(byId(%q), %q)`, id, text))
	return b
}

func (b tab) ask(line, answer string) tab {
	b.Helper()
	rows := b.value(`byId("log").children.length`)
	b.fill("line", line).press(kb.Enter)
	return b.await(`byId("log").children[`+rows+`]?.querySelector(".answer")?.textContent`, answer)
}

const inPlayer = `byId("player").contentDocument?.getElementById`

func TestThePage(t *testing.T) {
	browser := browsertest.Start(t)
	if *built == "" {
		*built = filepath.Join(t.TempDir(), "calc.html")
		require.Zero(t, Main([]string{*built}, os.Stdout, os.Stderr))
	}
	info, err := os.Stat(*built)
	require.NoError(t, err)
	assert.Less(t, info.Size(), int64(5_000_000))
	open := func(t *testing.T, fragment string) tab {
		return openTab(browser, t, "file://"+filepath.ToSlash(*built)+fragment)
	}

	t.Run("the calculator", func(t *testing.T) {
		b := open(t, "").ask("r = sqrt(2)", "r ≈ 1.4142135623730950488").ask("6 * 7", "42").ask("/ 8", "5.25")
		b.press(kb.ArrowUp+kb.ArrowUp).see("#line", "6 * 7").see("#log .typed .s34", "sqrt")
		b.fill("line", "isq").press("\t").see("#line", "isqrt")
		b.fill("line", "fn f(x) {").press(kb.Enter).see("#line", "{\n  ").press("return 2x }"+kb.Enter).see("#log .typed", "2x }").ask("f(4)", "8")
		b.fill("line", "6/2(1+2)").see(".editor .error", "2").click(".problem button", "(6/2)").see("#line", "(6/2)*(1+2)")
		b.value(`(byId("digits").focus(), byId("digits").select())`)
		b.press("5\t").see("#log", "showing 5").ask("r", "≈ 1.4142\n")
		b.click("#run", "Run").see("#log", "27 takes 111").ask("collatz(7)", "16").ask("plot(sin, 0, 6)", "┼")
		b.ask("read()", "no standard input").ask(":quit", "only in a terminal").ask(`include("x")`, "no files")
		b.click("#clear", "Start over").ask("r", "unknown name")
		for _, title := range strings.Split(b.value(`EXAMPLES.slice(0, -1).map(example => example[0]).join("|")`), "|") {
			b.click("#examples button", title)
		}
		assert.Equal(t, "1", b.ask("6*7", "42").value(`byId("log").textContent.match(/error|warning/g).length`))
	})

	t.Run("a link reproduces the page", func(t *testing.T) {
		b := open(t, "#calculator=2%5E100%20-%201").see("#log", "1267650600228229401496703205375").ask("x = 1+2", "x = 3").fill("line", "x & 100%")
		b.click("nav button", "Parser").fill("source", "a = 1").await(inPlayer+`("input")?.textContent`, "a = 1").await("location.hash", "#parser=a")
		again := open(t, b.value("location.hash")).await(inPlayer+`("input")?.textContent`, "a = 1")
		again.click("nav button", "Calculator").see("#log", "x = 3").see("#line", "x & 100%")
		open(t, "#calculator=7+5%3&constructor=%FF&task=x").see("#log .answer", "9")
	})

	t.Run("Stop and a crash lose nothing", func(t *testing.T) {
		b := open(t, "").ask("y = [1]; z = y; x = str(random())", "x = ")
		x := b.value(`byId("log").querySelector(".answer").textContent.split("x = ")[1]`)
		b.ask(`print("started"); while true { }`, "started").fill("line", "typed meanwhile").click("#stop", "Stop")
		b.see("#log", "Stopped.").see("#line", "typed meanwhile").ask("push(z, 2); y", "[1, 2]").ask("x", x)
		b.ask("s = 0; for k in 1..3000000 { s += k }", "s = 0").ask("while true { print(1) }", "the rest is not shown").see("#stop", "Stop").press(kb.Escape)
		b.ask("s", "4500001500000").value(`session.worker.onerror(new Event("error"))`)
		b.ask("[s, y]", "[4500001500000, [1, 2]]")
		assert.NotContains(t, b.await("location.hash", "%5Bs").value("location.hash"), "while")
	})

	t.Run("limits are calc's own errors", func(t *testing.T) {
		b := open(t, "").ask("down(n) = n == 0 ? 0 : 1 + down(n - 1); down(50000)", "50000").ask("down(50000)", "50000")
		b.ask("f(n) = f(n + 1) + 1; f(0)", "recursion is too deep").ask("g(n) = map(g, [n]); g(0)", "recursion is too deep")
		b.ask(strings.Repeat("(", 95)+"7"+strings.Repeat(")", 95), "7").ask(strings.Repeat("(", 5000)+"7"+strings.Repeat(")", 5000), "nested deeper")
		b.ask("9^9^9", "too large").ask("xs = []; while true { push(xs, fill(10^6, 0)) }", "too much memory")
	})

	t.Run("the parser", func(t *testing.T) {
		b := open(t, "#parser").see("#parser-text", "NUMBER").fill("source", "y = 2 * (x + ] 1").see(".problem", "]")
		b.await(inPlayer+`("input")?.textContent`, "x + ]").value(`byId("player").contentWindow.focus()`)
		b.press(kb.Home+"m").await(inPlayer+`("now").className`, "report").press(kb.ArrowRight).await(inPlayer+`("stack-title").textContent`, "the set")
		b.await("location.hash", "step=")
	})

	t.Run("the grammar", func(t *testing.T) {
		b := open(t, "#grammar").see("#verdict", "is LL(1)").click("#exercises button", "Dangling else").see("#verdict", "1 conflict")
		b.click(".conflict button", "R → ε").see(".why", "e is in FOLLOW(R)").await(visible(".trees svg")+".length", "2")
		b.click("#exercises button", "Left recursion").click("#task label", "Transform").see("#result", "exp'").click("#adopt", "Use").see("#verdict", "is LL(1)")
		b.click("#task label", "Parse")
		for _, title := range strings.Split(b.value(visible("#exercises button")+`.map(e => e.textContent).join("|")`), "|") {
			b.value(`byId("verdict").textContent = ""`)
			b.click("#exercises button", title).see("#verdict", "is accepted")
		}
		b.fill("rules", "grammar G; s : 'a' s? EOF ;").click("#task label", "Analyse").see("#result", "ANTLR")
		open(t, fragment("grammar", "S -> a S b | ε", "task", "parse", "input", "a a b", "recover", "global")).see("#verdict", "nearest sentence")
	})

	t.Run("each example of the guide opens", func(t *testing.T) {
		b := open(t, "#guide=8-recovery").await("document.activeElement.textContent", "8. Recovery")
		examples, _ := strconv.Atoi(b.value(`document.querySelectorAll(".example").length`))
		assert.Greater(t, examples, 12)
		for i := range examples {
			link := fmt.Sprintf(`document.querySelectorAll(".example")[%d]`, i)
			view := strings.TrimPrefix(b.value(link+".textContent"), "Open in ")
			text := b.value(`decodeURIComponent(` + link + `.hash.split(/[=&]/).filter((part, i) => i % 2 && part)[0])`)
			b.click("nav button", "Guide").value(link + ".click()")
			b.see("nav [aria-current]", view).see("textarea, .typed", text)
		}
	})

	t.Run("markup stays text", func(t *testing.T) {
		const markup = `</script><img id=x src=x onerror=console.log(1)>`
		quoted := `"` + markup + `"`
		b := open(t, fragment("calculator", "print("+quoted+")", "calculator", markup, "parser", quoted, "grammar", "S -> "+quoted, "script", markup))
		b.see("#log .answer", markup).see("#script-advice", "<")
		b.click("nav button", "Parser").await(inPlayer+`("tree")?.textContent`, "</script>").see("#parser-text", "</script>")
		b.click("nav button", "Grammar").see("#result th", markup).click(".moves button", "img").see(".why", markup)
		assert.Equal(t, "0,0", b.value(`[document.images.length, byId("player").contentDocument.images.length]`))
	})
}

func TestWrongCalls(t *testing.T) {
	var messages strings.Builder
	assert.Equal(t, 2, Main(nil, nil, &messages))
	assert.Contains(t, messages.String(), "Usage")
}
