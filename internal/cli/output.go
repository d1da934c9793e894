package cli

import (
	"bufio"
	"errors"
	"io"
	"io/fs"
	"os"
	"runtime"
	"sync"
	"syscall"
	"time"
)

// flushDelay is the longest that output waits in the buffer: too short for a person to notice.
const flushDelay = 20 * time.Millisecond

// output buffers standard output. It is flushed before calc waits for input or writes a message,
// and otherwise shortly after a write, so that a slow program shows its progress.
// After a failed write, every later call returns the same error.
type output struct {
	mutex    sync.Mutex
	buffer   *bufio.Writer
	flushDue bool
	err      error
}

func newOutput(w io.Writer) *output { return &output{buffer: bufio.NewWriterSize(w, 32<<10)} }

func (o *output) Write(text []byte) (n int, err error) {
	o.mutex.Lock()
	defer o.mutex.Unlock()
	if !o.flushDue {
		o.flushDue = true
		time.AfterFunc(flushDelay, o.flushLate)
	}
	n, o.err = o.buffer.Write(text)
	return n, o.err
}

func (o *output) flushLate() {
	o.mutex.Lock()
	defer o.mutex.Unlock()
	o.flushDue, o.err = false, o.buffer.Flush()
}

func (o *output) Flush() error {
	o.mutex.Lock()
	defer o.mutex.Unlock()
	o.err = o.buffer.Flush()
	return o.err
}

func (o *output) Err() error {
	o.mutex.Lock()
	defer o.mutex.Unlock()
	return o.err
}

// A flushingReader sends the answers so far before it waits for more questions.
type flushingReader struct {
	input  *os.File
	output *output
}

func (r flushingReader) Read(data []byte) (int, error) {
	if err := r.output.Flush(); err != nil {
		return 0, err
	}
	return r.input.Read(data)
}

// Stat lets a reader of the whole input make room for it at once.
func (r flushingReader) Stat() (fs.FileInfo, error) { return r.input.Stat() }

// A messageWriter keeps messages in order with the output. Once that has failed, the failure is the only news.
type messageWriter struct {
	messages io.Writer
	output   *output
}

func (w messageWriter) Write(text []byte) (int, error) {
	if err := w.output.Flush(); err != nil {
		return 0, err
	}
	return w.messages.Write(text)
}

// isClosedPipe reports whether err means that the reader has all it wants, as in calc … | head.
func isClosedPipe(err error) bool {
	const brokenPipe, noData = syscall.Errno(109), syscall.Errno(232) // as Windows numbers them
	return errors.Is(err, syscall.EPIPE) || runtime.GOOS == "windows" && (errors.Is(err, brokenPipe) || errors.Is(err, noData))
}
