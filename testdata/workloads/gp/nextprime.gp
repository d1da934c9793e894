print(sum(k = 2, 10, nextprime(10^(50*k)) - 10^(50*k)))
