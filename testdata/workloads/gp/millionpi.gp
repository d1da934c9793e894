default(realprecision, 1000000);
print(Pi)
