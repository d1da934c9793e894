package session

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"calc/internal/builtin"
	"calc/internal/machine"
	"calc/internal/scope"
	"calc/internal/unit"
	"calc/internal/value"
	"calc/lexer"
)

// Save returns a script that rebuilds the variables and functions, apart from ans, and warnings of what it cannot.
func Save(globals *scope.Globals) (script string, warnings []string) {
	s := saver{Site: value.Site{M: globals.M}, globals: globals, parts: map[Value]*part{}, scratch: "ans", hidden: map[string]bool{}}
	script = s.save()
	return script, s.warnings
}

const savedHeader = "# Definitions saved by calc.\n"

// A saver writes the values that the variables can reach, each after those that it is made of.
type saver struct {
	value.Site
	globals   *scope.Globals
	parts     map[Value]*part
	scratch   string          // the list that holds shared parts with no name of their own
	slots     int             // the length of that list
	hidden    map[string]bool // the built-ins that the script both needs and redefines
	postponed []Value         // see writePostponed
	warnings  []string
	size      int

	// The sections of the script, in order. Built-in names are redefined last, since the rest may need them.
	replaced, functions, values, cycles, redefined strings.Builder
}

// A part is a value that may be shared, or that is made of others.
type part struct {
	pass    int    // the last walk that has been here
	uses    int    // by variables and other parts
	name    string // a variable that holds it, and is not a built-in's name
	lost    bool   // it is a real whose recipe is incomplete
	written code   // empty until all that it is made of has been written
}

// The walks over the parts, in order.
const (
	findingLost = iota + 1
	counting
	writing
)

func (s *saver) save() string {
	names := slices.DeleteFunc(s.globals.Names(), func(name string) bool { return name == "ans" })
	for _, name := range names {
		s.walk(s.held(name), findingLost, s.findLost)
	}
	for _, name := range names {
		s.walk(s.held(name), counting, func(Value, *part) {})
		if p := s.parts[s.held(name)]; p != nil && p.name == "" && !builtin.Exists(name) {
			p.name = name
		}
	}
	if slices.ContainsFunc(slices.Collect(maps.Keys(s.parts)), isInline) {
		// A variable m that came first would make calc refuse the N/m in an inline function.
		isRival := func(name string) bool { return unit.Exists(name) && !s.held(name).Is(value.FunctionKind) }
		rivals := slices.DeleteFunc(slices.Clone(names), func(name string) bool { return !isRival(name) })
		names = append(slices.DeleteFunc(names, isRival), rivals...)
	}
	for _, name := range names {
		s.variable(name, s.held(name))
	}
	if len(s.hidden) > 0 {
		s.warnings = append(s.warnings, fmt.Sprintf("the script needs the built-in %s, which it also redefines: load it only once in a session",
			strings.Join(slices.Sorted(maps.Keys(s.hidden)), ", ")))
	}
	script := savedHeader
	if s.slots > 0 {
		script += fmt.Sprintf("%s = fill(%d, 0)  # room for the parts that have no name\n", s.scratch, s.slots)
	}
	return script + s.replaced.String() + s.functions.String() + s.values.String() + s.cycles.String() + s.redefined.String()
}

func (s *saver) held(name string) Value { return *s.globals.Cell(name) }

// walk calls finish for each part within root, after those that it is made of, unless they lead back to it.
// It keeps its own stack, since lists and recipes may be very deep.
func (s *saver) walk(root Value, pass int, finish func(Value, *part)) {
	const maxParts = 2_000_000
	type place struct {
		value Value
		rest  []Value
	}
	for open := []place{{rest: []Value{root}}}; ; {
		s.M.Poll()
		here := &open[len(open)-1]
		if len(here.rest) == 0 {
			if open = open[:len(open)-1]; len(open) == 0 {
				return
			}
			finish(here.value, s.parts[here.value])
			continue
		}
		v := here.rest[0]
		if here.rest = here.rest[1:]; !isPart(v) {
			continue
		}
		if s.parts[v] == nil {
			s.refuseBeyond(maxParts, len(s.parts), "lists and steps")
			s.parts[v] = &part{}
		}
		p := s.parts[v]
		if pass == counting {
			p.uses++
		}
		if p.pass != pass {
			if p.pass = pass; p.lost {
				open = append(open, place{v, nil})
			} else {
				open = append(open, place{v, ingredients(v)})
			}
		}
	}
}

