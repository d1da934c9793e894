"""Writes random expressions, many of them ill-conditioned, with their digits according to mpmath.

    python3 oracle.py SEED COUNT > FILE

oracle.txt is seed 1, count 600. A line is: digits, a postfix expression and
the text that calc must print, separated by tabs. A case is kept only if two
very different working precisions give the same text.
"""
import operator
import random
import sys

import mpmath
from mpmath import mp, mpf


def moderate(function):
    def guarded(x):
        if abs(x) > 1e8:
            raise ValueError
        return function(x)
    return guarded


def power(x, y):
    if x <= 0 and y != int(y) or x != 0 and abs(y * mp.log(abs(x))) > 1e8:
        raise ValueError
    return mp.power(x, y)


UNARY = {name: getattr(mpmath, name) for name in
         "sqrt ln log10 sin cos tan asin acos atan tanh asinh acosh atanh degrees radians".split()}
UNARY.update(exp=moderate(mp.exp), sinh=moderate(mp.sinh), cosh=moderate(mp.cosh), neg=operator.neg, abs=abs,
             log2=lambda x: mp.log(x, 2), cbrt=lambda x: mp.sign(x) * mp.cbrt(abs(x)))
BINARY = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv,
          "^": power, "log": mp.log, "hypot": mp.hypot, "atan2": mp.atan2}
CONSTANTS = {"pi": lambda: +mp.pi, "tau": lambda: 2 * mp.pi, "e": lambda: +mp.e, "phi": lambda: +mp.phi}


def evaluate(expression, working_digits):
    mp.dps = working_digits
    stack = []
    for word in expression.split():
        if word in UNARY:
            value = UNARY[word](stack.pop())
        elif word in BINARY:
            y = stack.pop()
            value = BINARY[word](stack.pop(), y)
        else:
            value = CONSTANTS[word]() if word in CONSTANTS else mpf(word)
        # An exact zero here may be one only by mpmath's rounding.
        if not isinstance(value, mpf) or not mp.isfinite(value) or value == 0 or abs(mp.mag(value)) > 3 * working_digits // 2:
            raise ValueError
        stack.append(value)
    return stack.pop()


def layout(value, digits):
    """Rounds as calc does. Integers and ties are left out: mpmath cannot tell them from their neighbours."""
    exponent = int(mp.floor(mp.log10(abs(value))))
    scaled = abs(value) * mpf(10) ** (digits - 1 - exponent)
    if min(abs(mp.frac(scaled) - 0.5), abs(value - mp.nint(value)) / abs(value)) < mpf(10) ** (digits - mp.dps // 2 - 200):
        raise ValueError
    text = str(int(mp.nint(scaled)))
    exponent += len(text) - digits
    text = text.rstrip("0")
    if exponent < -7 or exponent >= digits:
        text = (text[0] + "." + text[1:]).rstrip(".") + f"e{exponent}"
    elif exponent < 0:
        text = "0." + "0" * (-exponent - 1) + text
    else:
        text = (text[:exponent + 1].ljust(exponent + 1, "0") + "." + text[exponent + 1:]).rstrip(".")
    return "-" + text if value < 0 else text


def tiny():
    return f"{random.randint(1, 99)}e-{random.choice([3, 10, 20, 40, 80, 300]) + random.randint(0, 9)}"


def leaf():
    return random.choice([
        str(random.randint(1, 20)), f"{random.uniform(-1, 1):.6f}", f"{random.uniform(0, 100):.3f}",
        f"{random.randint(1, 999)} {random.randint(1, 999)} /", random.choice(list(CONSTANTS)), tiny(),
        f"{random.randint(1, 10**9)}e{random.randint(0, 200)}"])


def tree(depth):
    if depth == 0:
        return leaf()
    if random.random() < 0.55:
        return f"{tree(depth - 1)} {random.choice(list(UNARY))}"
    return f"{tree(depth - 1)} {tree(random.randrange(depth))} {random.choice(list(BINARY))}"


def near_tie(digits):
    x = tree(2)
    tie = f"{random.randint(10**(digits - 1), 10**digits - 1)}5e{random.randint(-30, 30) - digits}"
    return f"{tie} {x} * {x} / 1 {tiny()} 1e-{digits} * {random.choice('+-')} *"


def expression(digits):
    x, f, side = tree(random.randint(0, 2)), random.choice(list(UNARY)), random.choice("+-")
    return random.choice([
        lambda: tree(random.randint(1, 5)),
        lambda: tree(random.randint(1, 3)),
        lambda: f"{x} {tiny()} + {f} {x} {f} -",  # cancellation
        lambda: f"{x} {f} " + mp.nstr(evaluate(f"{x} {f}", 400), random.randint(5, 60)) + " -",
        lambda: f"pi {random.randint(-99, 99)} * 2 / {tiny()} {side} {random.choice(['sin', 'cos', 'tan'])}",
        lambda: f"{random.choice([1, -1])} {tiny()} {x} * {side} {random.choice(['ln', 'asin', 'acos', 'acosh', 'atanh'])}",
        lambda: f"{x} 1e{random.randint(10, 400)} * {random.choice(['sin', 'cos', 'tan', 'atan', 'asinh', 'ln'])}",
        lambda: f"1 {tiny()} {side} {x} 1e{random.randint(0, 40)} * ^",
        lambda: near_tie(digits),
    ])()


def main():
    random.seed(int(sys.argv[1]))
    remaining = int(sys.argv[2])
    while remaining:
        digits = random.choice([1, 2, 3, 20, 20, 20, 20, random.randint(1, 40), random.randint(1, 40), random.randint(1, 100)]
                               if random.random() < 0.95 else [random.randint(100, 1000), 1000])
        try:
            case = expression(digits)
            texts = {layout(evaluate(case, working + 4 * digits), digits) for working in (1300, 3000)}
        except (ValueError, ZeroDivisionError, OverflowError, TypeError):
            continue
        if len(texts) == 1:
            print(digits, case, texts.pop(), sep="\t")
            remaining -= 1


main()
