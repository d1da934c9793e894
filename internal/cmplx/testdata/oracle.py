"""Writes functions of random complex numbers, with their parts according to PARI/GP.

    python3 oracle.py SEED COUNT > FILE

oracle.txt is seed 1, count 700. A line is a function, the parts of its one or two arguments, and the
two parts of the result to 40 digits, separated by tabs. The arguments lie all over the plane, on the
axes and the cuts, 10^-40 away from them and from the branch points, and near the unit circle; some are
huge or tiny. A case is kept only if two very different working precisions give the same digits.
"""
import random
import subprocess
import sys

GROWING = "exp expm1 sin cos tan cot sec csc sinh cosh tanh".split()
SLOW = "sqrt cbrt ln log1p log2 log10 asin acos atan asinh acosh atanh".split()
OF_TWO = "pow pow log div".split()

# A part that is lost in the rounding of the other is a zero.
PRELUDE = r"""
ln(z) = log(z);
cbrt(z) = exp(log(z)/3);
log2(z) = log(z)/log(2);
log10(z) = log(z)/log(10);
cot(z) = cotan(z);
sec(z) = 1/cos(z);
csc(z) = 1/sin(z);
pow(z, w) = exp(w*log(z));
logto(z, b) = log(z)/log(b);
div(z, w) = 1.*z/w;
noise(x, z) = abs(x) < abs(z)*10^(400 - default(realprecision));
part(x, z) = if(x == 0 || noise(x, z), "0", strprintf("%.39e", x));
show(f) = iferr(my(z = f()); print(part(real(z), z), "\t", part(imag(z), z)), error, print("none"));
"""


def sign():
    return random.choice(["", "-"])


def ordinary():
    return f"{sign()}{random.randint(1, 99999)}e{random.randint(-5, -3)}"


def tiny():
    return f"{sign()}{random.randint(1, 99)}e-{random.choice([10, 40, 40, 40, 150, 300])}"


def near_one():
    places = random.choice([5, 20, 40])
    return f"{sign()}{10**places + random.choice([-7, -1, 1, 3])}e-{places}"


def point(largest):
    huge = lambda: f"{sign()}{random.randint(1, 99)}e{random.randint(1, largest)}"
    zero, one = lambda: "0", lambda: sign() + "1"
    whole = lambda: str(random.randint(-9, 9))
    if random.random() < 0.06:
        parts = [sign() + "0.6", sign() + random.choice(["0.8", "0.8" + "0" * 38 + "1"])]
    else:
        first = random.choice([ordinary, ordinary, ordinary, tiny, huge, near_one, one, whole])
        parts = [first(), random.choice([ordinary, ordinary, zero, zero, tiny, tiny, huge, whole])()]
    random.shuffle(parts)
    return parts


def case():
    name = random.choice(GROWING + SLOW + SLOW + OF_TWO)
    if name == "pow":
        return name, point(40) + random.choice([point(1), [random.choice(["0.5", "-1.5", "0.25", "7", "-12", "2.2"]), "0"]])
    if name in OF_TWO:
        return name, point(40) + point(40)
    return name, point(1 if name in GROWING else 300)


def exact(text):
    mantissa, _, exponent = text.partition("e")
    whole, _, fraction = mantissa.partition(".")
    return f"({whole}{fraction}*10^({int(exponent or 0) - len(fraction)}))"


def evaluate(cases, digits):
    script = f"default(realprecision, {digits});\n" + PRELUDE
    for name, parts in cases:
        arguments = ", ".join(f"{exact(re)} + {exact(im)}*I" for re, im in zip(parts[::2], parts[1::2]))
        script += f"show(() -> {'logto' if name == 'log' else name}({arguments}));\n"
    output = subprocess.run(["gp", "-q", "-f"], input=script, capture_output=True, text=True, check=True).stdout
    return output.replace(" e", "e").splitlines()


def main():
    random.seed(int(sys.argv[1]))
    cases = [case() for _ in range(int(sys.argv[2]))]
    for (name, parts), coarse, fine in zip(cases, evaluate(cases, 1600), evaluate(cases, 2200), strict=True):
        if coarse == fine != "none":
            print(name, " ".join(parts), fine, sep="\t")


main()
