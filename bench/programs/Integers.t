-- Integer arithmetic: many steps on small numbers, and fewer on a very large one.
module Integers where

collatz :: Int -> Integer -> Int
collatz steps 1 = steps
collatz steps n = collatz (steps + 1) (if n `mod` 2 == 0 then n `div` 2 else 3 * n + 1)

digitSum :: Integer -> Integer -> Integer
digitSum total 0 = total
digitSum total n = digitSum (total + n `mod` 10) (n `div` 10)

main :: String
main = show (sum [collatz 0 n | n <- [1 .. 100000]], digitSum 0 (product [1 .. 8000]))
