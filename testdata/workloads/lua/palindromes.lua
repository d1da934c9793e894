local function mirrored(text)
  local result = ""
  for k = 1, #text do result = text:sub(k, k) .. result end
  return result
end
local count = 0
for n = 1, 150000 do
  local text = tostring(n)
  if text == mirrored(text) then count = count + 1 end
end
print(count)
