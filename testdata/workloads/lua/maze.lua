local size, moves = 450, {{0, 1}, {1, 0}, {0, -1}, {-1, 0}}
local function open(x, y) return x >= 0 and x < size and y >= 0 and y < size and (x * x + y * 7 + x * y) % 11 ~= 3 end
local steps = {}
for y = 0, size - 1 do
  steps[y] = {}
  for x = 0, size - 1 do steps[y][x] = -1 end
end
steps[0][0] = 0
local queue, head, here = {{0, 0}}, 1, nil
while head <= #queue do
  here = queue[head]
  head = head + 1
  for _, move in ipairs(moves) do
    local x, y = here[1] + move[1], here[2] + move[2]
    if open(x, y) and steps[y][x] < 0 then
      steps[y][x] = steps[here[2]][here[1]] + 1
      queue[#queue + 1] = {x, y}
    end
  end
end
print(#queue .. " " .. steps[here[2]][here[1]])
