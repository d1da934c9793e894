from fractions import Fraction

print(sum(Fraction(1, i) for i in range(1, 20001)).denominator % 1000000007)
