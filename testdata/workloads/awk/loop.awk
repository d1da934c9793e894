BEGIN {
  while (i < 5000000) { s = (s + i * i) % 1000003; i++ }
  print s
}
