default(parisizemax, 10^9);
print(factor(nextprime(5^42) * nextprime(11^29))[1, 1])