func (s *saver) findLost(v Value, p *part) {
	if v.IsNumber() && v.Number().IsReal() {
		_, known := v.Number().Recipe()
		p.lost = !known || slices.ContainsFunc(ingredients(v), func(operand Value) bool { return isPart(operand) && s.parts[operand].lost })
	}
	if v.Is(value.FunctionKind) && strings.HasPrefix(v.Function().Name, s.scratch) {
		s.scratch = v.Function().Name + "_"
	}
}

func (s *saver) variable(name string, v Value) {
	isBuiltin := builtin.Exists(name)
	if isBuiltin && isPart(v) && v.Is(value.FunctionKind) && v.Function().Name == name && s.parts[v].uses == 1 {
		s.emit(&s.redefined, v.Function().Definition.Text())
		return
	}
	s.walk(v, writing, func(v Value, p *part) { s.write(v, p, name) })
	s.writePostponed(name)
	switch value := s.code(v); {
	case isBuiltin && value.needsHidden:
		s.emit(&s.redefined, name+" = "+s.keep(&s.values, "", value).text)
	case isBuiltin:
		s.emit(&s.redefined, name+" = "+value.text)
	case value.text != name:
		s.emit(&s.values, name+" = "+value.text)
	}
}

// write spells out v, which is within the named variable. What cannot go inside another expression gets its own statement.
func (s *saver) write(v Value, p *part, variable string) {
	const maxDepth = 12
	switch {
	case isInline(v) && slices.ContainsFunc(v.Function().Captured, s.isUnwritten):
		s.postponed = append(s.postponed, v)
		return
	case v.Is(value.FunctionKind) && !isInline(v):
		p.written = s.function(v)
		return
	}
	var backLinks []int // the items that lead back to a list or function that is not finished
	if v.Is(value.ListKind) {
		for i, item := range v.List().Items {
			if s.isUnwritten(item) {
				backLinks = append(backLinks, i)
			}
		}
	}
	if p.lost {
		p.written = s.rounded(v, variable)
	} else {
		p.written = s.spell(v)
	}
	if p.name != "" || p.uses > 1 || p.written.depth >= maxDepth || len(backLinks) > 0 {
		p.written = s.keep(&s.values, p.name, p.written)
		p.name = p.written.text
	}
	for _, i := range backLinks {
		target := s.parts[v.List().Items[i]]
		target.name = s.nameOrSlot(target.name)
		s.emit(&s.cycles, fmt.Sprintf("%s[%d] = %s", p.name, i, target.name))
	}
}

// function defines v under its own name, and moves it out of the way if that name is wanted for something else.
func (s *saver) function(v Value) code {
	f := v.Function()
	isBuiltin := builtin.Exists(f.Name)
	if !isBuiltin && f.Name != "ans" && s.held(f.Name) == v {
		s.emit(&s.functions, f.Definition.Text())
		return code{text: f.Name}
	}
	var original code
	if isBuiltin {
		original = s.keep(&s.replaced, "", code{text: f.Name})
	}
	s.emit(&s.replaced, f.Definition.Text())
	moved := s.keep(&s.replaced, "", code{text: f.Name})
	if isBuiltin {
		s.keep(&s.replaced, f.Name, original)
	}
	return moved
}

// keep assigns value to name, or to a new slot if name is empty, and returns the code that fetches it.
func (s *saver) keep(section *strings.Builder, name string, value code) code {
	name = s.nameOrSlot(name)
	s.emit(section, name+" = "+value.text)
	return code{text: name}
}

func (s *saver) nameOrSlot(name string) string {
	if name != "" {
		return name
	}
	s.slots++
	return fmt.Sprintf("%s[%d]", s.scratch, s.slots-1)
}

func (s *saver) emit(section *strings.Builder, statement string) {
	s.size += len(statement) + 1
	s.refuseBeyond(lexer.MaxSourceBytes, s.size, "bytes")
	section.WriteString(statement + "\n")
}

func (s *saver) refuseBeyond(limit, amount int, unit string) {
	if amount >= limit {
		machine.Stop(fmt.Errorf("the values are too large for a script: the limit is %d %s", limit, unit))
	}
}
