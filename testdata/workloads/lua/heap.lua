local function swap(xs, i, j) xs[i], xs[j] = xs[j], xs[i] end
local function sift(xs, root, size)
  while true do
    local child = 2 * root
    if child > size then return end
    if child < size and xs[child + 1] > xs[child] then child = child + 1 end
    if xs[root] >= xs[child] then return end
    swap(xs, root, child)
    root = child
  end
end
local n, state, xs = 100000, 1, {}
for k = 1, n do state = (state * 1103515245 + 12345) % 2147483648; xs[#xs + 1] = state end
for k = n // 2 + 1, 1, -1 do sift(xs, k, n) end
for last = n, 2, -1 do swap(xs, 1, last); sift(xs, 1, last - 1) end
print(xs[n // 2 + 1])
