my(s = 0); for(k = 1, 2000, s += solve(x = 0, Pi, x - sin(x)/2 - k/1000)); printf("%.20g\n", s)
