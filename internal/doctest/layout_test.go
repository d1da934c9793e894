package doctest

import (
	"go/parser"
	"go/token"
	"io/fs"
	"path"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// A layer is a row of the table of packages in docs/architecture.md. It includes the packages inside its folder.
type layer struct {
	folder    string
	mayImport []string
}

func layers(t *testing.T) []layer {
	row := regexp.MustCompile("(?m)^\\| `([a-z/]+)` \\|.*\\|([a-z, ]*)\\|$")
	var table []layer
	var above []string
	for _, cells := range row.FindAllStringSubmatch(read(t, root+"/docs/architecture.md"), -1) {
		l := layer{cells[1], strings.Fields(strings.ReplaceAll(cells[2], ",", " "))}
		assert.Subset(t, above, l.mayImport, "%s may import only from rows above its own", l.folder)
		assert.DirExists(t, filepath.Join(root, l.folder))
		table, above = append(table, l), append(above, path.Base(l.folder))
	}
	return table
}

func layerOf(t *testing.T, table []layer, folder string) layer {
	for _, l := range table {
		if strings.HasPrefix(folder+"/", l.folder+"/") {
			return l
		}
	}
	require.Fail(t, "docs/architecture.md has no row for "+folder)
	return layer{}
}

// sourceFiles returns the Go files that are not tests, by their paths from the root.
func sourceFiles(t *testing.T) (files []string) {
	require.NoError(t, filepath.WalkDir(root, func(file string, entry fs.DirEntry, err error) error {
		if err == nil && entry.Name() == "testdata" {
			return fs.SkipDir
		}
		if strings.HasSuffix(file, ".go") && !strings.HasSuffix(file, "_test.go") {
			files = append(files, strings.TrimPrefix(filepath.ToSlash(file), root+"/"))
		}
		return err
	}))
	require.NotEmpty(t, files)
	return files
}

func TestPackagesImportOnlyWhatTheManualAllows(t *testing.T) {
	confined := map[string][]string{"unsafe": {"internal/number", "internal/value"}, "github.com/chzyer/readline": {"internal/editor"}}
	table := layers(t)
	for _, file := range sourceFiles(t) {
		own := layerOf(t, table, path.Dir(file))
		parsed, err := parser.ParseFile(token.NewFileSet(), filepath.Join(root, file), nil, parser.ImportsOnly)
		require.NoError(t, err)
		for _, spec := range parsed.Imports {
			imported := strings.Trim(spec.Path.Value, `"`)
			if importers, isConfined := confined[imported]; isConfined {
				assert.Contains(t, importers, own.folder, "%s imports %s", file, imported)
			}
			if folder, isOurs := strings.CutPrefix(imported, "calc/"); isOurs {
				if other := layerOf(t, table, folder); other.folder != own.folder {
					assert.Contains(t, own.mayImport, path.Base(other.folder), "%s imports %s", file, imported)
				}
			}
		}
	}
}

func TestEvalStaysSmallEnoughToRead(t *testing.T) {
	lines := 0
	for _, file := range sourceFiles(t) {
		if path.Dir(file) == "eval" {
			lines += strings.Count(read(t, filepath.Join(root, file)), "\n")
		}
	}
	assert.LessOrEqual(t, lines, 1200)
}
