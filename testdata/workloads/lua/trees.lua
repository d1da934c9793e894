local function tree(depth) if depth == 0 then return {} end return {tree(depth - 1), tree(depth - 1)} end
local function size(t) if #t == 0 then return 1 end return 1 + size(t[1]) + size(t[2]) end
local total = 0
for round = 1, 60 do total = total + size(tree(13)) end
print(total)
