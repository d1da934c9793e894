package history

import (
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func fileWith(t *testing.T, text string) File {
	path := filepath.Join(t.TempDir(), "history")
	require.NoError(t, os.WriteFile(path, []byte(text), 0o644))
	return File(path)
}

func load(t *testing.T, f File) []string {
	entries, err := f.Load()
	require.NoError(t, err)
	return entries
}

func contents(t *testing.T, f File) string {
	text, err := os.ReadFile(string(f))
	require.NoError(t, err)
	return string(text)
}

func TestEntriesComeBackAsTheyWere(t *testing.T) {
	f := File(filepath.Join(t.TempDir(), "state", "calc", "history"))
	entries := []string{"1+1", "fn f(x) {\n\treturn x\n}", `"a\nb" \`, "# calc history 1", "π²"}
	for _, entry := range entries {
		require.NoError(t, f.Add(entry))
	}
	assert.Equal(t, entries, load(t, f))
	assert.Equal(t, "# calc history 1\n1+1\nfn f(x) {\\n\treturn x\\n}\n\"a\\\\nb\" \\\\\n# calc history 1\nπ²\n", contents(t, f))
}

func TestFileIsPrivate(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("no file modes")
	}
	for _, f := range []File{File(filepath.Join(t.TempDir(), "new")), fileWith(t, header), fileWith(t, header+"torn")} {
		require.NoError(t, f.Add("1"))
		info, err := os.Stat(string(f))
		require.NoError(t, err)
		assert.EqualValues(t, 0o600, info.Mode().Perm())
	}
}

func TestCrashAtAnyByteCostsOnlyTheLastEntry(t *testing.T) {
	const whole = header + "first\nsecond\n"
	for cut := range len(whole) {
		f := fileWith(t, whole[:cut])
		var want []string
		if strings.Contains(whole[:cut], "first\n") {
			want = []string{"first"}
		}
		assert.Equal(t, want, load(t, f))
		require.NoError(t, f.Add("next"))
		assert.Equal(t, append(want, "next"), load(t, f))
	}
}

func TestOtherFilesAreLeftAlone(t *testing.T) {
	for _, text := range []string{"# calc history 2\n1+1\n", "notes\n"} {
		f := fileWith(t, text)
		_, err := f.Load()
		assert.ErrorContains(t, err, "not a history")
		assert.ErrorContains(t, f.Add("1"), "not a history")
		assert.Equal(t, text, contents(t, f))
	}
}

func TestSizeIsBounded(t *testing.T) {
	f := fileWith(t, "")
	entry := func(n int) string { return fmt.Sprintf("%020000d", n) }
	for n := range 120 {
		require.NoError(t, f.Add(entry(n)))
		require.LessOrEqual(t, len(contents(t, f)), MaxBytes)
	}
	require.NoError(t, f.Add(strings.Repeat("1", MaxEntryBytes+1)))
	entries := load(t, f)
	require.Greater(t, len(entries), 35)
	for i, got := range entries {
		assert.Equal(t, entry(120-len(entries)+i), got)
	}
}

func TestWritersLoseNothingWhileTheFileIsTrimmed(t *testing.T) {
	f := fileWith(t, header+strings.Repeat("old\n", MaxBytes/4-100))
	var writers sync.WaitGroup
	var want []string
	for writer := range 4 {
		var entries []string
		for n := range 50 {
			entries = append(entries, fmt.Sprint(writer, "+", n))
		}
		want = append(want, entries...)
		writers.Go(func() {
			for _, entry := range entries {
				assert.NoError(t, f.Add(entry))
			}
		})
	}
	writers.Wait()
	entries := load(t, f)
	assert.ElementsMatch(t, want, entries[len(entries)-len(want):])
	assert.Less(t, len(contents(t, f)), MaxBytes*4/5)
}

func TestLinksAreFollowed(t *testing.T) {
	target := fileWith(t, header+"torn")
	for to, want := range map[string][]string{string(target): {"1"}, os.DevNull: nil} {
		link := filepath.Join(t.TempDir(), "history")
		if err := os.Symlink(to, link); err != nil {
			t.Skip("no symbolic links:", err)
		}
		require.NoError(t, File(link).Add("1"))
		assert.Equal(t, want, load(t, File(link)))
	}
	assert.Equal(t, []string{"1"}, load(t, target))
}
