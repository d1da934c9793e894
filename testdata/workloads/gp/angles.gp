default(realprecision, 50000);
print(sin(sqrt(2)) + atan(sqrt(5) / 3))
