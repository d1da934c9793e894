local min = math.min
local function distance(a, b)
  local table = {}
  for i = 0, #a do table[i] = {[0] = i} end
  for j = 0, #b do table[0][j] = j end
  for i = 1, #a do
    for j = 1, #b do
      local cost = a[i] == b[j] and 0 or 1
      table[i][j] = min(table[i - 1][j] + 1, table[i][j - 1] + 1, table[i - 1][j - 1] + cost)
    end
  end
  return table[#a][#b]
end
local a, b = {}, {}
for k = 1, 1100 do a[k], b[k] = k * k % 23 % 4, k * k % 29 % 4 end
print(distance(a, b))
