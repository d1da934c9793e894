my(m = 10^600 + 1, s = 0); for(i = 1, 40, s += lift(Mod(3, m + 2*i)^(m + 2*i - 1))); print(s % 1000000007)
