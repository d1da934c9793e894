local bodies, sqrt = {}, math.sqrt
for k = 1, 6 do bodies[k] = {k + 0.0, k * k % 5 + 0.0, 0.0, 0.0, 1.0 + k % 3} end
local function advance(dt)
  for i = 1, #bodies do
    local a = bodies[i]
    for j = i + 1, #bodies do
      local b = bodies[j]
      local dx, dy = a[1] - b[1], a[2] - b[2]
      local d = sqrt(dx * dx + dy * dy + 0.1)
      local pull = dt / (d * d * d)
      a[3] = a[3] - dx * b[5] * pull
      a[4] = a[4] - dy * b[5] * pull
      b[3] = b[3] + dx * a[5] * pull
      b[4] = b[4] + dy * a[5] * pull
    end
  end
  for _, body in ipairs(bodies) do
    body[1] = body[1] + dt * body[3]
    body[2] = body[2] + dt * body[4]
  end
end
for step = 1, 40000 do advance(0.0001) end
print(string.format("%.4f", bodies[1][1]))
