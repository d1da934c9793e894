package repair

import (
	"cmp"
	"slices"
	"strings"

	"calc/internal/fault"
	"calc/internal/habits"
	"calc/lexer"
)

// How far a step looks beyond its fault.
const (
	settlingLines = 3        // an edit after which these parse has settled the matter
	shortBracket  = 500      // unless a bracket is still open that began within these bytes before the fault
	viewBytes     = 32 << 10 // a habit may reach this far, as a block does
	thriftyView   = 4 << 10  // and this far once the budget is spent
	rivalMargin   = 16       // an edit that costs no more than this above the best is a second reading
)

// trust says whether an edit may be shown as a fix.
type trust uint8

const (
	standIn trust = iota // never: it only lets the parse go on
	guess                // only beside a rival
	sure
)

// repair is a proposed answer to one fault.
type repair struct {
	edits []lexer.Edit // of the original
	cost  int
	label string
	trust trust
	shape shape

	// word makes the message of a repair that is chosen. It holds on to the whole step, and is dropped when that ends.
	word    func() *lexer.Diagnostic
	message *lexer.Diagnostic // without fixes
	known   bool              // it is a habit or a refusal, and not a mere edit of tokens

	at      lexer.Span // the fault
	reach   progress   // the next fault, once it has been tried
	further progress   // and how far its reading then got, if it started one
	rivals  *[]*repair // the answers to the same fault that also passed
	earlier *repair
}

// shape is what a repair does to the blocks. Two of one shape leave the parser in the same state.
type shape struct {
	braces  int        // opened, less closed
	keyword lexer.Kind // of the header that it makes
	variant int        // tells apart those that must be followed separately all the same
}

// step is the search at one fault of one reading.
type step struct {
	*search
	from     *reading
	view     *excerpt
	fault    fault.Fault // in the view
	at       lexer.Span  // its token in the original
	horizon  lexer.Pos   // the end of the settling lines
	tokens   []lexer.Token
	found    int // the index of the fault's token
	proposed []*repair
}

// extend returns the readings that get past the next fault of r.
func (s *search) extend(r *reading) []*reading {
	if r.until > 0 {
		s.readOn(r)
		s.survey(r)
		return []*reading{r}
	}
	if s.reserve += reservePerFault; lexer.Pos(r.next/ranks)-r.line.start > longestStatement || r.mended >= mostMended {
		return nil
	}
	t := &step{search: s, from: r, horizon: lexer.Pos(r.next / ranks)}
	ahead := lexer.Pos(viewBytes)
	if s.budget <= 0 {
		ahead = thriftyView
	}
	t.view = s.excerptOf(r, cmp.Or(r.line.previous, r.line), t.horizon+ahead)
	var found bool
	if t.fault, found = s.firstFault(t.view, r.excused); !found || t.fault.Kind == fault.Limit {
		return nil
	}
	t.at, _ = t.view.originalSpan(t.fault.Found.Span)
	for lines, blanks := 0, 0; lines < settlingLines && blanks < 50; {
		start := t.horizon
		t.horizon = s.lineEnd(start)
		if text := strings.TrimSpace(s.source.Text()[start:t.horizon]); lines == 0 || text != "" && text[0] != '#' {
			lines++
		} else {
			blanks++
		}
	}
	t.scanTokens()

	chosen, settled := t.knownRepairs()
	if kind := t.fault.Kind; len(chosen) == 0 || kind != fault.Refused && kind != fault.GroupedDigits && kind != fault.Malformed || !settled && t.fault.Found.Kind != lexer.Invalid {
		proposals := append(t.tokenRepairs(), t.braceRepairs()...)
		if settled { // a slip of one token may still be the better story, but not a far-fetched one
			proposals = slices.DeleteFunc(proposals, func(p *repair) bool { return p.cost > editCost+rivalMargin && p.shape == shape{} })
		}
		edited, editSettles := t.best(proposals)
		chosen, settled = append(chosen, edited...), settled || editSettles
	}
	if !settled && !slices.ContainsFunc(chosen, func(p *repair) bool { return p.known }) {
		discarded, _ := t.best(t.discards())
		chosen = append(chosen, discarded...)
	}
	if t.budget <= 0 && settled && !slices.ContainsFunc(chosen, func(p *repair) bool { return p.shape.variant > 0 }) {
		chosen = []*repair{slices.MinFunc(chosen, func(a, b *repair) int { return cmp.Or(cmp.Compare(b.reach, a.reach), a.cost-b.cost) })}
	}
	var longer []*reading
	for _, p := range chosen {
		if next := t.adopt(p); next != nil {
			p.message = p.word()
			p.message.Fixes = nil
			longer = append(longer, next)
		}
	}
	for _, p := range t.proposed {
		p.word = nil
	}
	return longer
}

