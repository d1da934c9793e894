package flags

import (
	"fmt"
	"strings"

	"calc/internal/spelling"
)

// A Fault is a way to get a flag wrong.
type Fault int

const (
	Unknown Fault = iota
	UnwantedValue
	MissingValue
	WrongChoice
)

// A Mistake is a flag that the table refuses.
type Mistake struct {
	Fault       Fault
	Command     *Command
	Flag        *Flag  // nil if it is unknown
	Name, Value string // as they were typed
}

func (m *Mistake) Error() string {
	switch m.Fault {
	case UnwantedValue:
		return m.Name + " takes no value"
	case MissingValue:
		return m.Name + " needs a value after it: " + m.Flag.placeholder()
	case WrongChoice:
		return fmt.Sprintf("%s must be one of %s, not %q", m.Name, strings.Join(m.Flag.Choices, ", "), m.Value)
	}
	return m.Command.Name + " has no flag " + m.Name + m.Suggestion()
}

// Suggestion ends the message for an unknown flag. It is empty if no flag is near.
func (m *Mistake) Suggestion() string {
	var known []string
	for _, flag := range m.Command.Rows() {
		if !flag.Unlisted {
			known = append(known, flag.Name)
		}
	}
	if meant, found := spelling.Nearest(m.Name, known); found {
		return "; did you mean " + meant + "?"
	}
	return ""
}
