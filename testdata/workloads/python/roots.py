from mpmath import mp, nstr, sin, sqrt

mp.dps = 38
print(nstr(sum(sqrt(i) * sin(i) for i in range(1, 20001)), 20))
