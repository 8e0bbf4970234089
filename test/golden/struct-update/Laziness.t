-- A new field is passed as in a struct value: lazy mode evaluates it only if it is needed.
struct Point where
  x, y :: Int

origin = Point {x = 0, y = 0}

main = show origin {x = error "the new field", y = 2}.y
