// Package history keeps what was typed at the prompt in a file that several prompts can share.
//
// The file starts with a line that names its version. Each further line is one entry, with
// "\n" for a line break and "\\" for a backslash. A last line without its line break was cut
// short by a crash, and does not count.
package history

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/gofrs/flock"
)

const (
	// MaxBytes bounds the file. When it is full, the oldest quarter goes.
	MaxBytes = 1 << 20
	// MaxEntryBytes bounds an entry, so that one huge paste cannot push out all the others.
	MaxEntryBytes = 1 << 16

	header  = "# calc history 1\n"
	private = 0o600
	// patience is how long to wait for the lock. Its holder may have been suspended.
	patience = 3 * time.Second
)

// File is the path of a history file. The file and its folders are made when first needed.
type File string

// Load returns the entries, oldest first.
func (f File) Load() (entries []string, err error) {
	err = f.use(func(file *os.File, size int64) error {
		lines, err := newest(file, size, MaxBytes)
		unescape := strings.NewReplacer(`\\`, `\`, `\n`, "\n")
		for line := range strings.Lines(string(lines)) {
			if line != "\n" {
				entries = append(entries, unescape.Replace(strings.TrimSuffix(line, "\n")))
			}
		}
		return err
	})
	return entries, err
}

// Add appends entry, unless it is longer than [MaxEntryBytes].
func (f File) Add(entry string) error {
	if len(entry) > MaxEntryBytes {
		return nil
	}
	line := []byte(strings.NewReplacer(`\`, `\\`, "\n", `\n`).Replace(entry) + "\n")
	return f.use(func(file *os.File, size int64) error {
		room := int64(MaxBytes)
		if size+int64(len(line)) > MaxBytes {
			room = MaxBytes * 3 / 4
		} else if endsWithLineBreak(file, size) {
			_, err := file.Write(line)
			return err
		}
		kept, err := newest(file, size, room)
		if err != nil {
			return err
		}
		return replace(file, append(kept, line...))
	})
}

// use calls work with the file open for appending, while no other prompt can touch it.
func (f File) use(work func(file *os.File, size int64) error) error {
	path := string(f)
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	if path == os.DevNull {
		return nil
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		return err
	}
	// The lock is on a second file, because the first is sometimes replaced.
	lock := flock.New(path+".lock", flock.SetPermissions(private))
	waiting, stop := context.WithTimeout(context.Background(), patience)
	defer stop()
	if _, err := lock.TryLockContext(waiting, time.Millisecond); errors.Is(err, context.DeadlineExceeded) {
		return fmt.Errorf("another program holds %s", lock.Path())
	} else if err != nil {
		return err
	}
	defer lock.Unlock()

	file, err := os.OpenFile(path, os.O_RDWR|os.O_CREATE|os.O_APPEND, private)
	if err != nil {
		return err
	}
	defer file.Close()
	size, err := prepare(file)
	if err != nil {
		return err
	}
	return work(file, size)
}

// prepare checks that file is a history, or makes it one if it is empty, and returns its size.
func prepare(file *os.File) (size int64, err error) {
	info, err := file.Stat()
	if err != nil {
		return 0, err
	}
	start := make([]byte, min(info.Size(), int64(len(header))))
	if _, err := file.ReadAt(start, 0); err != nil {
		return 0, err
	}
	if !info.Mode().IsRegular() || !strings.HasPrefix(header, string(start)) {
		return 0, fmt.Errorf("%s is not a history that this version of calc can read", file.Name())
	}
	if info.Mode().Perm() != private {
		_ = file.Chmod(private) // some file systems have no modes
	}
	if missing := header[len(start):]; missing != "" {
		_, err = file.WriteString(missing)
	}
	return max(info.Size(), int64(len(header))), err
}

func endsWithLineBreak(file *os.File, size int64) bool {
	var last [1]byte
	_, err := file.ReadAt(last[:], size-1)
	return err == nil && last[0] == '\n'
}

// newest returns the whole entries among the last room bytes of file.
func newest(file *os.File, size, room int64) ([]byte, error) {
	start := max(size-room, int64(len(header))) - 1
	text, err := io.ReadAll(io.NewSectionReader(file, start, size-start))
	_, text, _ = bytes.Cut(text, []byte("\n"))
	return text[:bytes.LastIndexByte(text, '\n')+1], err
}

// replace gives file new entries in one step, so that a crash leaves either the old ones or the new.
func replace(file *os.File, lines []byte) error {
	draft, err := os.OpenFile(file.Name()+".new", os.O_WRONLY|os.O_CREATE|os.O_TRUNC, private)
	if err != nil {
		return err
	}
	_, err = draft.Write(append([]byte(header), lines...))
	// Windows cannot rename over a file that is open.
	if err := errors.Join(err, draft.Sync(), draft.Close(), file.Close()); err != nil {
		os.Remove(draft.Name())
		return err
	}
	return os.Rename(draft.Name(), file.Name())
}
