-- Functions so small that the cost of calling them from JavaScript is most of their cost.
module Small where

struct Point where
  x, y :: Double

mix :: Int -> Int -> Int
mix a b = a * 31 + b

divisor :: Int -> Int -> Int
divisor a 0 = a
divisor a b = divisor b (a `mod` b)

square :: Point -> Double
square p = p.x * p.x + p.y * p.y

greet :: String -> String
greet name = "Hello, " ++ name
