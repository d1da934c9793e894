package number

import (
	"context"
	"sync/atomic"
)

// A Progress holds the latest word from a long operation, for another goroutine to show.
type Progress struct {
	latest atomic.Pointer[func() string]
}

type progressKey struct{}

// Watch returns a context for Context.Cancel, under which operations report to p.
func (p *Progress) Watch(ctx context.Context) context.Context {
	p.latest.Store(nil)
	return context.WithValue(ctx, progressKey{}, p)
}

// String says what is being done, or is empty.
func (p *Progress) String() string {
	if describe := p.latest.Load(); describe != nil && *describe != nil {
		return (*describe)()
	}
	return ""
}

// Report tells any watcher how far a long operation has come; nil says that it is over.
// Describe is called only if the words are wanted, and from another goroutine.
func (c *Context) Report(describe func() string) {
	if c.Cancel == nil {
		return
	}
	if p, watched := c.Cancel.Value(progressKey{}).(*Progress); watched {
		p.latest.Store(&describe)
	}
}
