package playground

import (
	"bytes"
	"fmt"
	"html"
	"io/fs"
	"net/url"
	"slices"
	"strings"

	"github.com/google/shlex"
	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	markdown "github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/renderer"
	"github.com/yuin/goldmark/util"

	"calc/parser"
)

// renderGuide returns docs/guide.md as HTML, with a link under each example that opens it in its view.
func renderGuide(checkout fs.FS) (string, error) {
	text, err := fs.ReadFile(checkout, "docs/guide.md")
	if err != nil {
		return "", err
	}
	var rendered bytes.Buffer
	err = goldmark.New(
		goldmark.WithExtensions(extension.Table),
		goldmark.WithParserOptions(markdown.WithAutoHeadingID()),
		goldmark.WithRendererOptions(renderer.WithNodeRenderers(util.Prioritized(guideRenderer{checkout}, 1))),
	).Convert(text, &rendered)
	return rendered.String(), err
}

type guideRenderer struct{ checkout fs.FS }

func (g guideRenderer) RegisterFuncs(r renderer.NodeRendererFuncRegisterer) {
	r.Register(ast.KindFencedCodeBlock, g.block)
	r.Register(ast.KindLink, g.link)
}

// link keeps those within the guide. The page has no other files to lead to, so it only names them.
func (guideRenderer) link(w util.BufWriter, _ []byte, node ast.Node, entering bool) (ast.WalkStatus, error) {
	target := string(node.(*ast.Link).Destination)
	switch chapter, isInside := strings.CutPrefix(target, "#"); {
	case isInside && entering:
		fmt.Fprintf(w, `<a href="%s">`, html.EscapeString(fragment("guide", chapter)))
	case isInside:
		w.WriteString("</a>")
	case entering:
		fmt.Fprintf(w, `<span class="file" title="%s in calc's source">`, html.EscapeString(strings.TrimPrefix("docs/"+target, "docs/../")))
	default:
		w.WriteString("</span>")
	}
	return ast.WalkContinue, nil
}

func (g guideRenderer) block(w util.BufWriter, source []byte, node ast.Node, entering bool) (ast.WalkStatus, error) {
	if !entering {
		return ast.WalkContinue, nil
	}
	block := node.(*ast.FencedCodeBlock)
	text := string(block.Lines().Value(source))
	fmt.Fprintf(w, `<figure><pre tabindex="0">%s</pre>`, html.EscapeString(text))
	var examples [][]string
	switch string(block.Language(source)) {
	case "calc":
		examples = append(examples, []string{"parser", strings.TrimSpace(text)})
	case "console":
		for _, shown := range strings.Split("\n"+text, "\n$ ")[1:] {
			state, err := g.stateOf(shown)
			if err != nil {
				return ast.WalkStop, fmt.Errorf("docs/guide.md: %.60q: %w", shown, err)
			}
			examples = append(examples, state)
		}
	}
	for _, state := range examples {
		view := strings.ToUpper(state[0][:1]) + state[0][1:]
		fmt.Fprintf(w, `<a class="button example" href="%s">Open in %s</a>`, html.EscapeString(fragment(state...)), view)
	}
	w.WriteString("</figure>\n")
	return ast.WalkContinue, nil
}

// stateOf returns the keys and values of the view that shows a command. Its output follows it.
func (g guideRenderer) stateOf(shown string) ([]string, error) {
	words, err := commandWords(shown)
	if err != nil {
		return nil, err
	}
	var piped string
	if bar := slices.Index(words, "|"); bar > 0 && (words[0] == "echo" || words[0] == "printf") {
		piped, words = strings.ReplaceAll(words[bar-1], `\n`, "\n"), words[bar+1:]
	}
	if bar := slices.Index(words, "|"); bar > 0 {
		words = words[:bar]
	}
	last := words[len(words)-1]
	if last == "-" {
		last = strings.TrimSuffix(piped, "\n")
	}
	switch {
	case words[0] != "calc" || len(words) > 2 && words[1] == "grammar":
		return g.grammarState(words, piped)
	case slices.Contains(words, "explain"):
		for _, view := range [...]string{"derivation", "steps"} {
			if slices.Contains(words, "--"+view) {
				return []string{"parser", last, "show", view}, nil
			}
		}
		return []string{"parser", last}, nil
	case slices.Contains(words, "check"):
		return []string{"calculator", "", "script", last}, nil
	}
	return []string{"calculator", last}, nil
}

// commandWords takes lines until the quotes are closed.
func commandWords(shown string) (words []string, err error) {
	var command string
	for line := range strings.Lines(shown) {
		command += line
		if words, err = shlex.Split(command); err == nil {
			break
		}
	}
	return words, err
}

func (g guideRenderer) grammarState(words []string, piped string) ([]string, error) {
	state := []string{"grammar", piped}
	if slices.Contains(words, "--builtin") {
		state[1] = parser.Grammar
	}
	for i, word := range words {
		switch {
		case strings.HasSuffix(word, ".grammar"):
			text, err := fs.ReadFile(g.checkout, word)
			if err != nil {
				return nil, err
			}
			state[1] = string(text)
		case word == "transform":
			state = append(state, "task", word)
		case word == "parse":
			state = append(state, "task", word, "input", words[len(words)-1])
		case word == "--method", word == "--recover":
			state = append(state, word[len("--"):], words[i+1])
		}
	}
	if state[1] == "" {
		return nil, fmt.Errorf("no view of the playground shows %s", words[0])
	}
	return state, nil
}

// fragment spells keys and values as main.js reads them.
func fragment(state ...string) string {
	var pairs []string
	for pair := range slices.Chunk(state, 2) {
		pairs = append(pairs, pair[0]+"="+strings.ReplaceAll(url.QueryEscape(pair[1]), "+", "%20"))
	}
	return "#" + strings.Join(pairs, "&")
}
