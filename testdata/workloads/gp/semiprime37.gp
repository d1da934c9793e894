print(sum(k = 3, 12, factor(nextprime(k * 10^17 + 12345) * nextprime(7 * 10^18 + k * 10^15))[1, 1]))
