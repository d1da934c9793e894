local function inside(cx, cy)
  local x, y = 0.0, 0.0
  for _ = 1, 100 do
    local t = x * x - y * y + cx
    y = 2 * x * y + cy
    x = t
    if x * x + y * y > 4 then return false end
  end
  return true
end
local count = 0
for row = 0, 399 do
  for col = 0, 399 do
    if inside(col / 200 - 1.5, row / 200 - 1) then count = count + 1 end
  end
end
print(count)
