struct Point where
  x, y :: Int

struct Size where
  width, height :: Int

struct Empty
struct Blank

short = Point {x = 1}
misspelt = {width = 1, hieght = 2}
twice = Point {x = 1, y = 2, x = 3}
unstuffed = Size {width = 1, ..}
either' = {}

across (Point {x = n}) = n
