local max = math.max
local capacity, best = 10000, {}
for room = 0, capacity do best[room] = 0 end
for item = 1, 300 do
  local weight, worth = item * 37 % 101 + 20, item * 91 % 211 + 5
  for room = capacity, weight, -1 do
    best[room] = max(best[room], best[room - weight] + worth)
  end
end
print(best[capacity])
