package doctest

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"calc/lexer"
	"calc/parser"
)

const root = "../.."

var (
	fence   = regexp.MustCompile("(?ms)^```([a-z-]*)\n(.*?)^```$")
	link    = regexp.MustCompile(`\]\(([^)#:\s]*)(?:#([^)\s]+))?\)`)
	heading = regexp.MustCompile(`(?m)^#+ (.*)$`)
	inline  = regexp.MustCompile("`[^`\n]*`")
)

// block is a fenced block of a page.
type block struct{ page, text, before string }

func pages(t *testing.T) []string {
	manual, err := filepath.Glob(root + "/docs/*.md")
	require.NoError(t, err)
	return append(manual, root+"/README.md")
}

func read(t *testing.T, file string) string {
	data, err := os.ReadFile(file)
	require.NoError(t, err)
	return strings.ReplaceAll(string(data), "\r\n", "\n")
}

func blocks(t *testing.T, language string) []block {
	var found []block
	for _, page := range pages(t) {
		text, previous := read(t, page), 0
		for _, at := range fence.FindAllStringSubmatchIndex(text, -1) {
			if text[at[2]:at[3]] == language {
				found = append(found, block{page, text[at[4]:at[5]], text[previous:at[0]]})
			}
			previous = at[1]
		}
	}
	require.NotEmpty(t, found)
	return found
}

func TestScriptsParse(t *testing.T) {
	for _, b := range blocks(t, "calc") {
		_, mistakes := parser.Parse(lexer.NewSource(b.page, b.text))
		assert.Empty(t, mistakes, b.text)
	}
}

func TestQuotedCodeIsTheRealCode(t *testing.T) {
	for _, b := range blocks(t, "go") {
		links := link.FindAllStringSubmatch(b.before, -1)
		if len(links) == 0 || !strings.HasSuffix(links[len(links)-1][1], ".go") {
			continue
		}
		file := filepath.Join(filepath.Dir(b.page), links[len(links)-1][1])
		words := func(code string) string { return strings.Join(strings.Fields(code), " ") }
		assert.True(t, strings.Contains(words(read(t, file)), words(b.text)), "%s quotes code that is not in %s:\n%s", b.page, file, b.text)
	}
}

func TestLinksLeadSomewhere(t *testing.T) {
	notInAnchors := regexp.MustCompile(`[^\pL\pN _-]`)
	for _, page := range pages(t) {
		prose := inline.ReplaceAllString(fence.ReplaceAllString(read(t, page), ""), "")
		for _, match := range link.FindAllStringSubmatch(prose, -1) {
			target := page
			if match[1] != "" {
				target = filepath.Join(filepath.Dir(page), match[1])
			}
			_, err := os.Stat(target)
			if !assert.NoError(t, err, page) || match[2] == "" {
				continue
			}
			var anchors []string
			for _, title := range heading.FindAllStringSubmatch(read(t, target), -1) {
				anchors = append(anchors, strings.ReplaceAll(notInAnchors.ReplaceAllString(strings.ToLower(title[1]), ""), " ", "-"))
			}
			assert.Contains(t, anchors, match[2], page)
		}
	}
}
