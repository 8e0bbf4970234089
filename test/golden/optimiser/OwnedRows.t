-- Sharing one array, or one row, leaves the others with their owner, and no snapshot ever changes.
module OwnedRows where

import POSIX
import Data.Array

root :: RootType
root world = class
  env = new posix world
  cube := uniarray 2 (uniarray 2 (uniarray 2 (0 :: Int)))
  line := array [1, 2, 3 :: Int]
  say text = do
    env.stdout.write (text ++ "\n")
  swap i j = do
    held = line!i
    line!i := line!j
    line!j := held
  result action
    cube!0!0!0 := 1
    whole = cube
    cube!0!0!1 := 2
    plane = cube!0
    cube!0!0!0 := 3
    row = cube!0!0
    cube!0!0!1 := 4
    cube!1 := cube!0
    cube!1!0!0 := 5
    cube!0!0!1 := 6
    old = line
    line := cube!1!0
    line!0 := 7
    cube!1!0!1 := 8
    say (show whole)
    say (show (plane, row, old, line))
    say (show cube)
    cube := whole
    cube!0!0!0 := 9
    say (show (whole!0!0, cube!0!0))
    swap 0 1
    later = show (line!0, line!1)
    line!0 := 0
    say (later ++ show line)
