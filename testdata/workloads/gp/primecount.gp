print(sum(n = 10^18, 10^18 + 300000, ispseudoprime(n)) + sum(n = 10^30, 10^30 + 100000, ispseudoprime(n)))
