package eval

// How a Go program gives values and functions to an Interpreter, and gets results back.

import (
	"context"
	"fmt"

	"calc/internal/machine"
	"calc/internal/measure"
	"calc/internal/scope"
	"calc/internal/value"
	"calc/lexer"
	"calc/parser"
)

// Set gives a global variable a value.
func (in *Interpreter) Set(name string, v Value) error {
	name, err := canonicalName(name)
	if err != nil {
		return err
	}
	return in.m.Guard(context.Background(), func() {
		*in.globals.Cell(name) = in.adopt(value.Site{M: in.m}, v)
		in.definesLog = in.definesLog || name == "log"
	})
}

// Define makes f a function that programs call by that name, with any number of arguments. It is given the
// context of the run, and may use the Interpreter. Its error stops the program, and is reported at the call.
func (in *Interpreter) Define(name string, f func(context.Context, []Value) (Value, error)) error {
	if f == nil {
		return fmt.Errorf("the function for %q is nil", name)
	}
	name, err := canonicalName(name)
	if err != nil {
		return err
	}
	owner := in.globals
	run := func(c value.Call) value.Value {
		args := make([]Value, len(c.Args))
		for i, arg := range c.Args {
			args[i] = owned(arg, owner)
		}
		defer c.M.Descend(&c.Frame, name)()
		result, err := f(c.M.Numbers.Cancel, args)
		c.M.StopIfCancelled()
		if in.globals != owner {
			c.Fail(name + " has reset the interpreter")
		}
		c.M.CheckHost(err, c.At)
		if result == Nothing() {
			return value.Nothing()
		}
		return in.adopt(c.Site, result)
	}
	defined := &value.Function{Name: name, Params: "…", Most: value.Many, Run: run, FromHost: true}
	return in.Set(name, in.export(defined.Value()))
}

// Eval runs text, and returns the value of its last statement: that of an expression, what an assignment stored, or
// the last value that a block came to. Without one it returns [Nothing]. Results are not printed, nor given to
// [Options.OnResult]. The error is the first syntax error, or as for [Interpreter.Run].
func (in *Interpreter) Eval(ctx context.Context, text string) (Value, error) {
	program, mistakes := parser.Parse(lexer.NewSource("<eval>", text))
	if len(mistakes) > 0 {
		return Value{}, mistakes[0]
	}
	globals, last := in.globals, value.Nothing()
	err := in.run(ctx, program, func(_ string, v value.Value) error {
		if len(globals.Pending) == 0 {
			last = v
		}
		return nil
	})
	if err != nil {
		return Value{}, err
	}
	return owned(last, globals), nil
}

// Call calls a function, such as one from [Interpreter.Lookup] or [Interpreter.Eval]. The result may be [Nothing].
func (in *Interpreter) Call(ctx context.Context, f Value, args ...Value) (result Value, err error) {
	owner, s := in.globals, value.Site{M: in.m}
	err = in.m.Run(ctx, lexer.NewSource("<call>", ""), func() {
		callee := in.adopt(s, f)
		if !callee.Is(value.FunctionKind) {
			s.Fail(fmt.Sprintf("only a function can be called, not %s", callee.Describe()))
		}
		link := s.NewLink(callee.Function(), len(args), 0)
		result = owned(link.Call(in.adopt(s, List(args...)).List().Items), owner)
	})
	return result, measure.WithFixes(err)
}

// Float64 returns the float64 nearest to a number. One that is too large for that is an error.
func (in *Interpreter) Float64(ctx context.Context, v Value) (f float64, err error) {
	err = in.m.Guard(ctx, func() {
		s := value.Site{M: in.m}
		x := in.adopt(s, v)
		if !x.IsNumber() {
			s.Fail(fmt.Sprintf("only a number can become a float64, not %s", x.Describe()))
		}
		f = s.Accept(in.m.Numbers.ToFloat(x.Number())).Float()
	})
	return f, err
}

// canonicalName asks the scanner whether text is a name, and how programs will spell it.
func canonicalName(text string) (string, error) {
	token := lexer.NewScanner(lexer.NewSource("<name>", text)).Next()
	if token.Kind != lexer.Name || token.Start != 0 || int(token.End) != len(text) {
		return "", fmt.Errorf("%q is not a name", text)
	}
	return token.Value, nil
}

func (in *Interpreter) export(v value.Value) Value { return owned(v, in.globals) }

// adopt returns v for programs to keep, if this Interpreter may have it.
func (in *Interpreter) adopt(s value.Site, v Value) value.Value {
	return (&importer{Site: s, mayHave: func(owner *scope.Globals) bool { return owner == in.globals }}).value(v)
}

// borrow returns v only to be looked at, whoever made it.
func (in *Interpreter) borrow(v Value) value.Value {
	if v == Nothing() {
		return v.inner
	}
	return (&importer{Site: value.Site{M: in.m}, mayHave: func(*scope.Globals) bool { return true }}).value(v)
}

// An importer copies the lists that a host has made, each once, so that what was shared stays shared.
type importer struct {
	value.Site
	mayHave func(owner *scope.Globals) bool
	copies  map[*made]value.Value
	depth   int
}

func (im *importer) value(v Value) value.Value {
	switch {
	case v.made != nil && v.made.err != nil:
		im.Check(v.made.err)
	case v.made != nil:
		return im.list(v.made)
	case v.inner.IsNothing():
		im.Fail("a value is needed here, and Nothing is none")
	case v.owner != nil && !im.mayHave(v.owner):
		im.Fail(fmt.Sprintf("%s belongs to the interpreter that made it, until that is reset", v.inner.Describe()))
	}
	return v.inner
}

func (im *importer) list(list *made) value.Value {
	if copied, done := im.copies[list]; done {
		return copied
	}
	if im.depth++; im.depth > machine.MaxCallDepth {
		im.Fail(fmt.Sprintf("the list is nested too deep: the limit is %d levels", machine.MaxCallDepth))
	}
	items := im.NewItems(len(list.items))
	for i, item := range list.items {
		items[i] = im.value(item)
	}
	if im.depth--; im.copies == nil {
		im.copies = map[*made]value.Value{}
	}
	im.copies[list] = value.NewList(items)
	return im.copies[list]
}
