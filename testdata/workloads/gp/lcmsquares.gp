print(lcm(vector(20000, k, k^2 + 1)) % 1000000007)
