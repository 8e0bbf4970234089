struct Point where
  x, y :: Int

struct Tools where
  same :: a -> a

origin = Point {x = 0, y = 0}

norm :: Point -> Int
norm p = p.x + p.y

wrongType = origin {x = "one"}
wrongStruct = origin {same = id}
notAStruct = "text" {x = 1, y = 2}
unknown = origin {xx = 1}
twice = origin {x = 1, x = 2}
argument = norm {x = 1, y = 2}
empty = origin {}
stuffed = origin {x = 1, ..}

notPolymorphic :: Tools -> Tools
notPolymorphic tools = tools {same = not}

parameter {x = a, y = b} = a + b
inCase p = case p of
  Just q {x = a} -> a
