default(realprecision, 1010);
my(s = 0); for(k = 1, 50, s += solve(x = 0, Pi, x - sin(x)/2 - k/25)); printf("%.1000g\n", s)
