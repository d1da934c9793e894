local sqrt = math.sqrt
local function orbit(steps)
  local position, velocity = {1.0, 0.0}, {0.0, 1.1}
  for _ = 1, steps do
    local r = sqrt(position[1]^2 + position[2]^2)
    for axis = 1, 2 do
      velocity[axis] = velocity[axis] - 0.001 * position[axis] / (r * r * r)
      position[axis] = position[axis] + 0.001 * velocity[axis]
    end
  end
  return position[1]
end
print(string.format("%.6f", orbit(1000000)))
