// Package repair finds what a faulty text was meant to be, so that each mistake gets one message and a fix.
//
// At the first fault it proposes edits, and has the parser try each. An edit that lets the parse go further
// starts a new reading of the text, which has a cost and a next fault. Readings are continued from left to right,
// a few at a time, and the cheapest that reaches the end gives the messages. The ideas are those of Burke and
// Fisher (1987), and of Diekmann and Tratt (2020). When its budget is spent, panic mode reports the rest.
package repair

import (
	"cmp"
	"slices"

	"calc/internal/fault"
	"calc/lexer"
)

// Parser reads a source, and passes each fault to report until that returns false.
type Parser func(source *lexer.Source, report func(fault.Fault) bool)

// What a reading pays. Every repair costs about the same, so that fewer mistakes are the better explanation.
const (
	habitCost   = 55  // a known habit, or the scanner's own fix: people who have one have several
	doubtCost   = 33  // added for a habit that looks much like a slip
	excuseCost  = 96  // a refusal that is reported and left standing
	editCost    = 100 // one token, before its unlikelihood is added
	discardCost = 400 // a whole statement that nothing else explains
	misfitCost  = 55  // a line whose indentation disagrees with the braces
)

// beamWidth is the number of readings that are continued from one fault.
const beamWidth = 4

// Work is counted in bytes parsed. While the budget lasts, every proposal is tried. After that only the likeliest are,
// out of a reserve that grows with each fault. So the time is linear in the text and its faults.
const (
	leastBudget, budgetPerByte, mostBudget = 2_000_000, 2000, 8_000_000

	firstReserve, reservePerFault = 2_000_000, 15_000
	thriftyTrials                 = 16
	longestStatement              = 64 << 10 // bytes before a fault; panic mode takes over at a longer one
	mostMended                    = 1000     // faults; and it takes over after these
)

type search struct {
	source   *lexer.Source
	parse    Parser
	budget   int
	reserve  int
	indented bool // the text uses indentation, which is then evidence
}

// reading is one way to mend the text as far as its next fault.
type reading struct {
	edits   *editList
	last    *repair // the latest repair, which links to the earlier ones
	mended  int     // how many repairs there are
	excused *excuse
	paid    int   // for the repairs
	line    *line // the last statement that starts before the next fault
	next    progress
	nested  int       // the brackets that are open there
	until   lexer.Pos // if it is paused, how far it has been read; next is then no fault
}

func (r *reading) cost() int { return r.paid + misfitCost*r.line.misfits }

// Explain returns the messages for a source in which panic mode has found the given faults.
func Explain(source *lexer.Source, faults []fault.Fault, parse Parser) []*lexer.Diagnostic {
	s := &search{
		source: source, parse: parse,
		budget: min(leastBudget+budgetPerByte*len(source.Text()), mostBudget), reserve: firstReserve,
		indented: usesIndentation(source),
	}
	best := &reading{line: &line{}}
	if faults[len(faults)-1].Kind != fault.Limit {
		best.next = progressAt(faults[0].Found.Start, faults[0])
		s.survey(best)
		best = s.cheapest(best)
	}
	messages := s.messages(best)
	if best.next != finished {
		messages = s.fallBack(best, messages)
	}
	slices.SortStableFunc(messages, func(a, b *lexer.Diagnostic) int { return cmp.Compare(a.Start, b.Start) })
	reconcile(messages)
	return messages
}

// cheapest continues the readings whose next fault is the earliest, until all have finished or none can go on.
func (s *search) cheapest(first *reading) *reading {
	for beam := []*reading{first}; ; {
		slices.SortStableFunc(beam, func(a, b *reading) int {
			return cmp.Or(cmp.Compare(a.next, b.next), cmp.Compare(a.cost(), b.cost()))
		})
		beam = prune(beam)
		if beam[0].next == finished {
			return beam[0]
		}
		if s.spent() {
			return slices.MinFunc(beam, func(a, b *reading) int { return cmp.Compare(a.cost(), b.cost()) })
		}
		longer := s.extend(beam[0])
		if len(longer) == 0 && len(beam) == 1 {
			return beam[0]
		}
		beam = append(beam[1:], longer...)
	}
}

// prune drops the readings that can hardly win. The beam is in order of progress, and then of cost.
func prune(beam []*reading) (kept []*reading) {
	for i, r := range beam {
		cheaperHere, beaten := 0, false
		for j, other := range beam {
			switch {
			case j < i && other.next == r.next:
				cheaperHere++
				alike := other.nested == r.nested && other.line.block.sameShape(r.line.block)
				beaten = beaten || alike && other.line.start == r.line.start || other.cost()+2*editCost < r.cost() ||
					r.until > r.last.at.Start+4*hop // a difference that has not shown by now will hardly matter
			case other.next > r.next && r.until == 0: // it may yet have to pay for a brace, but r must pay for this fault
				beaten = beaten || other.cost()+editCost/2 < r.cost() || other.next == finished && other.cost() < r.cost()+habitCost
			}
		}
		if !beaten && cheaperHere < beamWidth {
			kept = append(kept, r)
		}
	}
	return kept
}

// fallBack adds what panic mode finds in the part of the text that r has not mended.
func (s *search) fallBack(r *reading, messages []*lexer.Diagnostic) []*lexer.Diagnostic {
	x := s.excerptOf(r, r.line, s.end())
	s.parse(x.source, func(f fault.Fault) bool {
		if x.progress(f) >= r.next {
			d := x.relocate(f.Plain(x.source), s.source)
			d.Fixes = nil // they have not been tried
			messages = append(messages, d)
		}
		return len(messages) < lexer.MaxErrors
	})
	return messages
}

func (s *search) spent() bool { return s.budget+s.reserve <= 0 }

func (s *search) end() lexer.Pos { return lexer.Pos(len(s.source.Text())) }
