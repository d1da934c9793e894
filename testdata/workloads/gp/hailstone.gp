my(n = 2^12000 - 1, steps = 0); while(n != 1, if(n % 2 == 0, n = n \ 2, n = 3 * n + 1); steps++); print(steps)
