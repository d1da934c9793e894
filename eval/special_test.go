package eval_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"calc/eval"
)

const specialIdentities = `gamma(1/2) == sqrt(pi)
gamma(pi + 1) == pi*gamma(pi)
gamma(-e) == gamma(2 - e)/(e*(e - 1))
gamma(701.25)/gamma(700.25) == 700.25
gamma(10^8 + 1)/gamma(10^8) == 10^8
gamma(1/3)*gamma(2/3) == 2pi/sqrt(3)
gamma(0.7)*gamma(1.2) == 2^-0.4*sqrt(pi)*gamma(1.4)
gamma(2sqrt(5)) == 4^sqrt(5)*gamma(sqrt(5))*gamma(sqrt(5) + 1/2)/(2sqrt(pi))
gamma(sqrt(2)^2 + 3) == 24
lngamma(-2.3) == ln(-gamma(-2.3))
lngamma(300) == ln(299!)
lngamma(10^20 + 1) - lngamma(10^20) == ln(10^20)
zeta(2) == pi^2/6
zeta(sqrt(2)^4) == pi^4/90
zeta(-sin(pi/2)) == -1/12
zeta(-1.5) == 2*(2pi)^-2.5*cos(1.25pi)*gamma(2.5)*zeta(2.5)
erf(0.3) + erfc(0.3) == 1
erfc(-5) == 2 - erfc(5)
normcdf(1) - normcdf(-1) == erf(sqrt(1/2))
normcdf((100 + 15norminv(0.9) - 100)/15) == 0.9
norminv(1 - normcdf(2)) == -2
norminv(1/e) == -norminv(1 - 1/e)
log1p(1e-20) == ln(1 + 1e-20)
expm1(1e-20) == exp(1e-20) - 1
csc(2)^2 - cot(2)^2 == sec(3)^2 - tan(3)^2`

func TestIdentitiesOfSpecialFunctionsAreProvedAndNotWhenSpoiled(t *testing.T) {
	s := newSession(t, eval.Options{Strict: true})
	for identity := range strings.SplitSeq(specialIdentities, "\n") {
		left, right, _ := strings.Cut(identity, " == ")
		spoiled := fmt.Sprintf("(%s) + exp(-10^6) > %s", left, right)
		if assert.NoError(t, s.run("t", identity+"; "+spoiled), identity) {
			assert.Equal(t, "true\ntrue\n", s.output.String(), identity)
		}
	}
}

func TestNearMissesOfSpecialFunctions(t *testing.T) {
	s := newSession(t, eval.Options{Strict: true})
	s.expect("t = exp(-10^7)", "")
	for _, claim := range []string{
		"erf(100) < 1", "erf(-1e100) > -1", "normcdf(1000) < normcdf(1001)", "floor(erf(1000)) == 0", "expm1(-10^12) > -1",
		"zeta(10^6) > 1 + 2^-(10^6)", "zeta(10^100) > 1", "zeta(2 + t) < pi^2/6", "zeta(t) < -1/2", "zeta(1 - t) < 0",
		"gamma(3 + t) > 2", "gamma(0.3 + t) < gamma(0.3)", "gamma(t - 1) < 0", "gamma(1e-5000) < 1e5000", "norminv(0.5 + t) > 0",
	} {
		if assert.NoError(t, s.run("t", claim), claim) {
			assert.Equal(t, "true\n", s.output.String(), claim)
		}
	}
	// The slopes are -γ, ζ'(-2), 2/(e·√π) and √(2π).
	s.expect("lngamma(1 + t)/t; zeta(t - 2)/t; (erf(1 + t) - erf(1))/t; norminv(0.5 + t)/t",
		"-0.57721566490153286061\n-0.03044845705839327078\n0.41510749742059470334\n2.5066282746310005024\n")
}
