// Package files opens the files that a program may read, and decodes them.
package files

import (
	"errors"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"strings"
)

// Real is the files of the operating system. Unlike other file systems it takes any path: absolute, with ".." or after "~/".
type Real struct {
	// OnlyOrdinary refuses pipes and devices, for a caller that could not interrupt a wait for them.
	OnlyOrdinary bool
}

func (r Real) Open(name string) (fs.File, error) {
	if info, err := r.Stat(name); r.OnlyOrdinary && err == nil && !info.Mode().IsRegular() && !info.IsDir() {
		return nil, errors.New("it is not an ordinary file")
	}
	file, err := os.Open(ExpandHome(name))
	if err != nil {
		return nil, err
	}
	return file, nil
}

func (Real) Stat(name string) (fs.FileInfo, error) { return os.Stat(ExpandHome(name)) }

// ExpandHome puts the user's home folder in place of the "~" of a leading "~/".
func ExpandHome(name string) string {
	if home, err := os.UserHomeDir(); err == nil && strings.HasPrefix(name, "~/") {
		return home + name[len("~"):]
	}
	return name
}

// Beside returns the path of name, which is relative to the folder of the file at other.
func Beside(other, name string) string {
	if filepath.IsAbs(name) || strings.HasPrefix(name, "~/") {
		return name
	}
	return path.Join(path.Dir(filepath.ToSlash(other)), filepath.ToSlash(name))
}

// Open opens a file that is no directory. The error gives the reason alone. Granted may be nil.
func Open(granted fs.FS, name string) (fs.File, fs.FileInfo, error) {
	if granted == nil {
		return nil, nil, errors.New("no files may be read here")
	}
	if _, isReal := granted.(Real); !isReal {
		if name = path.Clean(name); !fs.ValidPath(name) {
			return nil, nil, errors.New("it is outside the files that may be read here")
		}
	}
	file, err := granted.Open(name)
	if err != nil {
		return nil, nil, Reason(err)
	}
	info, err := file.Stat()
	if err == nil && info.IsDir() {
		err = errors.New("it is a directory")
	}
	if err != nil {
		file.Close()
		return nil, nil, Reason(err)
	}
	return file, info, nil
}

// Reason drops the names of the system call and the file from an error.
func Reason(err error) error {
	if errors.Is(err, fs.ErrNotExist) {
		return errors.New("there is no such file")
	}
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		return failure.Err
	}
	return err
}
