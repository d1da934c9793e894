// Package playground builds the page: calc compiled to WebAssembly (worker, engine), the scripts that
// show its answers (page), and the guide.
package playground

import (
	"embed"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"calc/internal/explain"
	"calc/internal/safefile"
)

//go:embed page
var page embed.FS

// scripts are the page's own, in the order in which they run.
var scripts = [...]string{"dom.js", "engine.js", "editor.js", "calculator.js", "parser.js", "analysis.js", "grammar.js", "main.js"}

const usage = "Usage: go run ./cmd/playground FILE.html\n\nWrites calc as one HTML page, which works from a file with no network.\n"

// Main carries out the command, and returns its exit status.
func Main(args []string, stdout, stderr io.Writer) int {
	switch {
	case len(args) == 1 && (args[0] == "-h" || args[0] == "--help"):
		fmt.Fprint(stdout, usage)
		return 0
	case len(args) != 1 || strings.HasPrefix(args[0], "-"):
		fmt.Fprint(stderr, usage)
		return 2
	}
	html, err := Build()
	if err == nil {
		err = safefile.Replace(args[0], html)
	}
	if err != nil {
		fmt.Fprintln(stderr, "playground:", err)
		return 1
	}
	fmt.Fprintf(stdout, "wrote %s (%.1f MB)\n", args[0], float64(len(html))/1e6)
	return 0
}

// Build returns the page. It needs the go command, and must run where that finds calc's module.
func Build() ([]byte, error) {
	root, err := goCommand("list", "-m", "-f", "{{.Dir}}", "calc")
	if err != nil {
		return nil, err
	}
	module, support, err := compile()
	if err != nil {
		return nil, err
	}
	checkout := os.DirFS(root)
	guide, err := renderGuide(checkout)
	if err != nil {
		return nil, err
	}
	exercises, err := readExercises(checkout)
	if err != nil {
		return nil, err
	}
	encoded, err := json.Marshal(exercises) // which escapes "<", so no string can end the script element
	script := explain.TreeScript
	for _, name := range scripts {
		script += asset(name)
	}
	return []byte(strings.NewReplacer(
		"/*style*/", asset("page.css"), "<!--guide-->", guide, "/*exercises*/", string(encoded),
		"/*worker*/", support+asset("worker.js"), "/*script*/", script, "/*module*/", pack(module),
	).Replace(asset("page.html"))), err
}

func asset(name string) string {
	text, err := fs.ReadFile(page, "page/"+name)
	if err != nil {
		panic(err) // the files are embedded, so this is a misspelt name
	}
	return string(text)
}

// compile returns the WebAssembly module, and Go's own script that runs one.
func compile() (module []byte, support string, err error) {
	folder, err := os.MkdirTemp("", "calc")
	if err != nil {
		return nil, "", err
	}
	defer os.RemoveAll(folder)
	built := filepath.Join(folder, "calc.wasm")
	if _, err := goCommand("build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w", "-o", built, "calc/internal/playground/worker"); err != nil {
		return nil, "", err
	}
	goRoot, err := goCommand("env", "GOROOT")
	if err != nil {
		return nil, "", err
	}
	module, err = os.ReadFile(built)
	script, scriptErr := os.ReadFile(filepath.Join(goRoot, "lib", "wasm", "wasm_exec.js"))
	return module, string(script), errors.Join(err, scriptErr)
}

func goCommand(args ...string) (string, error) {
	var messages strings.Builder
	command := exec.Command("go", args...)
	command.Env, command.Stderr = append(os.Environ(), "GOOS=js", "GOARCH=wasm"), &messages
	output, err := command.Output()
	if err != nil {
		return "", fmt.Errorf("go %s failed, and it must run in a checkout of calc: %w\n%s", args[0], err, messages.String())
	}
	return strings.TrimSpace(string(output)), nil
}
