local function describe(text)
  local parts, start = {}, 1
  while start <= #text do
    local stop = start
    while stop <= #text and text:sub(stop, stop) == text:sub(start, start) do stop = stop + 1 end
    parts[#parts + 1] = tostring(stop - start) .. text:sub(start, start)
    start = stop
  end
  return table.concat(parts)
end
local total = 0
for first = 1, 60 do
  local text = tostring(first)
  for round = 1, 26 do text = describe(text) end
  total = total + #text
end
print(total)
