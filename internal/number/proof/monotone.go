package proof

import "math/big"

// A question asks for the sign of left - right, from which that of some other term follows.
type question struct {
	left, right *Term
	// The other term has the sign of left - right times direction, or if unsigned, that of its absolute value.
	direction int
	unsigned  bool
	stripped  bool // whether it is a simpler question than the first
}

// answer turns what is known of left - right into what follows for the other term.
func (q question) answer(f Finding) Finding {
	if q.unsigned && f.NotZero {
		f.Sign = 1
	}
	return Finding{Zero: f.Zero, NotZero: f.NotZero, Sign: f.Sign * q.direction}
}

// slope is 1 for a function that strictly rises all over its domain, -1 for one that falls, and otherwise 0.
func slope(t *Term) int {
	switch t.op {
	case "sqrt", "exp", "ln", "log2", "log10", "asin", "atan", "sinh", "tanh", "asinh", "acosh", "atanh", "erf", "norminv":
		return 1
	case "acos", "erfc":
		return -1
	case "-":
		if t.y == nil {
			return -1
		}
	}
	return 0
}

// root returns where a function with a slope is zero, if that is a fraction inside its domain.
func root(t *Term) *big.Rat {
	switch t.op {
	case "-", "asin", "atan", "sinh", "tanh", "asinh", "atanh", "erf":
		return integer(0)
	case "ln", "log2", "log10":
		return integer(1)
	}
	return nil
}

// simplest undoes the last steps of t for as long as they keep order. A loop of any length takes no digits.
func (r *Recipe) simplest(t *Term) question {
	q := question{left: t, right: r.Exact(integer(0)), direction: 1}
	if t.op == "-" && t.y != nil {
		q.left, q.right = t.x, t.y
	}
	for q.left != q.right {
		r.Calc.Ints.Check()
		if q.left.exact != nil {
			q.ask(q.right, q.left, -1)
		}
		if !r.stripBoth(&q) && !(q.right.exact != nil && r.stripLeft(&q)) {
			break
		}
		q.stripped = true
	}
	return q
}

// ask replaces the question, unless the direction is 0, and reports whether it did.
func (q *question) ask(left, right *Term, direction int) bool {
	if direction == 0 {
		return false
	}
	if q.left, q.right = left, right; !q.unsigned {
		q.direction *= direction
	}
	return true
}

func (r *Recipe) sign(t *Term) int {
	switch {
	case t.exact != nil:
		return t.exact.Sign()
	case t.op == "exp" || t.op == "sqrt": // the operand of a square root is never zero
		return 1
	}
	return t.enclose(basePrec).Sign()
}

// stripBoth removes a last step that the two sides share.
func (r *Recipe) stripBoth(q *question) bool {
	a, b := q.left, q.right
	if a.op != b.op || a.x == nil || (a.y == nil) != (b.y == nil) {
		return false
	}
	switch a.op {
	case "+", "*":
		for _, sides := range [...][4]*Term{{a.x, b.x, a.y, b.y}, {a.x, b.y, a.y, b.x}, {a.y, b.x, a.x, b.y}, {a.y, b.y, a.x, b.x}} {
			if shared := sides[0]; shared == sides[1] && a.op == "+" {
				return q.ask(sides[2], sides[3], 1)
			} else if shared == sides[1] {
				return q.ask(sides[2], sides[3], r.sign(shared))
			}
		}
	case "/":
		if a.y == b.y {
			return q.ask(a.x, b.x, r.sign(a.y))
		}
		// c/x - c/y = c(y - x)/(xy)
		return a.x == b.x && q.ask(b.y, a.y, r.sign(a.x)*r.sign(a.y)*r.sign(b.y))
	case "^":
		return a.y == b.y && r.sign(a.x) > 0 && r.sign(b.x) > 0 && q.ask(a.x, b.x, r.sign(a.y))
	case "-":
		if a.y != nil {
			return a.y == b.y && q.ask(a.x, b.x, 1) || a.x == b.x && q.ask(a.y, b.y, -1)
		}
	}
	return q.ask(a.x, b.x, slope(a))
}

// stripLeft moves the last step of the left side over to the fraction on the right.
func (r *Recipe) stripLeft(q *question) bool {
	const maxWords = 8 // a fraction that grows in every round leads nowhere
	t, c := q.left, q.right.exact
	switch {
	case t.x == nil || words(c) > maxWords:
		return false
	case c.Sign() == 0 && r.stripFromZero(q):
		return true
	case t.op == "sqrt":
		return c.Sign() > 0 && q.ask(t.x, r.Exact(product(c, c)), 1)
	case t.op == "exp":
		return isOne(c) && q.ask(t.x, r.Exact(integer(0)), 1)
	case t.op == "^" && t.y.exact != nil && t.y.exact.Cmp(big.NewRat(1, 3)) == 0: // its base is positive
		return q.ask(t.x, r.Exact(product(c, product(c, c))), 1)
	case t.op == "^":
		return isOne(c) && r.sign(t.x) > 0 && q.ask(t.x, q.right, r.sign(t.y))
	case t.y == nil:
		return t.op == "-" && q.ask(t.x, r.Exact(negated(c)), -1)
	}
	unknown, known := t.x, t.y.exact
	if known == nil {
		unknown, known = t.y, t.x.exact
	}
	if known == nil || known.Sign() == 0 || words(known) > maxWords {
		return false
	}
	switch first := unknown == t.x; {
	case t.op == "+":
		return q.ask(unknown, r.Exact(sum(c, negated(known))), 1)
	case t.op == "-" && first:
		return q.ask(unknown, r.Exact(sum(c, known)), 1)
	case t.op == "-":
		return q.ask(unknown, r.Exact(sum(known, negated(c))), -1)
	case t.op == "*":
		return q.ask(unknown, r.Exact(quotient(c, known)), known.Sign())
	case t.op == "/" && first:
		return q.ask(unknown, r.Exact(product(c, known)), known.Sign())
	case t.op == "/" && c.Sign() != 0: // k/x - c = (k/c - x)·c/x
		return q.ask(unknown, r.Exact(quotient(known, c)), -c.Sign()*r.sign(unknown))
	}
	return false
}

// stripFromZero has the rules for a right side of zero.
func (r *Recipe) stripFromZero(q *question) bool {
	t, zero := q.left, q.right
	switch {
	case t.op == "-" && t.y != nil:
		return q.ask(t.x, t.y, 1)
	case t.op == "*" && t.x == t.y, t.op == "abs":
		q.unsigned = true
		return q.ask(t.x, zero, 1)
	case t.op == "*":
		return q.ask(t.x, zero, r.sign(t.y)) || q.ask(t.y, zero, r.sign(t.x))
	case t.op == "/":
		return q.ask(t.x, zero, r.sign(t.y))
	case t.op == "^" && t.y.exact != nil && t.y.exact.IsInt() && t.y.exact.Sign() != 0:
		q.unsigned = q.unsigned || t.y.exact.Num().Bit(0) == 0
		return q.ask(t.x, zero, 1)
	case t.op == "sqrt" || t.op == "exp" || t.op == "^": // any other power has a positive base
		return q.ask(r.Exact(integer(1)), zero, 1)
	case t.y == nil && root(t) != nil:
		return q.ask(t.x, r.Exact(root(t)), slope(t))
	}
	return false
}
