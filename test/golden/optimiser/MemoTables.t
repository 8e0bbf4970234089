-- A recursive array over ranges computes a cell when it is first needed, and is an ordinary array otherwise.
-- test: lazy
module MemoTables where

import POSIX

fibs :: Array Integer
fibs = array [if n < 2 then fromInt n else fibs!(n - 1) + fibs!(n - 2) | n <- [0 .. 90]]

-- Each cell adds its own indices to the cell before it.
running :: Int -> Int -> Int -> Int -> [(Int, Int)]
running a b c d = [table!k | k <- [0 .. size table - 1]]
  where
    table = array [cell i j | i <- [a .. b], j <- [c .. d]]
    cell i j
      | i == a && j == c = (i, j)
      | otherwise = let (x, y) = table!((i - a) * (d - c + 1) + j - c - 1) in (x + i, y + j)

choose :: Int -> Int -> Int
choose n k = rows!n!k
  where
    rows = array [array [cell i j | j <- [0 .. i]] | i <- [0 .. n]]
    cell i j = if j == 0 || j == i then 1 else rows!(i - 1)!(j - 1) + rows!(i - 1)!j

-- The odd cells fail, and the last needs itself.
evens :: Array Int
evens = array [cell n | n <- [0 .. 6]]
  where
    cell :: Int -> Int
    cell 0 = 1
    cell 6 = evens!6
    cell n = if n `mod` 2 == 1 then error "odd" else 2 * evens!(n - 2)

root :: RootType
root world = class
  env = new posix world
  say line = env.stdout.write (line ++ "\n")
  copy := evens
  result action
    say (show (fibs!90, size fibs, choose 30 15))
    say (show (running (-1) 0 3 5))
    say (show (running 1 0 (error "no rows") 0, running 0 1 1 0, running 2147483647 2147483647 0 0))
    copy!2 := 100
    say (show (copy!2, copy!4, evens!2))
    say (show (evens!6))
