default(parisizemax, 10^9);
print(factor(nextprime(3^50) * nextprime(7^31))[1, 1])
