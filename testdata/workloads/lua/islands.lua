local n, parent, weight = 300000, {}, {}
for x = 0, n - 1 do parent[x], weight[x] = x, 1 end
local function find(x)
  while parent[x] ~= x do
    parent[x] = parent[parent[x]]
    x = parent[x]
  end
  return x
end
local function unite(a, b)
  a, b = find(a), find(b)
  if a == b then return false end
  if weight[a] < weight[b] then return unite(b, a) end
  parent[b] = a
  weight[a] = weight[a] + weight[b]
  return true
end
local parts, state = n, 7
for edge = 1, 400000 do
  state = (state * 1103515245 + 12345) % 2147483648
  if unite(state % n, state // 4096 % n) then parts = parts - 1 end
end
print(parts)
