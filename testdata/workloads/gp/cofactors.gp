print(sum(k = 1, 300, vecmax(factor(10^24 + k)[, 1])))
