package check

import "calc/lexer"

// A Message is the JSON form of a diagnostic.
type Message struct {
	File     string   `json:"file"`
	Line     int      `json:"line"`
	Column   int      `json:"column"`
	Severity string   `json:"severity"`
	Message  string   `json:"message"`
	Start    int      `json:"start"`
	End      int      `json:"end"`
	Help     []string `json:"help"`
	Fixes    []Fix    `json:"fixes"`
}

type Fix struct {
	Label string `json:"label"`
	Edits []Edit `json:"edits"`
}

// An Edit counts in bytes of the file's text as UTF-8, with its own line ends.
type Edit struct {
	Start int    `json:"start"`
	End   int    `json:"end"`
	Text  string `json:"text"`
}

// JSON returns the messages in the form that tools read.
func (s *Script) JSON() []Message {
	translate := func(edit lexer.Edit) lexer.Edit { return edit }
	if s.source != nil && len(s.Messages) > 0 {
		translate = newFile(s.saved, s.source).translate
	}
	messages := []Message{}
	for _, d := range s.Messages {
		place := translate(lexer.Edit{Span: d.Span})
		m := Message{
			File: d.Source.Name, Severity: "error", Message: d.Message, Start: int(place.Start), End: int(place.End),
			Help: append([]string{}, d.Help...), Fixes: []Fix{},
		}
		if m.Line, m.Column = d.Source.Position(d.Start); d.Warning {
			m.Severity = "warning"
		}
		for _, offered := range d.Fixes {
			f := Fix{Label: offered.Label}
			for _, edit := range offered.Edits {
				edit = translate(edit)
				f.Edits = append(f.Edits, Edit{int(edit.Start), int(edit.End), edit.Text})
			}
			m.Fixes = append(m.Fixes, f)
		}
		messages = append(messages, m)
	}
	return messages
}
