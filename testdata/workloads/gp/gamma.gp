my(s = 0); for(i = 1, 20000, s += 1 / gamma(i / 1009)); printf("%.20g\n", s)
