def inside(cx, cy):
    x = y = 0.0
    for _ in range(100):
        x, y = x * x - y * y + cx, 2 * x * y + cy
        if x * x + y * y > 4:
            return False
    return True


print(sum(inside(col / 200 - 1.5, row / 200 - 1) for row in range(400) for col in range(400)))
