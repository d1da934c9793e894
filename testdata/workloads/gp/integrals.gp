my(s = 0); for(k = 1, 101, s += intnum(x = 0, 1, exp(-k*x^2/10)) + intnum(x = 0, 2, sin(k*x/10)/x) + intnum(x = 0, 1, sqrt(1 - x^2)/(k + x))); printf("%.20g\n", s)
