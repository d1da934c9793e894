default(realprecision, 1010);
my(s = 0); for(i = 1, 50, s += 1 / gamma(sqrt(i + 1/2))); printf("%.1000g\n", s)
