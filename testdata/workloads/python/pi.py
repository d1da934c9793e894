from mpmath import mp, nstr

mp.dps = 100020
print(nstr(+mp.pi, 100000))
