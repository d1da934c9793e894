package machine

import "calc/lexer"

// MaxTableBytes bounds the text of a table.
const MaxTableBytes = 250_000_000

// Data is what the built-ins that read input and files keep between calls.
type Data struct {
	InputUsed bool   // something has read Host.Input to its end
	Table     string // all of Host.Input, if it was read as a table
	// Include runs another script, which is named at a place in this one.
	Include func(name string, at lexer.Span)
}
