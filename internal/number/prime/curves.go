package prime

import (
	"math/big"
	"math/bits"
)

// Lenstra's elliptic curve method finds a factor p of n when the number of
// points on a curve modulo p has only small prime factors: a multiple of any
// point then has z = 0 modulo p. Each curve is a new chance.

// A point is x/z on a Montgomery curve. The other coordinate is never needed.
type point struct{ x, z *big.Int }

// A curve is y² = x³ + Ax² + x, where num/den = (A+2)/4.
type curve struct {
	*ring
	num, den *big.Int
}

// ellipticCurves returns a proper divisor of n, however long that takes.
func (r *ring) ellipticCurves() *big.Int {
	const maxBound = 1 << 20
	for seed, bound := int64(6), uint64(300); ; seed, bound = seed+1, min(bound+bound/24, maxBound) {
		c, p := r.suyama(seed)
		for prime := range upTo(bound) {
			r.z.Check()
			for power := prime; power <= bound; power *= prime {
				p = c.multiple(p, prime)
			}
		}
		if divisor := r.sharedFactor(p.z); divisor != nil {
			return divisor
		}
		if divisor := r.sharedFactor(c.secondStage(p, 50*bound)); divisor != nil {
			return divisor
		}
	}
}

// suyama returns a curve whose number of points is a multiple of 12, and a point on it.
func (r *ring) suyama(seed int64) (curve, point) {
	cube := func(x *big.Int) *big.Int { return r.mul(x, r.mul(x, x)) }
	u, v := big.NewInt(seed*seed-5), big.NewInt(4*seed)
	num := r.mul(cube(r.sub(v, u)), big.NewInt(3*u.Int64()+v.Int64()))
	return curve{r, num, r.mul(cube(u), big.NewInt(16*v.Int64()))}, point{cube(u), cube(v)}
}

func (c curve) square(x *big.Int) *big.Int { return c.mul(x, x) }

func (c curve) double(p point) point {
	plus, minus := c.square(c.add(p.x, p.z)), c.square(c.sub(p.x, p.z))
	gap := c.sub(plus, minus)
	minus = c.mul(minus, c.den)
	return point{c.mul(plus, minus), c.mul(gap, c.add(minus, c.mul(c.num, gap)))}
}

// sum returns p + q, given p - q.
func (c curve) sum(p, q, difference point) point {
	a, b := c.mul(c.sub(p.x, p.z), c.add(q.x, q.z)), c.mul(c.add(p.x, p.z), c.sub(q.x, q.z))
	return point{c.mul(difference.z, c.square(c.add(a, b))), c.mul(difference.x, c.square(c.sub(a, b)))}
}

// multiple returns k·p by Montgomery's ladder, whose two rungs always differ by p.
func (c curve) multiple(p point, k uint64) point {
	low, high := p, c.double(p)
	for bit := bits.Len64(k) - 2; bit >= 0; bit-- {
		if k>>bit&1 == 1 {
			low, high = c.sum(low, high, p), c.double(high)
		} else {
			low, high = c.double(low), c.sum(low, high, p)
		}
	}
	return low
}

// secondStage allows one more prime, up to limit. If that is m·stride ± j, the
// points m·stride·p and j·p have the same x modulo the factor, which therefore
// divides the result.
func (c curve) secondStage(p point, limit uint64) *big.Int {
	const stride = 2 * 3 * 5 * 7
	var near [stride/2 + 1]point
	for j := uint64(1); j < stride/2; j += 2 {
		near[j] = c.multiple(p, j)
	}
	step := c.multiple(p, stride)
	far, next, center := step, c.double(step), uint64(stride)
	differences := big.NewInt(1)
	for prime := range upTo(limit) {
		if prime < stride {
			continue
		}
		for prime > center+stride/2 {
			c.z.Check()
			far, next, center = next, c.sum(next, step, far), center+stride
		}
		q := near[max(prime, center)-min(prime, center)]
		differences = c.mul(differences, c.sub(c.mul(far.x, q.z), c.mul(q.x, far.z)))
	}
	return differences
}
