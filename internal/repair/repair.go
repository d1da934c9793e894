// Package repair finds what a faulty text was meant to be.
package repair

import (
	"calc/internal/fault"
	"calc/lexer"
)

// Parser reads a source, and passes each fault to report until that returns false.
type Parser func(source *lexer.Source, report func(fault.Fault) bool)

// Explain returns the messages for a source in which panic mode has found the given faults.
func Explain(source *lexer.Source, faults []fault.Fault, parse Parser) []*lexer.Diagnostic {
	var messages []*lexer.Diagnostic
	for _, f := range faults {
		messages = append(messages, f.Plain(source))
	}
	return messages
}
