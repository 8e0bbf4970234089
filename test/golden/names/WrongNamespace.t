struct Point where
  x, y :: Int

data Colour = Red | Green

left p = x p

origin = Point 0 0

paint :: Red -> Int
paint _ = 0

black = Colour {shade = 0}

red = Colour
