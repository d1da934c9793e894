package explain

import (
	"slices"

	"calc/ast"
	"calc/lexer"
	"calc/parser"
)

// recording is everything that the parser did with one source. Every view is drawn from it.
type recording struct {
	source   *lexer.Source
	program  *ast.Program
	mistakes []*lexer.Diagnostic
	steps    []step
	calls    []*call
}

// step is one event, with the procedure in which it happened. That is nil before the first is entered.
type step struct {
	parser.Event
	call *call
}

// call is one run of a grammar procedure.
type call struct {
	id       int
	rule     string
	caller   *call
	sync     []lexer.Kind
	callees  []*call
	didWork  bool // it matched a token itself, or took part in recovery
	recovers bool
}

// passesThrough reports whether all that c did was to call one other procedure.
func (c *call) passesThrough() bool { return c != nil && len(c.callees) == 1 && !c.didWork }

// chainTop returns the first of the pass-through calls that led straight to c, or else c.
func (c *call) chainTop() *call {
	for c.caller.passesThrough() {
		c = c.caller
	}
	return c
}

func record(source *lexer.Source) *recording {
	r := &recording{source: source}
	var running *call
	r.program, r.mistakes = parser.Trace(source, func(event parser.Event) {
		if event.Action == parser.Enter {
			running = r.addCall(event, running)
		}
		r.steps = append(r.steps, step{Event: event, call: running})
		switch {
		case event.Action == parser.Leave:
			running = running.caller
		case event.Action != parser.Enter && running != nil:
			running.didWork = true
			running.recovers = running.recovers || event.Action == parser.Synchronize
		}
	})
	return r
}

func (r *recording) addCall(enter parser.Event, caller *call) *call {
	callee := &call{id: len(r.calls), rule: enter.Rule, caller: caller, sync: enter.Sync}
	if caller != nil {
		caller.callees = append(caller.callees, callee)
	}
	r.calls = append(r.calls, callee)
	return callee
}

// contribution is the part of a synchronizing set that one procedure added. For EOF, by is nil.
type contribution struct {
	by    *call
	kinds []lexer.Kind
}

// contributions divides the set in force in a call among the procedures on the stack, innermost first.
// A token belongs to the outermost of them from which it was handed down without a break.
func contributions(innermost *call, inForce []lexer.Kind) []contribution {
	var parts []contribution
	for by := innermost; len(inForce) > 0; by = by.caller {
		var added, received []lexer.Kind
		for _, kind := range inForce {
			if by != nil && slices.Contains(by.sync, kind) {
				received = append(received, kind)
			} else {
				added = append(added, kind)
			}
		}
		if len(added) > 0 {
			parts = append(parts, contribution{by, added})
		}
		if inForce = received; by == nil {
			break
		}
	}
	return parts
}

// taker returns the procedure that goes on with the token at which parsing resumes in steps[resume], if any does.
func (r *recording) taker(resume int) *call {
	for _, later := range r.steps[resume+1:] {
		if later.Action == parser.Match {
			return later.call
		}
		if later.Action == parser.Skip {
			break
		}
	}
	return nil
}
