local function quicksort(xs, low, high)
  if low >= high then return end
  local pivot, i, j = xs[(low + high) // 2], low, high
  while i <= j do
    while xs[i] < pivot do i = i + 1 end
    while xs[j] > pivot do j = j - 1 end
    if i <= j then
      xs[i], xs[j] = xs[j], xs[i]
      i, j = i + 1, j - 1
    end
  end
  quicksort(xs, low, j)
  quicksort(xs, i, high)
end
local xs, state = {}, 1
for k = 1, 200000 do
  state = state * 48271 % 2147483647
  xs[#xs + 1] = state
end
quicksort(xs, 1, #xs)
print(xs[100001])
