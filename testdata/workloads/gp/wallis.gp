print(numerator(vecprod(vector(30000, k, 4*k^2 / (4*k^2 - 1)))) % 1000000007)
