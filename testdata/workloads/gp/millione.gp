default(realprecision, 1000000);
print(exp(1))
