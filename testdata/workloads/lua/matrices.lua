local function product(a, b)
  local n, c = #a, {}
  for i = 1, n do
    c[i] = {}
    for j = 1, n do
      local total = 0
      for k = 1, n do total = total + a[i][k] * b[k][j] end
      c[i][j] = total
    end
  end
  return c
end
local n, a, b = 210, {}, {}
for i = 1, n do
  a[i], b[i] = {}, {}
  for j = 1, n do a[i][j], b[i][j] = (i * j) % 7 - 3, (i + 2 * j) % 11 - 4 end
end
local c, trace = product(a, b), 0
for i = 1, n do trace = trace + c[i][i] end
print(trace)
