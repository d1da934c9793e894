package bigint

import "math/big"

func (z Arith) Mul(x, y *big.Int) *big.Int {
	return z.abandonable(func() *big.Int { return new(big.Int).Mul(x, y) })
}
func (z Arith) Times(x, y *big.Int) *big.Int         { return new(big.Int).Mul(x, y) }
func (z Arith) QuoRem(x, y *big.Int) (q, r *big.Int) { return new(big.Int).QuoRem(x, y, new(big.Int)) }
func (z Arith) FloorDivMod(x, y *big.Int) (q, r *big.Int) {
	q, r = z.QuoRem(x, y)
	if r.Sign() != 0 && r.Sign() != y.Sign() {
		q.Sub(q, one)
		r.Add(r, y)
	}
	return q, r
}
func (z Arith) GCD(x, y *big.Int) *big.Int { return new(big.Int).GCD(nil, nil, x, y) }
func (z Arith) Cancelled(x, y *big.Int) (a, b, g *big.Int) {
	g = z.GCD(x, y)
	return new(big.Int).Quo(x, g), new(big.Int).Quo(y, g), g
}
func (z Arith) Pow(x *big.Int, n uint64) *big.Int {
	return new(big.Int).Exp(x, new(big.Int).SetUint64(n), nil)
}
func (z Arith) Pow10(n uint64) *big.Int           { return z.Pow(big.NewInt(10), n) }
func (z Arith) PowMod(x, n, m *big.Int) *big.Int  { return new(big.Int).Exp(x, n, m) }
func (z Arith) Sqrt(x *big.Int) *big.Int          { return new(big.Int).Sqrt(x) }
func SqrtWord(n uint64) uint64                    { return new(big.Int).Sqrt(new(big.Int).SetUint64(n)).Uint64() }
func (z Arith) Decimal(x *big.Int) string         { return x.String() }
func (z Arith) ParseDecimal(s string) *big.Int    { return ParseBinaryBase(s, 10) }
func ParseBinaryBase(s string, base int) *big.Int { n, _ := new(big.Int).SetString(s, base); return n }
func (z Arith) RemoveFactor(x, p *big.Int, limit uint64) (*big.Int, uint64) {
	for n := uint64(0); ; n++ {
		q, r := z.QuoRem(x, p)
		if n == limit || r.Sign() != 0 {
			return x, n
		}
		x = q
	}
}