// knownRepairs tries the habits, the fault's own fixes, and leaving a refusal as it stands.
func (t *step) knownRepairs() (chosen []*repair, settled bool) {
	findings := habits.Find(t.view.source, t.tokens[0].Start, t.fault, t.source.Text())
	if t.fault.Worded != nil {
		findings = append(findings, habits.Finding{Diagnostic: t.fault.Worded})
	}
	for rank, finding := range findings {
		passed, cost := new([]*repair), habitCost+min(rank, 6)
		if finding.Doubtful {
			cost += doubtCost
		}
		try := func(edits []lexer.Edit, label string, trust trust) {
			p := t.propose(cost, label, trust, edits...)
			if p != nil && len(edits) > 0 && t.try(p) {
				p.word = func() *lexer.Diagnostic { return t.view.relocate(finding.Diagnostic, t.source) }
				p.known, p.rivals, *passed = true, passed, append(*passed, p)
			}
		}
		for _, f := range finding.Fixes {
			try(f.Edits, f.Label, sure)
		}
		if len(*passed)+len(chosen) == 0 && finding.StandIn != nil {
			try(finding.StandIn, "", standIn)
		}
		if len(*passed) > 0 {
			p := (*passed)[0]
			if chosen = append(chosen, p); p.reach == finished {
				return chosen, !finding.Doubtful
			}
		}
	}
	if !t.fault.Ungrammatical() && t.fault.Found.Kind != lexer.Invalid && (len(chosen) == 0 || t.fault.Kind == fault.Misplaced) {
		if p := t.propose(excuseCost, "", standIn); t.try(p) {
			p.known = true
			return append(chosen, p), p.reach == finished && t.fault.Kind != fault.Misplaced
		}
	}
	return chosen, false
}

// best tries proposals from the cheapest. For each shape it returns the first that settles the fault,
// or else the cheapest and the one that gets furthest.
func (t *step) best(proposals []*repair) (chosen []*repair, settled bool) {
	slices.SortStableFunc(proposals, func(a, b *repair) int { return cmp.Compare(a.cost, b.cost) })
	if t.budget <= 0 {
		proposals = proposals[:min(len(proposals), thriftyTrials)]
	}
	passed, leaders := new([]*repair), map[shape]*repair{}
	for _, p := range proposals {
		leader := leaders[p.shape]
		if leader != nil && leader.reach == finished && (p.trust == standIn || p.cost > leader.cost+rivalMargin) || !t.try(p) {
			continue
		}
		p.rivals, *passed = passed, append(*passed, p)
		if leader == nil || p.reach > leader.reach {
			leaders[p.shape] = p
		}
	}
	seen := map[shape]bool{}
	for _, p := range *passed {
		leader := leaders[p.shape]
		if p == leader || !seen[p.shape] && leader.reach != finished {
			chosen = append(chosen, p)
		}
		seen[p.shape], settled = true, settled || p.reach == finished
	}
	return chosen, settled
}

// propose makes a repair from edits of the view, or returns nil if they would cut into an earlier one.
func (t *step) propose(cost int, label string, trust trust, edits ...lexer.Edit) *repair {
	moved, ok := t.originalEdits(t.view, edits)
	if !ok {
		return nil
	}
	p := &repair{edits: moved, cost: cost, label: label, trust: trust, word: t.plain}
	t.proposed = append(t.proposed, p)
	for _, e := range edits {
		p.shape.braces += openBraces(e.Text) - openBraces(t.view.source.Slice(e.Span))
	}
	return p
}

