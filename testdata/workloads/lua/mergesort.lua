local function merge(left, right)
  local merged, i, j = {}, 1, 1
  while i <= #left or j <= #right do
    if j > #right or i <= #left and left[i] <= right[j] then
      merged[#merged + 1] = left[i]
      i = i + 1
    else
      merged[#merged + 1] = right[j]
      j = j + 1
    end
  end
  return merged
end
local function sorted(xs, low, high)
  if low == high then return {xs[low]} end
  local middle = (low + high) // 2
  return merge(sorted(xs, low, middle), sorted(xs, middle + 1, high))
end
local xs = {}
for k = 1, 70000 do xs[k] = k * k % 100003 end
print(sorted(xs, 1, #xs)[35001])
