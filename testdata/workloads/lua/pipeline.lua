local function map(f, xs)
  local ys = {}
  for k = 1, #xs do ys[k] = f(xs[k]) end
  return ys
end
local function filter(f, xs)
  local ys = {}
  for k = 1, #xs do
    if f(xs[k]) then ys[#ys + 1] = xs[k] end
  end
  return ys
end
local function score(xs, shift)
  local moved = map(function(x) return (x * 31 + shift) % 1009 end, xs)
  local kept = filter(function(x) return x % 3 ~= 0 end, moved)
  local ranked = table.move(kept, 1, #kept, 1, {})
  table.sort(ranked, function(x, y) return x > y end)
  local total = ranked[11]
  for _, square in ipairs(map(function(x) return x * x end, kept)) do total = total + square end
  return total
end
local xs, total = {}, 0
for k = 1, 2000 do xs[k] = k end
for shift = 1, 130 do total = total + score(xs, shift) end
print(total)
