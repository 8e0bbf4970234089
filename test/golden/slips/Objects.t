-- Each slip is reported once, where it was made, however many uses it spoils.
struct Lamp where
  toggle :: Action
  isOn   :: Request Bool

lamp :: Lamp
lamp = class
  on := False
  toggle = action
    on := not on
  isOn = request
    result on
  result Lamp {..}

hall = class
  light = new lamp
  result light.toggle

meter = class
  units = 0
  result action
    units := units + 1
    units := units * 2

stopwatch = class
  clock = timer
  result request
    clock.reset
    result <- clock.sample

report :: Lamp -> Cmd s String
report light = do
  lit = light.isOn
  result (if lit then "on" else "off")

peek :: Lamp -> Bool
peek light = light.on
