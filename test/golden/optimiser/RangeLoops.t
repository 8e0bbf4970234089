-- Loops over ranges and written lists, at their edges.
module RangeLoops where

largest, least :: Int
largest = 2147483647
least   = -2147483647 - 1

around :: (Int -> Int -> Bool) -> Int -> Int -> Int
around isOn x y = length [() | dx <- [-1, 0, 1], dy <- [-1, 0, 1], dx /= 0 || dy /= 0, isOn (x + dx) (y + dy)]

knights :: Int -> Int -> Int
knights x y = sum [x + dx + 8 * (y + dy) | dx <- [-2, -1, 1, 2], dy <- [-2, -1, 1, 2], abs dx /= abs dy, x + dx >= 0]

leastSquare :: Int -> Int -> Int
leastSquare from to = minimum [k * k - 5 * k | k <- [from .. to], odd k]

main = unlines
  [ show ([largest - 1 .. largest], [least .. least + 1], [3 .. 2 :: Int], [4 .. 4 :: Int])
  , show ([largest - 3, largest - 1 .. largest], [least + 3, least + 1 .. least], [5, 3 .. 6 :: Int], [5, 7 .. 4 :: Int])
  , show (sum [k - largest | k <- [largest - 2 .. largest]], length [least, 1 .. largest])
  , show (around (\x y -> x > y) 0 0, around (\x y -> x * y == 1) 1 1, knights 0 0, knights 4 4)
  , show (leastSquare 0 9, leastSquare 4 5, maximum [k `mod` 7 | k <- [10 .. 12]], foldl1 (-) [k * k | k <- [1 .. 4]])
  ]
