-- Loops that call each other make a list that fails. The failure comes first in strict mode, fused or not.
module FailingProducer where

grid :: Array Int
grid = array [1, 2, 3]

main = show (sum [grid!(i + j) | i <- [0 .. 1], j <- [0 .. 1]], sum quotients)
  where quotients = [6 `div` (2 - x) | x <- [grid!(i + j) | i <- [0 .. 2], j <- [0 .. 2]]]
