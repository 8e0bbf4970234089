struct Point where
  x, y :: Int

struct Named < Point where
  name :: String

struct Line where
  from, to :: Point

struct Tools a where
  content :: a
  twice :: (b -> b) -> b -> b
  render :: b -> String \\ Show b

origin = Point {x = 0, y = 0}
home = Named {x = 1, y = 2, name = "home"}
line = Line {from = origin, to = home}
pair p = (p.x, p.y)

right :: a -> a \\ a < Point
right p = p {x = p.x + 1}

swapped p = p {x = p.y, y = p.x}

tools = Tools {content = 'a', twice = \f -> f, render = \_ -> ""}
better = tools {content = 'b', twice = \f v -> f (f v), render = \v -> show v ++ "!"}

walk :: Int -> Point -> Point
walk 0 p = p
walk n p = if p.x < 0 then p else walk (n - 1) p {x = p.x + 2}

main = unlines
  [ show (pair origin {x = 1} {y = 2}, pair origin)
  , show (pair line.from {y = 5}, pair line {to = line.to {x = 9}}.to)
  , (right home).name ++ show (pair (right home {y = 7}))
  , home {x = 3, name = "away"}.name
  , show (pair (swapped home), pair (Point {x = 1, y = 1} {y = 4}))
  , better.render (better.twice (+ 1) 0) ++ better.render (better.twice not True) ++ [better.content]
  , show (pair (walk 1000 origin))
  , show [pair p {y = n} | p <- [origin, home], n <- [8]]
  ]
