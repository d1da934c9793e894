function inside(cx, cy,    x, y, t, i) {
  for (i = 1; i <= 100; i++) {
    t = x * x - y * y + cx
    y = 2 * x * y + cy
    x = t
    if (x * x + y * y > 4) return 0
  }
  return 1
}
BEGIN {
  for (row = 0; row < 400; row++)
    for (col = 0; col < 400; col++) count += inside(col / 200 - 1.5, row / 200 - 1)
  print count
}
