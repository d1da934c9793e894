my(s = 0); for(i = 1, 20000, s += sqrt(i) * sin(i)); printf("%.18f\n", s)
