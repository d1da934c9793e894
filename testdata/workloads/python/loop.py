def loop():
    s = i = 0
    while i < 5000000:
        s = (s + i * i) % 1000003
        i += 1
    return s


print(loop())
