package scope

import "calc/internal/value"

// WithoutEcho returns OnResult for an included script, whose assignments are not shown.
func (gs *Globals) WithoutEcho() func(name string, v value.Value) error {
	outer := gs.OnResult
	if outer == nil {
		return nil
	}
	return func(name string, v value.Value) error {
		if name != "" {
			return nil
		}
		return outer(name, v)
	}
}
