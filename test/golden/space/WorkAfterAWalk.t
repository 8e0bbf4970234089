-- test: lazy
-- test: executable
-- test: heap 64
-- A function that waits for a walk down a list does not keep that list.
n :: Int
n = 4000000

oneMore :: [Int] -> Int
oneMore xs = 1 + length xs

twoWalks :: Int -> [Int] -> [Int] -> Int
twoWalks limit xs ys = if maximum xs > limit then length ys - limit else 2 * oneMore ys

describe :: [Int] -> String
describe []       = "none"
describe (x : xs) = case maximum xs of
  0       -> "zero"
  largest -> show (largest - x)

main = unlines
  [ show (map oneMore [[1 .. n], [1 .. 3]])
  , show [twoWalks limit [1 .. n + limit] [1 .. n - limit] | limit <- [1, 2]]
  , show [twoWalks (k + n) [1 .. k] [1 .. n + k] | k <- [1, 2]]
  , describe [1 .. n]
  , describe [2 .. n]
  , show (case [1 .. n] of [] -> 0; x : xs -> x + length xs)
  , show ([1 .. n] < [1 .. n + 1], [1 .. n] >= [1 .. n + 1], compare [1 .. n] [1 .. n])
  ]
