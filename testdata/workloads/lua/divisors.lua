local function divisors(n)
  local found = {}
  for d = 1, n // 2 do
    if n % d == 0 then found[#found + 1] = d end
  end
  return found
end
local abundant, triples = {}, {}
for n = 1, 5000 do
  local total = 0
  for _, d in ipairs(divisors(n)) do total = total + d end
  if total > n then abundant[#abundant + 1] = n end
end
for c = 1, 250 do
  for b = 1, c do
    for a = 1, b do
      if a * a + b * b == c * c then triples[#triples + 1] = {a, b, c} end
    end
  end
end
print(#abundant .. " " .. #triples)
