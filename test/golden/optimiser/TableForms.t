-- The ways to write a memo table, and a group that is set up by a call of one of its functions.
-- test: lazy
module TableForms where

import Data.Array

squares :: Int -> [Int]
squares n = elems table
  where table = generate n (\i -> if i == 0 then 0 else table!(i - 1) + 2 * i - 1)

factorial :: Int -> Int
factorial n = table!n
  where
    table = array (map entry [0 .. n])
    entry 0 = 1
    entry i = i * table!(i - 1)

-- Its first equation does not need the table, but sets it up all the same.
prefix :: Int -> Int -> Int
prefix count i = upTo i
  where
    table  = generate count (\k -> k + upTo k)
    upTo 0 = 0
    upTo k = table!(k - 1)

main = unlines [show (squares 5, squares 0), show (factorial 10), show (prefix 9 4), show (prefix (-1) 0)]
