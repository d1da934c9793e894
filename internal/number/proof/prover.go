package proof

import (
	"math/big"
	"slices"

	"calc/internal/number/ball"
)

// A kind is what a generator stands for.
type kind uint8

const (
	halfTurn    kind = iota // e^(iπ), whose power q is e^(iπq); so its square root is i
	natural                 // the operand, an integer above 1
	bracket                 // the operand, a sum; if a power is not whole, the sum is right of the imaginary axis
	exponential             // e^operand, whose power q is e^(q·operand)
	logarithm               // of the operand, which is right of the imaginary axis
	angle                   // of the point (operand, height), which is right of the origin
	opaque                  // a number of which only intervals are known
)

// A generator is a number that forms are built from. It may be complex, since the circular functions are
// written with exponentials: then one rule, e^a·e^b = e^(a+b), gives all their identities.
type generator struct {
	id      int // above those of the generators in its operands
	kind    kind
	operand form
	height  form
	enclose func(prec int64) box // for an opaque one

	// Each of these is set only if it is certain, and holds for every power that the generator is given.
	real, positive, algebraic bool
}

// A prover makes one attempt at a normal form.
type prover struct {
	*Recipe
	work        int   // how much is left
	reserve     int   // how much more can be earned
	nesting     int   // of proofs within proofs
	seriesTerms int64 // if not zero, functions of tiny numbers are written as series of that length
	sawTiny     bool  // so that series might help
	turn, pi    *generator

	generators map[generatorKey]*generator
	known      []landmark
	boxes      map[boxKey]box
}

type generatorKey struct {
	kind kind
	name string
}

// The most work for an attempt on the last few steps, and on a whole recipe. A unit is about a microsecond.
const shallowWork, wholeWork = 10_000, 1_500_000

func newProver(r *Recipe, work int, seriesTerms int64) *prover {
	const firstWork = 150_000
	if seriesTerms > 0 { // series make a long recipe explode
		work = min(work, firstWork)
	}
	p := &prover{
		Recipe: r, work: min(work, firstWork), reserve: max(work-firstWork, 0), seriesTerms: seriesTerms,
		generators: map[generatorKey]*generator{}, boxes: map[boxKey]box{},
	}
	p.turn = p.generator("", generator{kind: halfTurn, algebraic: true})
	p.pi = p.unknown("pi", func(prec int64) ball.Ball { return r.at(prec).Pi() })
	p.known = landmarks(p.pi.form())
	return p
}

// generator returns the one of that kind and name, which is made from g if it is new.
func (p *prover) generator(name string, g generator) *generator {
	p.spend(2 + len(name)/32)
	key := generatorKey{g.kind, name}
	if p.generators[key] == nil {
		g.id = len(p.generators)
		p.generators[key] = &g
	}
	return p.generators[key]
}

// unknown returns an opaque generator for a real. Equal names must mean equal values.
func (p *prover) unknown(name string, enclose func(prec int64) ball.Ball) *generator {
	g := p.generator(name, generator{kind: opaque, real: true, enclose: func(prec int64) box { return onAxis(enclose(prec)) }})
	return p.noteSign(g)
}

// noteSign records that a real generator is positive, if its interval shows that.
func (p *prover) noteSign(g *generator) *generator {
	g.positive = g.positive || g.real && p.core(g, basePrec).re.Sign() > 0
	return g
}

// An outOfWork is the panic that ends an attempt.
type outOfWork struct{}

func (p *prover) spend(work int) {
	const checkEvery = 1 << 12
	before := p.work
	if p.work -= work; p.work < 0 {
		panic(outOfWork{})
	}
	if before/checkEvery != p.work/checkEvery {
		p.Calc.Ints.Check()
	}
}

// earn allows more work for one more step. So a long recipe gets its time, and a form that explodes is given up early.
func (p *prover) earn() {
	const workPerStep = 3000
	more := min(workPerStep, p.reserve)
	p.work, p.reserve = p.work+more, p.reserve-more
}

// spendOn pays for an operation on two fractions, of which a gcd is the most.
func (p *prover) spendOn(a, b *big.Rat) {
	size, below := words(a)+words(b), len(a.Denom().Bits())+len(b.Denom().Bits())
	p.spend(1 + size/8 + size*below/300)
}

func (p *prover) plus(a, b *big.Rat) *big.Rat {
	p.spendOn(a, b)
	return sum(a, b)
}

func (p *prover) times(a, b *big.Rat) *big.Rat {
	p.spendOn(a, b)
	return product(a, b)
}

// attempt examines a recipe, and finds nothing if that is too much work.
func (p *prover) attempt(c cut, notZero bool) Finding {
	defer func() {
		if reason := recover(); reason != nil && reason != (outOfWork{}) {
			panic(reason)
		}
	}()
	return p.examine(p.translate(c), notZero)
}

// examine finds the value of a real form, after everything in it that can cancel has done so.
func (p *prover) examine(f form, notZero bool) Finding {
	above, below := p.overOneDenominator(f)
	above = p.withoutZeroCoefficients(above)
	if large, tiny := p.splitTiny(above); len(tiny) > 0 && p.isZero(large) {
		above = tiny
	}
	if len(above) == 0 {
		return Finding{Zero: true}
	}
	divisor := form{{integer(1), below}}
	prec := max(p.Calc.Prec, basePrec)
	value := p.enclose(above, prec).div(p.at(prec), p.enclose(divisor, prec)).re
	if value.Sign() == 0 && !notZero && p.isZero(above) {
		return Finding{Zero: true}
	}
	found := signed(value.Sign())
	if found.Sign == 0 {
		found = signed(above.plainSign() * divisor.plainSign())
	}
	if found.Sign == 0 && notZero && above.isReal() && divisor.isReal() {
		found = signed(p.signBesideSquare(above) * p.sign(divisor))
	}
	found.Value = value
	return found
}

// signBesideSquare takes a real f that is not zero, and returns its sign if it is a known number times a square.
// That is what a round of Newton's method makes of an error: a·u² + b·u + c is a·(u + b/2a)² if b² = 4ac.
func (p *prover) signBesideSquare(f form) int {
	g := f.newest(func(x factor) bool { return x.kind == opaque && x.generator != p.pi })
	if g == nil {
		return 0
	}
	byPower := func(a, b monomial) int { return compareRats(a.powerOf(g), b.powerOf(g)) }
	highest, lowest := slices.MaxFunc(f, byPower), slices.MinFunc(f, byPower)
	high, rest := f.split(func(m monomial) bool { return byPower(m, highest) == 0 })
	low, middle := rest.split(func(m monomial) bool { return byPower(m, lowest) == 0 })
	// With middle² = 4·high·low, high·f = (high + middle/2)².
	if !p.isZero(p.sub(p.mul(middle, middle), p.scale(p.mul(high, low), integer(4)))) {
		return 0
	}
	return p.sign(high)
}
