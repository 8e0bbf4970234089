struct Point where
  x, y :: Int

-- A program's own name hides the Prelude's, which stays in reach through its qualifier.
filter = "own"

-- Sugar keeps meaning the Prelude's functions.
negate n = n
enumFromTo _ _ = []

x :: Int
x = 10

-- The fields of a struct see the scope outside it.
shifted = struct
  x = x + 1
  y = x + 2

stuffed y = Point {..}

swapped = struct
  Point {x = y, y = x} = shifted

layered = inner
  where inner = outer + 1
  where outer = x

main = unlines
  [ filter
  , show (Prelude.filter even [-x .. -7])
  , show (shifted.x, shifted.y, swapped.x, swapped.y)
  , show ((stuffed 5).x, (stuffed 5).y)
  , show layered
  , show [x | x <- [x, x + 1], let y = x, x <- [y * 2]]
  ]
