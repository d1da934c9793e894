price = 1999/100; tax = 1075/1000; discount = 35/100;
my(total = 0); for(i = 1, 500000, total += (i % 977) * price * tax - discount); printf("%.5f\n", total)
