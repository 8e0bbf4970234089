struct Point where
  x, y :: Int

same a a = True

onAxis y (Point {x = 0 ..}) = y

first pair = a
  where (a, a) = pair
