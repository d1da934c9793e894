\\ Writes random cases for the special functions, with the values of PARI/GP, as oracle.py does for the others:
\\     echo 'cases(SEED, COUNT, [1, 20, 1000])' | gp -q -s 1G special.gp
\\ A line has the digits asked for, an expression in postfix, and what calc must print.

pick(v) = v[1 + random(#v)];
between(a, b) = my(scale = 10^pick([1, 2, 6, 15, 40])); a + random((b - a) * scale) / scale;
tiny() = pick([1, -1]) * (1 + random(999)) / 10^(3 + random(pick([10, 60, 300])));
huge(places) = between(1, 10) * 10^random(places) + 1/7;
usual() = if(random(2), between(-30, 30), between(-30, 900));

normcdf(x) = if(x > 0, 1 - erfc(x / sqrt(2)) / 2, erfc(-x / sqrt(2)) / 2);
norminv(p) = {
  if(p > 1/2, return(-norminv(1 - p)));
  my(x = -sqrt(-2 * log(p)), step = 1, phi);
  while(abs(step) > 2^(-getlocalbitprec() / 2),
    phi = normcdf(x);
    step = log(p / phi) * phi * sqrt(2 * Pi) * exp(x^2 / 2);
    x += step);
  x
};

\\ Each has a name, a function, and ways to choose an argument.
{functions = [
  ["gamma", x -> gamma(x), [usual, usual, tiny, () -> tiny() - random(30), () -> huge(8), () -> -huge(6)]],
  ["lngamma", x -> real(lngamma(x)), [usual, usual, tiny, () -> tiny() + 2 - random(6), () -> huge(60)]],
  ["zeta", x -> zeta(x), [usual, usual, tiny, () -> 1 + tiny(), () -> tiny() - 2 * random(15), () -> -huge(4), () -> 3 + 2 * random(40)]],
  ["erf", x -> sign(x) * (1 - erfc(abs(x))), [usual, () -> between(-6, 6), tiny]],
  ["erfc", x -> if(x < 0, 2 - erfc(-x), erfc(x)), [usual, () -> between(-6, 60), tiny, () -> huge(4)]],
  ["normcdf", normcdf, [() -> between(-60, 9), () -> between(-4, 4), tiny]],
  ["norminv", norminv, [() -> between(0, 1), () -> abs(tiny()), () -> 1 - abs(tiny()), () -> 1/2 + tiny() / 2]],
  ["log1p", x -> log(1 + x), [tiny, () -> between(0, 900), () -> abs(tiny()) - 1]],
  ["expm1", x -> exp(x) - 1, [tiny, usual]],
  ["cot", x -> cotan(x), [tiny, usual]],
  ["sec", x -> 1 / cos(x), [tiny, usual]],
  ["csc", x -> 1 / sin(x), [tiny, usual]]
]};

zeros(n) = strjoin(vector(n, k, "0"));

\\ What calc prints for x, or 0 if x is too near a tie to tell.
printed(x, count) = {
  my(exponent = floor(log(abs(x)) / log(10)), scaled = abs(x) / 10.^(exponent + 1 - count), units = round(scaled), d);
  if(abs(abs(scaled - units) - 1/2) < 1e-30, return(0));
  if(units == 10^count, exponent++);
  d = digits(units / 10^valuation(units, 10));
  Str(if(x < 0, "-", ""), if(
    exponent < -7 || exponent >= count, Str(d[1], if(#d > 1, ".", ""), strjoin(d[^1]), "e", exponent),
    exponent < 0, Str("0.", zeros(-exponent - 1), strjoin(d)),
    #d <= exponent + 1, Str(strjoin(d), zeros(exponent + 1 - #d)),
    Str(strjoin(d[1..exponent + 1]), ".", strjoin(d[exponent + 2..#d]))))
};

onecase(count) = {
  localprec(count + 1000);
  my([name, f, arguments] = functions[1 + if(random(3), random(7), random(#functions))], x = pick(arguments)(), code, text);
  if(denominator(x) == 1 && (name != "zeta" || x < 2), return(0));
  code = Str(abs(numerator(x)), " ", denominator(x), " /", if(x < 0, " neg", ""));
  if(random(4) == 0 && abs(x) < 900, x *= sin(3/2); code = Str(code, " 1.5 sin *"));
  text = f(x * 1.);
  text = if(text, printed(text, count));
  if(text, print(count, "\t", code, " ", name, "\t", text); 1, 0)
};

cases(seed, count, digitCounts) = setrand(seed); while(count > 0, count -= onecase(pick(digitCounts)));
