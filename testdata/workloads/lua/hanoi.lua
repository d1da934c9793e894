local function move(discs, source, target, spare, landed)
  if discs == 0 then return 0 end
  local before = move(discs - 1, source, spare, target, landed)
  landed[target] = landed[target] + 1
  local after = move(discs - 1, spare, target, source, landed)
  return before + 1 + after
end
local landed = {0, 0, 0}
print(move(20, 1, 3, 2, landed) .. " " .. landed[3])
