package prime

import (
	"math/big"
	"math/bits"
	"slices"

	"calc/internal/number/prime/modular"
)

// Lenstra's elliptic curve method finds a factor p of N when the number of
// points on a curve modulo p has only small prime factors: a multiple of any
// point then has z = 0 modulo p. Each curve is a new chance.

// A point is x/z on a Montgomery curve. The other coordinate is never needed.
type point struct{ x, z modular.Residue }

func (p point) clone() point { return point{slices.Clone(p.x), slices.Clone(p.z)} }

// A curve is y² = x³ + Ax² + x.
type curve struct {
	ring
	shape   modular.Residue // (A+2)/4
	s, t, u modular.Residue // room to work
}

// tryCurve returns a proper divisor of N, or nil. Later curves work harder, and so find larger factors.
func (r ring) tryCurve(number int64) *big.Int {
	bound := uint64(min(120+25*number+number*number*3/4, 10_000+100*number, 1<<20))
	// Suyama's curves have a multiple of 12 points.
	seed := number + 5
	u, v := big.NewInt(seed*seed-5), big.NewInt(4*seed)
	cube := func(x *big.Int) *big.Int { return new(big.Int).Exp(x, big.NewInt(3), nil) }
	num := r.z.Mul(cube(new(big.Int).Sub(v, u)), big.NewInt(3*u.Int64()+v.Int64()))
	den := r.z.Mul(cube(u), big.NewInt(16*v.Int64()))
	inverse := new(big.Int).ModInverse(den, r.N)
	if inverse == nil {
		return r.sharedFactor(den)
	}
	c := curve{r, r.From(r.z.Mul(num, inverse)), r.New(), r.New(), r.New()}
	p := point{r.From(cube(u)), r.From(cube(v))}

	// The first stage multiplies by every prime power up to the bound.
	for range bits.Len64(bound) {
		c.double(p, p)
	}
	packed := uint64(1)
	for prime := range oddPrimes(bound) {
		for power := prime; power <= bound; power *= prime {
			if overflow, _ := bits.Mul64(packed, prime); overflow != 0 {
				p, packed = c.multiple(p, packed), 1
			}
			packed *= prime
		}
	}
	p = c.multiple(p, packed)
	if divisor := r.sharedFactor(r.Int(p.z)); divisor != nil {
		return divisor
	}
	return r.sharedFactor(r.Int(c.secondStage(p, bound, 50*bound)))
}

// double sets result to 2p.
func (c *curve) double(result, p point) {
	plus, minus, gap := c.s, c.t, c.u
	c.Add(plus, p.x, p.z)
	c.Sub(minus, p.x, p.z)
	c.Mul(plus, plus, plus)
	c.Mul(minus, minus, minus)
	c.Sub(gap, plus, minus)
	c.Mul(result.x, plus, minus)
	c.Mul(result.z, gap, c.shape)
	c.Add(result.z, result.z, minus)
	c.Mul(result.z, result.z, gap)
}

// sum sets result to p + q, given p - q. Result may be any of the three.
func (c *curve) sum(result, p, q, difference point) {
	c.Sub(c.s, p.x, p.z)
	c.Add(c.u, q.x, q.z)
	c.Mul(c.s, c.s, c.u)
	c.Add(c.t, p.x, p.z)
	c.Sub(c.u, q.x, q.z)
	c.Mul(c.t, c.t, c.u)
	c.Add(c.u, c.s, c.t)
	c.Sub(c.t, c.s, c.t)
	c.Mul(c.u, c.u, c.u)
	c.Mul(c.t, c.t, c.t)
	c.Mul(c.u, c.u, difference.z)
	c.Mul(result.z, c.t, difference.x)
	copy(result.x, c.u)
}

// multiple returns k·p by Montgomery's ladder, whose two rungs always differ by p.
func (c *curve) multiple(p point, k uint64) point {
	rungs := [2]point{p.clone(), p.clone()}
	c.double(rungs[1], p)
	for bit := bits.Len64(k) - 2; bit >= 0; bit-- {
		c.poll(bit)
		doubled, other := rungs[k>>bit&1], rungs[1-k>>bit&1]
		c.sum(other, other, doubled, p)
		c.double(doubled, doubled)
	}
	return rungs[0]
}

// secondStage allows one more prime, between two bounds. If that is m·stride ± j, the points m·stride·p and
// j·p have the same x modulo the factor, which therefore divides the result. One product serves both signs.
func (c *curve) secondStage(p point, from, to uint64) modular.Residue {
	stride := uint64(2 * 3 * 5 * 7)
	if from > 2310 {
		stride *= 11
	}
	near := c.oddMultiples(p, stride/2)
	step := c.multiple(p, stride)
	far, next, center := step.clone(), c.multiple(step, 2), stride
	differences, left, right := c.FromInt(1), c.New(), c.New()
	usedAt := make([]uint64, len(near)) // the last center at which each was used
	for prime := range oddPrimes(to) {
		if prime <= from {
			continue
		}
		for ; prime > center+stride/2; center += stride {
			c.sum(far, next, step, far)
			far, next = next, far
		}
		if j := (max(prime, center) - min(prime, center)) / 2; usedAt[j] != center {
			c.poll(int(j))
			usedAt[j] = center
			c.Mul(left, far.x, near[j].z)
			c.Mul(right, near[j].x, far.z)
			c.Sub(left, left, right)
			c.Mul(differences, differences, left)
		}
	}
	return differences
}

// oddMultiples returns p, 3p, 5p and so on, up to limit·p.
func (c *curve) oddMultiples(p point, limit uint64) []point {
	twice, multiples := c.multiple(p, 2), []point{p, c.multiple(p, 3)}
	for i := 2; uint64(2*i) < limit; i++ {
		c.poll(i)
		multiples = append(multiples, multiples[i-2].clone())
		c.sum(multiples[i], multiples[i-1], twice, multiples[i])
	}
	return multiples
}
