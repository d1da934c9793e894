my(p = 9689, m = 2^p - 1, s = 4); for(i = 1, p - 2, s = (s * s - 2) % m); print(s)
