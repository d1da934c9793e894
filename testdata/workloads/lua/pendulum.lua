local sin, cos, max, abs = math.sin, math.cos, math.max, math.abs
local function pull(angle, speed, t) return -9.81 * sin(angle) - 0.5 * speed + 1.2 * cos(2 * t) end
local function swing(steps, dt)
  local angle, speed, widest = 1.0, 0.0, 0.0
  for step = 0, steps - 1 do
    local t = step * dt
    local halfway = speed + pull(angle, speed, t) * dt / 2
    speed = speed + pull(angle + speed * dt / 2, halfway, t + dt / 2) * dt
    angle = angle + halfway * dt
    if t > 50 then widest = max(widest, abs(angle)) end
  end
  return widest
end
print(string.format("%.6f", swing(400000, 0.001)))
