-- A function may read a state array without making it shared. Whatever it keeps must still not see later updates.
module LentArrays where

import POSIX

total :: Array Int -> Int -> Int
total a i = if i < 0 then 0 else a!i + total a (i - 1)

-- It keeps the array only on one path.
keptIfLarge :: Array Int -> Int -> Maybe (Array Int)
keptIfLarge a i
  | i == size a = Nothing
  | a!i > 20    = Just a
  | otherwise   = keptIfLarge a (i + 1)

elementsFrom :: Array Int -> Int -> [Int]
elementsFrom a i = if i == size a then [] else a!i : elementsFrom a (i + 1)

readerFrom :: Array Int -> Int -> (Int -> Int)
readerFrom a i = if a!i == 0 then readerFrom a (i + 1) else \k -> a!(i + k)

firstRowWith :: Array (Array Int) -> Int -> Int -> Array Int
firstRowWith rows x i = if rows!i!0 == x then rows!i else firstRowWith rows x (i + 1)

root :: RootType
root world = class
  env = new posix world
  say line = env.stdout.write (line ++ "\n")
  a    := uniarray 5 1
  grid := uniarray 3 (uniarray 2 0)
  -- It updates the array that it was given, and goes on reading what it was given.
  reverseFrom old i = do
    if i < size old then
      a!i := old!(size old - 1 - i)
      reverseFrom old (i + 1)
  result action
    forall i <- [1 .. 4] do
      a!i := total a i + minimum [a!j | j <- [0 .. i], j /= 1]
    say (show (elementsFrom a 0))
    kept = keptIfLarge a 0
    a!0 := 100
    listed = elementsFrom a 0
    a!1 := 200
    reader = readerFrom a 0
    a!2 := 300
    say (show (maybe [] (\k -> elementsFrom k 0) kept, listed, map reader [0, 1, 2]))
    reverseFrom a 0
    say (show (elementsFrom a 0))
    grid!1!0 := 7
    row = firstRowWith grid 7 0
    grid!1!1 := 8
    say (show (row!1, grid!1!1, grid!2!0))
