local function step(grid, size)
  local next = {}
  for y = 0, size - 1 do
    local row = {}
    for x = 0, size - 1 do
      local around = -grid[y + 1][x + 1]
      for dy = -1, 1 do
        for dx = -1, 1 do around = around + grid[(y + dy) % size + 1][(x + dx) % size + 1] end
      end
      row[#row + 1] = (around == 3 or around == 2 and grid[y + 1][x + 1] == 1) and 1 or 0
    end
    next[#next + 1] = row
  end
  return next
end
local size, grid = 64, {}
for y = 0, size - 1 do
  grid[y + 1] = {}
  for x = 0, size - 1 do grid[y + 1][x + 1] = (x * x + 3 * y + x * y) % 5 < 2 and 1 or 0 end
end
for generation = 1, 100 do grid = step(grid, size) end
local alive = 0
for _, row in ipairs(grid) do
  for _, cell in ipairs(row) do alive = alive + cell end
end
print(alive)
