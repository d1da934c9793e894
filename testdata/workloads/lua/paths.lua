local count = {0}
local function walk(x, y, left, turns, heading)
  if left == 0 then count[1] = count[1] + 1; return end
  walk(x + 1, y, left - 1, heading == 0 and turns or turns + 1, 0)
  walk(x, y + 1, left - 1, heading == 1 and turns or turns + 1, 1)
end
walk(0, 0, 21, 0, 0)
print(count[1])
