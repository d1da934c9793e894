my(a = 0, b = 1, c); for(i = 1, 200000, c = a + b; a = b; b = c); print(a % 1000000007)
