-- A snapshot of a state array keeps its elements, however many updates follow.
module ArraySnapshot where

import POSIX

total :: Array Int -> Int
total a = sum [a!i | i <- [0 .. size a - 1]]

root :: RootType
root world = class
  env = new posix world
  say line = env.stdout.write (line ++ "\n")
  a := uniarray 3 1
  b := uniarray 0 0
  grid := uniarray 2 (uniarray 2 0)
  result action
    first = a
    forall n <- [1 .. 300] do
      a!(n `mod` 3) := n
    second = a
    a!0 := 0
    say (show (total first, total second, total a))
    fresh = uniarray 3 7
    b := fresh
    b!0 := 0
    say (show (total fresh, total b))
    grid!0!0 := 5
    b := grid!0
    old = grid
    b!1 := 6
    grid!0!0 := 8
    say (show (total b, total (old!0), total (grid!0), total (grid!1)))
    say (show (first!(-1)))
