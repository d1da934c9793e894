my(h = 0); for(i = 1, 20000, h += 1/i); print(denominator(h) % 1000000007)
