package published

import (
	"fmt"
	"slices"
	"strings"

	"calc/lexer"
)

const (
	maxWarnings = 20
	maxExamples = 5
	maxName     = 200
)

// remarks is what a reader has to say about its reading.
type remarks struct {
	topics   []string            // the notes, in order
	examples map[string][]string // what each is about
	warnings []*lexer.Diagnostic
}

func (r *remarks) note(topic string) {
	if !slices.Contains(r.topics, topic) {
		r.topics = append(r.topics, topic)
	}
}

// ignore gives one note for all the cases of a kind, and names the first few.
func (r *remarks) ignore(topic, example string) {
	if r.note(topic); r.examples == nil {
		r.examples = map[string][]string{}
	}
	example = shortened(visible(example))
	if known := r.examples[topic]; len(known) <= maxExamples && !slices.Contains(known, example) {
		r.examples[topic] = append(known, example)
	}
}

func (r *remarks) notes() []string {
	var notes []string
	for _, topic := range r.topics {
		switch examples := r.examples[topic]; {
		case len(examples) > maxExamples:
			topic += ": " + strings.Join(examples[:maxExamples], ", ") + " and more"
		case len(examples) > 0:
			topic += ": " + strings.Join(examples, ", ")
		}
		notes = append(notes, topic+".")
	}
	return notes
}

func (r *reader) warn(span lexer.Span, message string, help ...string) {
	if len(r.warnings) == maxWarnings {
		message, help = fmt.Sprintf("more is doubtful, but warnings stop at the limit of %d", maxWarnings), nil
	}
	if len(r.warnings) <= maxWarnings {
		r.warnings = append(r.warnings, &lexer.Diagnostic{Source: r.source, Span: span, Warning: true, Message: message, Help: help})
	}
}

func shortened(text string) string {
	const enough = 60
	if chars := []rune(text); len(chars) > enough {
		return string(chars[:enough]) + "…"
	}
	return text
}
