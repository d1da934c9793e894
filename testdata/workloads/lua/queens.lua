local abs = math.abs
local function safe(columns, row, column)
  for above = 1, row - 1 do
    local gap = columns[above] - column
    if gap == 0 or abs(gap) == row - above then return false end
  end
  return true
end
local function place(columns, row)
  if row > #columns then return 1 end
  local ways = 0
  for column = 1, #columns do
    if safe(columns, row, column) then
      columns[row] = column
      ways = ways + place(columns, row + 1)
    end
  end
  return ways
end
print(place({0, 0, 0, 0, 0, 0, 0, 0, 0, 0}, 1))
