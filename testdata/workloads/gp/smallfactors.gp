print(sum(n = 1, 300000, bigomega(n)) + sum(n = 1, 20000, bigomega(10^12 + n)))
