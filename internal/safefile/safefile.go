// Package safefile writes files whole or not at all.
package safefile

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
)

// ErrNotAFile refuses a folder, a pipe or a device.
var ErrNotAFile = errors.New("it is not an ordinary file")

// Create fails if path exists, and leaves no half-written file.
func Create(path string, data []byte) error { return create(path, data, 0o666) }

func create(path string, data []byte, mode fs.FileMode) error {
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err != nil {
		return err
	}
	_, err = file.Write(data)
	if err = cmp.Or(err, file.Sync(), file.Close()); err != nil {
		os.Remove(path)
	}
	return err
}

// Replace changes a file in one step, so that a failure leaves the old one. The file keeps its mode, and a link stays a link.
func Replace(path string, data []byte) error {
	target, err := filepath.EvalSymlinks(path)
	if err != nil {
		return Create(path, data)
	}
	info, err := os.Stat(target)
	switch {
	case err != nil:
		return err
	case !info.Mode().IsRegular():
		return ErrNotAFile
	case info.Mode().Perm()&0o200 == 0:
		return fs.ErrPermission
	}
	draft := fmt.Sprintf("%s.%d.new", target, os.Getpid())
	if err := create(draft, data, info.Mode().Perm()); err != nil {
		return err
	}
	defer os.Remove(draft)
	if err := os.Chmod(draft, info.Mode()); err != nil { // the umask has had its say
		return err
	}
	return os.Rename(draft, target)
}
