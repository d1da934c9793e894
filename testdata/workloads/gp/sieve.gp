sieve(n) = {
  my(composite = vectorsmall(n), count = 0, j);
  for(i = 2, n, if(!composite[i], count++; j = i * i; while(j <= n, composite[j] = 1; j += i)));
  count
};
print(sieve(3000000))
