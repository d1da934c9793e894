local n, position, speed, dt = 100, {}, {}, 0.01
for k = 1, n do position[k], speed[k] = math.sin((k - 1) / 7), 0.0 end
for step = 1, 12000 do
  for k = 2, n - 1 do
    local force = 4 * (position[k - 1] - 2 * position[k] + position[k + 1]) - 0.01 * speed[k]
    speed[k] = speed[k] + force * dt
  end
  for k = 2, n - 1 do position[k] = position[k] + speed[k] * dt end
end
local energy = 0
for _, v in ipairs(speed) do energy = energy + v ^ 2 / 2 end
print(string.format("%.6f", energy))
