local sin, exp, log = math.sin, math.exp, math.log
local s = 0.0
for k = 1, 2000000 do
  local x = k / 1000
  s = s + (sin(x) * exp(-x / 500) + log(x))
end
print(math.floor(s))
