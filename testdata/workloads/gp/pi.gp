default(realprecision, 100000);
print(Pi)
