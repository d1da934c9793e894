my(s = 0); for(i = 1, 15000, s += 1/i^2); print(numerator(s) % 1000000007)
