-- Each paragraph has one mistake, and what depends on it is not reported too.
data Rope a = Frayed | Knot a Rope a
knots Frayed = 0
knots (Knot _ rest) = 1 + knots rest

data Route = Stay | Via Maybe String Int
home = Via Nothing 3

orZero :: Maybe Int -> Int
orZero Nothing = 0
orZero Just n = n

scale :: Int Int -> Int
scale factor n = factor * n
six = scale 2 3

double :: Int -> Int
doubel n = 2 * n
four = double 2

tripel :: Int -> Int
triple n = 3 * n
nine = triple 3

spell 0 = "none"
spel 1 = "one"
spell _ = "many"

data Box = Box Int Int
area (Box height) = width * height

repeated 0 _ = []
repeated item = item : repeated (times - 1) item

struct Lamp where
  switchOn :: Action
lamp = class
  lit := False
  swichOn = action
    lit := True
  result Lamp {..}

price = showFFloat (Just 2) 1.5 ""
