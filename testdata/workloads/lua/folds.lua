local function fold(f, xs) local total = 0; for _, x in ipairs(xs) do total = total + f(x) end; return total end
local function filter(f, xs) local r = {}; for i = 1, #xs do if f(xs[i]) then r[#r + 1] = xs[i] end end; return r end
local function map(f, xs) local r = {}; for i = 1, #xs do r[i] = f(xs[i]) end; return r end
local function sum(xs) local s = 0; for i = 1, #xs do s = s + xs[i] end; return s end
local function scaled(k) return function(x) return k * x + 1 end end
local xs, total = {}, 0
for k = 1, 50 do xs[k] = k end
for k = 1, 20000 do
  total = total + fold(scaled(k), xs) + #filter(function(x) return x % 3 == k % 3 end, xs) + sum(map(function(x) return x * k end, xs))
end
print(total)
