-- test: lazy
-- A place whose thunks were always needed may be tried early. That must stay harmless when one
-- never ends, fails, or is an endless list.
module Bets where

count :: Int -> Int
count 0 = 0
count n = if n == 7777 then error "not needed" else 1 + count (n - 1)

from :: Int -> [Int]
from n = n : from (n + 1)

entry :: Int -> (Int, Int, [Int])
entry n = (n, count n, from n)

pick :: (Int, Int, [Int]) -> Int
pick (n, steps, rest) = if n < 0 || n > 100 then 0 else steps + head rest

main = show (sum (map pick entries), length entries)
  where entries = map entry (concat (replicate 50 [1, 2, 3, 4, 5, -1, 6, 7, 7779]))
