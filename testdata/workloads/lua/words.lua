local words = {}
for k = 1, 60000 do words[k] = tostring(k * k % 9973) .. "x" .. tostring(k % 17) end
table.sort(words)
local text, count = table.concat(words, " "), 0
for k = 1, #text - 2 do if text:sub(k, k + 2) == "x12" then count = count + 1 end end
print(count)
