//go:build !unix && !windows

package editor

import (
	"context"
	"os"
)

// Open does without editing, because readline does not build here.
func Open(ctx context.Context, in, out *os.File, options Options) (Console, error) {
	return OpenPlain(ctx, options.Name, in, out), nil
}
