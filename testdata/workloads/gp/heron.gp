my(x = 1); for(i = 1, 18, x = (x + 3/x) / 2); print(numerator(x) % 1000000007)
