//go:build !unix && !windows

package repl

import (
	"context"
	"os"
)

// openEditor does without editing, because readline does not build here.
func openEditor(ctx context.Context, in, out *os.File, _ palette, _ highlighter, _ completer) (console, error) {
	return openPlainConsole(ctx, in, out), nil
}
