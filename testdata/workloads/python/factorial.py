import math
import sys

sys.set_int_max_str_digits(0)
print(math.factorial(100000))
