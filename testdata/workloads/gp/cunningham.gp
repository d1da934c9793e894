print(sum(n = 120, 160, bigomega(2^n - 1)))
