print(numerator(sum(k = 1, 30000, 1/k^2)) % 1000000007)
