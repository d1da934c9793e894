default(realprecision, 50000);
print(exp(sqrt(2)) + log(1 + sqrt(3)))
