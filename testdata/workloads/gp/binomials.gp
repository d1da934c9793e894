my(s = 0); for(k = 0, 4000, s += binomial(4000, k)^2); print((s + binomial(1000000, 500000)) % 1000000007)