func openBraces(text string) int { return strings.Count(text, "{") - strings.Count(text, "}") }

// start returns the statement from which the parser must read again after a repair, and the refusals to pass over.
func (t *step) start(p *repair) (*line, *excuse) {
	from := t.from.line
	if len(p.edits) == 0 {
		return from, &excuse{t.from.next, t.from.excused}
	}
	// An edit of a line's first token may make it part of the statement before.
	for from.previous != nil && (from.start > p.edits[0].Start || strings.TrimSpace(t.source.Text()[from.start:min(p.edits[0].Start, from.start+200)]) == "") {
		from = from.previous
	}
	return from, t.from.excused
}

// try parses as far as the horizon, and reports whether a repair gets past the fault.
// If there is no other fault so far, its reach is finished, until adopt finds out more.
func (t *step) try(p *repair) bool {
	from, excused := t.start(p)
	edits, ok := merged(t.from.edits.since(from.start), p.edits, p)
	if !ok || t.spent() {
		return false
	}
	x := t.excerpt(from, edits, t.horizon-1)
	f, found := t.firstFault(x, excused)
	if p.reach = finished; !found {
		opened, _ := x.original(f.Opener.Start)
		if f.Opener.Kind != lexer.EOF && f.Opener.Kind != lexer.LeftBrace && opened+shortBracket >= t.at.Start {
			p.reach = unsure
		}
		return true
	}
	p.reach = x.progress(f)
	if x.writer(f.Found.Start) == p && f.Found.Kind != lexer.RightBrace && (t.fault.Kind != fault.Malformed || p.cost >= editCost) {
		return false // the fault is in what the repair wrote
	}
	lacksAnotherBrace := p.shape.braces < 0 && p.shape.variant > 0 && f.Kind == t.fault.Kind && f.Found.Kind == t.fault.Found.Kind &&
		f.Opener.Kind == lexer.LeftBrace && (f.Kind == fault.Misplaced || f.Wants(lexer.RightBrace))
	return p.reach > t.from.next || p.reach == t.from.next && lacksAnotherBrace
}

// adopt makes the reading that follows from a repair, and finds its next fault.
func (t *step) adopt(p *repair) *reading {
	r := &reading{last: p, mended: t.from.mended + 1, paid: t.from.paid + p.cost, next: p.reach}
	p.at, p.earlier = t.at, t.from.last
	r.line, r.excused = t.start(p)
	before, rest := t.from.edits.cut(r.line.start)
	rest, _ = merged(rest, p.edits, p)
	r.edits = before.followedBy(rest)
	if p.reach >= unsure {
		r.until = t.horizon
		t.readOn(r)
	}
	if r.next < t.from.next || r.next == t.from.next && p.reach >= unsure {
		return nil
	}
	p.further = r.next
	t.survey(r)
	return r
}

// hop is how far a reading goes without a fault before it waits for the others, so that the worse ones can be dropped.
const hop = 8 << 10

// readOn finds the next fault of a reading, or pauses it. Reading the text through is not charged to the budget.
func (s *search) readOn(r *reading) {
	defer func(budget int) { s.budget = budget }(s.budget)
	const lookahead = hop / 8 // what is found at the very end of an excerpt is not to be trusted
	r.until = (r.until+max(r.until-r.line.start, 2*lookahead))/hop*hop + hop
	x := s.excerptOf(r, r.line, r.until)
	switch f, found := s.firstFault(x, r.excused); {
	case found:
		r.next, r.until = x.progress(f), 0
	case x.whole:
		r.next, r.until = finished, 0
	default:
		pause := r.until - lookahead
		if open, _ := x.original(f.Previous.Start); f.Found.Kind == lexer.Newline {
			pause = min(pause, open)
		}
		r.next = ranks * progress(pause)
	}
}
