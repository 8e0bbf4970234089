-- Escape times over the Mandelbrot set: Double arithmetic in a tight loop.
module Mandelbrot where

escape :: Double -> Double -> Int
escape cx cy = go 0 0.0 0.0
  where go n x y
          | n == 250 || x * x + y * y > 4.0 = n
          | otherwise                       = go (n + 1) (x * x - y * y + cx) (2.0 * x * y + cy)

main :: String
main = show (sum [escape (scaled i - 2.0) (scaled j - 1.25) | i <- [0 .. 1499], j <- [0 .. 1499]])
  where scaled k = fromInt k / 600.0
