package unit

import (
	"fmt"
	"slices"
)

// MaxPower bounds the power of each unit in a product.
const MaxPower = 1000

// A fault is an error in a sentence for the user.
type fault string

func (f fault) Error() string { return string(f) }

func (u Unit) checkPowers() error {
	for _, f := range u.factors {
		if f.power < -MaxPower || f.power > MaxPower {
			return errPower()
		}
	}
	return nil
}

func errPower() error {
	return fault(fmt.Sprintf("the power of a unit is too large: the limit is %d", MaxPower))
}

// Product returns the unit in which to show u times a power of v, and the factor that the magnitude needs for that.
func Product(u, v Unit, power int) (Unit, Scale, error) {
	return simplify(u.times(v, power))
}

// HasRoot reports whether the nth root of u is made of whole powers of its own units.
func (u Unit) HasRoot(n int) bool {
	return !slices.ContainsFunc(u.factors, func(f factor) bool { return f.power%n != 0 })
}

// Base returns the product of base units that measures what u does.
func (u Unit) Base() Unit { return u.dimension.base() }

// Power is like Product, for u^(top/bottom). The root must be one that u has.
func Power(u Unit, top, bottom int) (Unit, Scale, error) {
	if top < -MaxPower || top > MaxPower {
		return Unit{}, Scale{}, errPower()
	}
	var raised Unit
	for _, f := range u.factors {
		raised = raised.with(factor{f.named, f.power / bottom * top})
	}
	return simplify(raised)
}

func simplify(product Unit) (Unit, Scale, error) {
	if err := product.checkPowers(); err != nil {
		return Unit{}, Scale{}, err
	}
	simple := product.withoutRatios().merged()
	if expanded := product.withoutRatios().expanded().merged(); len(expanded.factors) < len(simple.factors) {
		simple = expanded
	}
	simple = simple.renamed()
	if simple.Same(product) {
		return simple, Scale{}, nil
	}
	return simple, Ratio(product, simple), simple.checkPowers()
}

// Simplified is like Product, for a unit as it was typed. That gets a new name only if its number can stay: N/m^2 but not kN/m^2.
func (u Unit) Simplified() (Unit, Scale) {
	if u.isSingle() {
		return u, Scale{}
	}
	simple := u.merged()
	if renamed := simple.renamed(); renamed.IsNone() || !renamed.Same(simple) && Ratio(simple, renamed).isOne() {
		simple = renamed
	}
	if simple.Same(u) || simple.checkPowers() != nil {
		return u, Scale{}
	}
	return simple, Ratio(u, simple)
}

// withoutRatios drops the likes of ppm.
func (u Unit) withoutRatios() Unit {
	u.factors = slices.DeleteFunc(slices.Clone(u.factors), func(f factor) bool { return f.dimension == Dimension{} })
	return u
}

// merged turns the units of each dimension into the leftmost of them.
func (u Unit) merged() (result Unit) {
	for _, f := range u.factors {
		first := slices.IndexFunc(u.factors, func(g factor) bool { return g.dimension == f.dimension })
		result = result.with(factor{u.factors[first].named, f.power})
	}
	return result
}

// expanded writes out the likes of mph, so that the hours of 60 mph * 2 h can cancel.
func (u Unit) expanded() (result Unit) {
	for _, f := range u.factors {
		if f.traits&shorthand != 0 {
			result = result.times(Must(f.prefix.symbol+f.of), f.power)
		} else {
			result = result.with(f)
		}
	}
	return result
}

// productNames are the units that stand for any product of SI units of their dimension.
var productNames = [...]string{"N", "J", "W", "Pa", "V", "ohm", "A", "s", "m", "kg"}

// renamed returns a single unit for a product, if there is an obvious one.
func (u Unit) renamed() Unit {
	if u.dimension == (Dimension{}) {
		return Unit{}
	}
	if u.isSingle() {
		return u
	}
	for _, f := range u.factors {
		if f.power > 0 && f.dimension == u.dimension { // the others cancel, as in m/(s*Hz)
			return Unit{}.with(factor{f.named, 1})
		}
	}
	if u.dimension[angle] < 0 || slices.ContainsFunc(u.factors, func(f factor) bool { return f.traits&si == 0 }) {
		return u
	}
	for _, name := range productNames {
		if n := lookup(name); n.dimension == u.dimension.withoutAngle() {
			return Unit{}.with(factor{n, 1})
		}
	}
	return u
}
