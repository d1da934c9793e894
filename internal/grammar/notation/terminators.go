package notation

import "fmt"

// dropTerminators removes a final "." or ";" if every rule has it, and whatever separates rules on one line.
func (r *reader) dropTerminators() {
	var marked, unmarked []*rule
	terminator := ""
	for _, rule := range r.rules {
		last := rule.last()
		if terminator == "" && last.isMark(".", ";") {
			terminator = last.text
		}
		if last.isMark(terminator) {
			marked = append(marked, rule)
		} else {
			unmarked = append(unmarked, rule)
		}
	}
	if len(unmarked) == 0 {
		r.note(fmt.Sprintf("The final %q of each rule is a terminator, not a terminal.", terminator))
	}
	kept := 0
	for _, rule := range r.rules {
		switch last := rule.last(); {
		case len(unmarked) == 0:
		case rule.sharesLine && last.isMark(".", ";", ","):
			r.note(fmt.Sprintf("A %q separates the rules on one line.", last.text))
		default:
			if last.isMark(".", ";") {
				kept++
			}
			continue
		}
		rule.body = rule.body[:len(rule.body)-1]
	}
	if kept > 1 && kept > len(r.rules)*2/3 || kept > 0 && len(unmarked) == 1 && len(marked) > 1 {
		r.warn(unmarked[0].last().Span,
			fmt.Sprintf("this rule does not end in %q, so that is read as a terminal where other rules do", terminator),
			"a terminator must end every rule")
	}
}
